package org.ultraweak.helmholtz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

class AcousticModesTest {
  private static final ModeSearch SEARCH = ModeSearch.standard();

  private static Complex wavenumber(Modes modes, String name) {
    return modes.list().get(modes.indexOf(name)).wavenumber();
  }

  @Test
  void aRegionThatTheSectionLacksDrawsAWarning() {
    Mesh duct = Mesh.of(Sections.interval(0, 1).withRegions(p -> "gas"), 8);
    Function<String, Spectrum> filled =
        name ->
            AcousticModes.of(
                duct,
                10,
                Coefficient.byRegion(Map.of(name, Coefficient.of(4)), Coefficient.ONE),
                Set.of(),
                ModeSearch.standard());
    Spectrum right = filled.apply("gas");
    assertEquals(List.of(), right.warnings());
    assertEquals(
        Math.sqrt(100 - 4 * Math.PI * Math.PI),
        right.modes().list().get(1).wavenumber().getReal(),
        1e-5);
    assertEquals("unknown-region", filled.apply("Gas").diagnostics().get(0).code());
  }

  @Test
  void twoFluidsMeetTheirMatchingCondition() {
    Coefficient a = Coefficient.transverse(p -> new Complex(p.x() > 0.3 ? 4 : 1));
    Modes modes =
        AcousticModes.of(Mesh.of(Sections.interval(0, 0.3, 1), 1), 9, a, Set.of(), SEARCH).modes();
    double root =
        new BrentSolver(1e-13)
            .solve(
                100,
                s ->
                    Math.sin(0.3 * s) * Math.cos(0.35 * s)
                        + 2 * Math.cos(0.3 * s) * Math.sin(0.35 * s),
                3,
                6);
    assertEquals(9, wavenumber(modes, "P0").getReal(), 1e-9);
    assertEquals(Math.sqrt(81 - root * root), wavenumber(modes, "P1").getReal(), 9e-6);
  }

  @Test
  void aRectangleHasTheClosedFormsProfiles() {
    Complex a = new Complex(1.5, 0.1);
    Modes found =
        AcousticModes.of(
                Mesh.of(Sections.rectangle(1, 0.5, 1, 1), 1),
                10,
                Coefficient.of(a),
                Set.of(),
                SEARCH.withTolerance(1e-9))
            .modes();
    Modes exact = DuctModes.of(new Box(0, 0, 1, 0.5), 10, a, 5, 5);
    Point point = new Point(0.3, 0.1, 0);
    assertEquals(exact.propagating().length, found.propagating().length);
    for (int m : exact.propagating()) {
      Vector difference =
          found.backward().at(point).column(found.indexOf(exact.list().get(m).name()));
      difference.add(new Complex(-1), exact.backward().at(point).column(m));
      assertEquals(0, difference.normSquared(), 1e-7);
    }
  }

  @Test
  void aRoundDuctHasItsBesselZerosWithHardAndSoftWalls() {
    Mesh disc = Mesh.of(Sections.rings(5, 0, 1), 1);
    Modes hard = AcousticModes.of(disc, 4, Coefficient.ONE, Set.of(), SEARCH).modes();
    assertEquals(
        List.of("P00", "P10a", "P10b", "P20a", "P20b", "P01"),
        hard.list().stream().limit(6).map(Mode::name).toList());
    assertEquals(
        Math.sqrt(16 - Math.pow(3.054236928227, 2)), wavenumber(hard, "P20b").getReal(), 4e-6);
    assertEquals(0, hard.forward().at(new Point(0, 0.5, 0)).get(0, 1).abs(), 1e-6);
    Modes soft = AcousticModes.of(disc, 4, Coefficient.ONE, Set.of("outer"), SEARCH).modes();
    assertEquals(
        Math.sqrt(16 - Math.pow(2.404825557696, 2)), wavenumber(soft, "P00").getReal(), 4e-6);
  }

  /** With a = diag(4, 1), an ellipse of half axes 2 and 1 is the unit disc in disguise. */
  @Test
  void aTensorStretchesTheSection() {
    Tensor a = Tensor.diagonal(Coefficient.of(4), Coefficient.ONE);
    Modes modes =
        AcousticModes.of(Mesh.of(Sections.rings(4, 0, 1).scaled(2, 1), 1), 2, a, Set.of(), SEARCH)
            .modes();
    assertEquals(3, modes.propagating().length);
    assertEquals(
        Math.sqrt(4 - Math.pow(1.841183781341, 2)), wavenumber(modes, "P2").getReal(), 2e-6);
  }

  @Test
  void aModeAtCutOffHasAPressureAndNoFlow() {
    Modes modes =
        AcousticModes.of(
                Mesh.of(Sections.interval(0, 1), 1), Math.PI, Coefficient.ONE, Set.of(), SEARCH)
            .modes();
    Matrix values = modes.forward().at(new Point(0, 0, 0));
    assertEquals(1, modes.propagating().length);
    assertTrue(values.real(0, 1) > 1 && values.real(0, 1) < 3);
    assertEquals(0, values.get(2, 1).abs(), 1e-3);
  }

  @Test
  void aNegativeCoefficientIsRefused() {
    Mesh mesh = Mesh.of(Sections.interval(0, 1), 1);
    assertThrows(
        BadInputException.class,
        () -> AcousticModes.of(mesh, 1, Coefficient.of(-1), Set.of(), SEARCH));
  }
}
