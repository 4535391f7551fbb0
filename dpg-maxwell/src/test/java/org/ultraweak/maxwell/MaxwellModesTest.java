package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.ModeChecks.assertSolvesMaxwell;
import static org.ultraweak.maxwell.ModeChecks.assertUnitPowers;
import static org.ultraweak.maxwell.ModeChecks.index;
import static org.ultraweak.maxwell.ModeChecks.names;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;

class MaxwellModesTest {
  private static final ModeSearch SEARCH = ModeSearch.standard();
  private static final Mesh RECTANGLE = Mesh.of(Sections.rectangle(1, 0.5, 1, 1), 1);
  private static final Point INSIDE = new Point(0.31, 0.17, 0);

  private static Spectrum empty(Mesh mesh, double omega, ModeSearch search, String... magnetic) {
    return MaxwellModes.of(mesh, omega, Material.VACUUM, Set.of(magnetic), search);
  }

  private static Mesh ell() {
    double[] lines = {-1, 0, 1};
    return Mesh.of(Sections.rectangle(lines, lines).restricted(p -> p.x() < 0 || p.y() > 0), 1);
  }

  @Test
  void aLossyRectangleHasTheClosedFormsNamesSignsAndPowers() {
    Complex eps = new Complex(2, -0.3);
    Modes found =
        MaxwellModes.of(
                RECTANGLE,
                7,
                Material.dielectric(Coefficient.of(eps)),
                Set.of(),
                SEARCH.withTolerance(1e-9))
            .modes();
    Modes exact = RectangleModes.of(new Box(0, 0, 1, 0.5), 7, eps, Complex.ONE, 8, 8);
    assertEquals(exact.propagating().length, found.propagating().length);
    for (int m : exact.propagating()) {
      int j = found.indexOf(exact.list().get(m).name());
      assertEquals(
          0,
          found.list().get(j).wavenumber().subtract(exact.list().get(m).wavenumber()).abs(),
          7e-9);
      for (Function<Modes, Waves> way :
          List.<Function<Modes, Waves>>of(Modes::forward, Modes::backward)) {
        Vector difference = way.apply(found).at(INSIDE).column(j);
        difference.add(new Complex(-1), way.apply(exact).at(INSIDE).column(m));
        assertEquals(0, difference.normSquared(), 1e-7);
      }
    }
  }

  @Test
  void aSquareGivesEveryMemberOfItsDegenerateSetsAndNothingElse() {
    Modes found = empty(Mesh.of(Sections.rectangle(1, 1, 1, 1), 1), 2, SEARCH.withMore(60)).modes();
    Modes exact = RectangleModes.of(1, 1, 2);
    assertTrue(found.list().size() >= 60);
    assertEquals(Set.copyOf(names(exact, found.list().size())), Set.copyOf(names(found, 100)));
    for (Mode mode : found.list()) {
      assertEquals(
          1, index(exact, mode.name(), 2).divide(index(found, mode.name(), 2)).getReal(), 1e-3);
    }
  }

  @Test
  void profilesAreSoundExactlyAtACutOff() {
    double omega = Math.PI * Math.sqrt(5);
    Modes modes = empty(RECTANGLE, omega, SEARCH.withTolerance(1e-10)).modes();
    assertEquals(List.of("TE10", "TE20", "TE01", "TE11", "TM11"), names(modes, 5));
    assertEquals(3, modes.propagating().length);
    assertSolvesMaxwell(modes, 5, Material.VACUUM, omega, INSIDE);
    assertEquals(0, modes.forward().at(INSIDE).get(2, 3).abs(), 1e-4);
    assertEquals(0, modes.forward().at(INSIDE).get(5, 4).abs(), 1e-4);
  }

  @Test
  void aDiscHasItsBesselZerosAndAFixedOrientationOnAnyMesh() {
    for (int sectors : new int[] {3, 4, 7}) {
      Spectrum spectrum = empty(Mesh.of(Sections.rings(sectors, 0, 1), 1), 4, SEARCH);
      Modes modes = spectrum.modes();
      assertEquals(
          List.of("TE11a", "TE11b", "TM01", "TE21a", "TE21b", "TE01", "TM11a", "TM11b"),
          names(modes, 8));
      assertEquals(
          Math.sqrt(16 - Math.pow(1.841183781341, 2)) / 4,
          index(modes, "TE11b", 4).getReal(),
          1e-6);
      assertEquals(
          Math.sqrt(16 - Math.pow(3.831705970208, 2)) / 4,
          index(modes, "TM11a", 4).getReal(),
          1e-6);
      Matrix centre = modes.forward().at(new Point(0, 0, 0));
      assertTrue(centre.real(0, 0) > 1 && centre.real(1, 1) > 1);
      assertEquals(0, centre.get(1, 0).abs() + centre.get(0, 1).abs(), 1e-6);
      assertUnitPowers(spectrum);
    }
  }

  @Test
  void aCoaxialLineHasItsTemModeDownToLowFrequencies() {
    for (double omega : new double[] {2, 1e-3}) {
      Modes modes = empty(Mesh.of(Sections.rings(4, 0.4, 1), 1), omega, SEARCH).modes();
      assertEquals(List.of("TEM", "TE11a"), names(modes, 2));
      assertEquals(1, index(modes, "TEM", omega).getReal(), 1e-6);
      double field = 1 / (0.7 * Math.sqrt(Math.PI * Math.log(2.5)));
      Matrix at = modes.forward().at(new Point(0.7, 0, 0));
      assertEquals(field, at.real(0, 0), 1e-3);
      assertEquals(field, at.real(4, 0), 1e-3);
    }
  }

  @Test
  void magneticWallsGiveSymmetricHalvesAndParallelPlates() {
    Modes half = empty(Mesh.of(Sections.rectangle(0.5, 0.5, 1, 1), 1), 5, SEARCH, "right").modes();
    assertEquals(Math.sqrt(25 - Math.PI * Math.PI) / 5, index(half, "TE10", 5).getReal(), 1e-6);
    assertEquals(List.of("TEM"), names(empty(RECTANGLE, 2, SEARCH, "left", "right").modes(), 1));
    Modes plates = empty(Mesh.of(Sections.interval(0, 1), 1), 5, SEARCH).modes();
    assertEquals(List.of("TEM", "TE1", "TM1"), names(plates, 3));
    assertSolvesMaxwell(plates, 5, Material.VACUUM, 5, new Point(0.3, 0, 0));
  }

  /** The cut-offs are the benchmarks of Dauge (TE) and of Fox, Henrici and Moler (TM). */
  @Test
  void theToleranceHoldsAtAReentrantCorner() {
    for (double tolerance : new double[] {1e-4, 1e-7}) {
      Spectrum spectrum = empty(ell(), 3.3, SEARCH.withTolerance(tolerance).withMore(0));
      assertEquals(List.of(), spectrum.warnings());
      assertEquals(
          Math.sqrt(1 - 1.47562182408 / 10.89),
          index(spectrum.modes(), "TE-1", 3.3).getReal(),
          tolerance);
      assertEquals(
          Math.sqrt(1 - 9.6397238440219 / 10.89),
          index(spectrum.modes(), "TM-1", 3.3).getReal(),
          tolerance);
    }
  }

  @Test
  void aBudgetStopsRefinementWithAWarning() {
    Spectrum spectrum = empty(ell(), 3.3, SEARCH.withBudget(1000));
    assertTrue(spectrum.unknowns() <= 1000 && spectrum.error() > 1e-6);
    assertTrue(spectrum.warnings().get(0).contains("tolerance"));
  }

  @Test
  void aGivenMeshYieldsAllThatItHasInPureJava() {
    Mesh mesh = Mesh.of(Sections.rectangle(1, 0.5, 2, 1), 3);
    Spectrum spectrum =
        empty(mesh, 4, SEARCH.onGivenMesh().withMore(100).with(Algebra.of(Algebra.Library.EJML)));
    assertEquals(2 * 12 + 3, spectrum.modes().list().size());
    assertEquals(
        Math.sqrt(16 - Math.PI * Math.PI) / 4, index(spectrum.modes(), "TE10", 4).getReal(), 1e-3);
    assertUnitPowers(spectrum);
  }

  @Test
  void theUnitOfLengthDoesNotMatter() {
    for (double unit : new double[] {1e-7, 1e5}) {
      Modes modes = empty(Mesh.of(Sections.rings(4, 0, unit), 1), 3 / unit, SEARCH).modes();
      assertEquals(
          Math.sqrt(9 - Math.pow(2.404825557696, 2)) / 3,
          index(modes, "TM01", 3 / unit).getReal(),
          1e-6);
    }
  }

  @Test
  void modesSurviveSerialisation() throws Exception {
    Modes modes = empty(RECTANGLE, 4, SEARCH.withTolerance(1e-3)).modes();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(modes);
    Modes copy =
        (Modes) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(modes.backward().at(INSIDE).get(3, 0), copy.backward().at(INSIDE).get(3, 0));
  }

  @Test
  void badInputIsRefusedAtOnce() {
    assertTrue(
        assertThrows(BadInputException.class, () -> empty(RECTANGLE, 4, SEARCH, "lid"))
            .getMessage()
            .contains("top"));
    assertTrue(
        assertThrows(BadInputException.class, () -> empty(RECTANGLE, 1e6, SEARCH))
            .getMessage()
            .contains("unit"));
    assertThrows(BadInputException.class, () -> empty(RECTANGLE, 0, SEARCH));
    assertThrows(BadInputException.class, () -> empty(RECTANGLE.extruded(0, 1), 4, SEARCH));
  }
}
