package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.ReducedDucts.bump;
import static org.ultraweak.core.guide.ReducedDucts.distance;
import static org.ultraweak.core.guide.ReducedDucts.filled;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;

/** A reduced section against full layers, in the plane duct. */
class ReducedGuideTest {
  private static final Segment EMPTY = Segment.of(Duct.EMPTY, 1.5, 3);

  private static Segment lens(Complex strength, double length) {
    return filled(p -> strength.multiply(Math.exp(p.x()) * bump(p.z() / length)).add(1), length);
  }

  private static GuideSolution full(Run... parts) {
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 8);
    Run fine = Run.of(parts).map(s -> s.withLayers((long) Math.ceil(3 * s.length())));
    return Guide.of(section, ReducedDucts.HARD, fine, Duct.port(10), Duct.port(10), 1e-6).solve();
  }

  private static ReducedSolution assertAgree(double tolerance, Run... parts) {
    ReducedSolution reduced = ReducedDucts.of(parts).withTolerance(tolerance).solve();
    assertEquals(List.of(), reduced.warnings());
    double error = distance(full(parts).scattering().matrix(), reduced.scattering().matrix());
    assertTrue(
        error <= reduced.errorEstimate() + 1e-7, error + " exceeds " + reduced.errorEstimate());
    assertTrue(reduced.errorEstimate() <= tolerance);
    return reduced;
  }

  @Test
  void aLensAgreesWithFullLayersAndIsUnitaryAndSymmetric() {
    Matrix s = assertAgree(1e-6, lens(new Complex(0.5), 3)).scattering().matrix();
    assertTrue(s.get(3, 0).abs() > 0.1);
    assertEquals(0, distance(Matrix.identity(4), Matrices.product(s.adjoint(), s)), 1e-7);
    for (int k = 0; k < 16; k++) {
      Duct.assertClose(s.get(k / 4, k % 4), s.get(k % 4, k / 4), 1e-7);
    }
  }

  @Test
  void lossAndGainAgreeWithFullLayers() {
    assertTrue(
        assertAgree(1e-5, lens(new Complex(0.2, -0.1), 3)).scattering().get("2:P0", "1:P0").abs()
            < 0.7);
    assertTrue(
        assertAgree(1e-5, lens(new Complex(0.02, 0.1), 3)).scattering().get("2:P0", "1:P0").abs()
            > 1.3);
  }

  @Test
  void aBulgeAndABendAgreeWithFullLayers() {
    SmoothMap bulge = SmoothMap.taper(new double[] {0}, 3, z -> 1 + 0.3 * bump(z / 3));
    assertAgree(1e-4, EMPTY, Segment.of(Duct.EMPTY, 3, 1).withShape(bulge), EMPTY);
    assertAgree(
        1e-4, EMPTY, Segment.of(Duct.EMPTY, 3, 1).withShape(SmoothMap.bend(2, 0, 0.5, 2)), EMPTY);
  }

  @Test
  void aBlockAndItsRepeatsAgreeWithFullLayers() {
    Segment block = filled(Coefficient.transverse(p -> new Complex(p.x() < 0.5 ? 1.5 : 1)), 0.4);
    assertAgree(1e-3, EMPTY, Run.of(block, EMPTY).repeated(5));
  }

  @Test
  void theErrorFallsExponentiallyWithTheBasis() {
    Segment lens =
        filled(
            p -> new Complex(1 + Math.pow(Math.cos(Math.PI * p.x()) + 1, 2) * bump(p.z() / 3) / 4),
            3);
    Matrix exact = full(lens).scattering().matrix();
    double last = 1;
    for (int size = 2; size <= 5; size++) {
      ReducedSolution solution =
          ReducedDucts.of(lens).withTolerance(1e-8).withBasisLimit(size).solve();
      double error = distance(exact, solution.scattering().matrix());
      assertEquals(size, solution.basisSize());
      assertTrue(error < last / 4, size + " fields leave " + error + " after " + last);
      assertEquals("reduced-basis", solution.diagnostics().get(0).code());
      assertTrue(
          error <= solution.errorEstimate() + 2e-7, error + " exceeds " + solution.errorEstimate());
      last = error;
    }
  }

  @Test
  void fieldsPowersAndAmplitudesAreThoseOfFullLayers() {
    Segment lens = lens(new Complex(0.3, -0.05), 3);
    Map<String, Complex> light = Map.of("1:P0", Complex.ONE, "2:P1", Complex.I);
    GuideSolution full = full(lens).launching(light);
    ReducedSolution reduced = ReducedDucts.of(lens).withTolerance(1e-8).solve().launching(light);
    for (double z : new double[] {0.01, 1.1, 2.9}) {
      Point point = new Point(0.3, 0, z);
      for (int c = 0; c < 3; c++) {
        Duct.assertClose(
            full.at(point).components().get(c), reduced.at(point).components().get(c), 1e-3);
      }
    }
    Vector leaving = full.leaving();
    double[] power = reduced.power(0, 3);
    assertEquals(1 - leaving.slice(0, 2).normSquared(), power[0], 1e-6);
    assertEquals(leaving.slice(2, 4).normSquared() - 1, power[1], 1e-6);
    Duct.assertClose(leaving.get(3), reduced.amplitudes(3).get("P1"), 1e-6);
  }

  @Test
  void onlyTheColumnsOfTheInputsCountAsResolved() {
    ReducedSolution solution = ReducedDucts.of(EMPTY).withInputs(List.of("1:P1")).solve();
    assertTrue(solution.scattering().isResolved("2:P0", "1:P1"));
    assertFalse(solution.scattering().isResolved("2:P0", "1:P0"));
    assertThrows(BadInputException.class, () -> solution.launching(Map.of("1:P0", Complex.ONE)));
  }

  @Test
  void anEnteringFieldFeedsTheModes() {
    Modes modes = Duct.modes(2);
    Matrix mix = Matrices.of(2, List.of(Vector.of(new Complex(0.6), new Complex(0, 0.8))));
    ReducedSolution solution =
        ReducedDucts.of(EMPTY)
            .withEnteringField(p -> Matrices.product(modes.forward().at(p), mix))
            .solve();
    Duct.assertClose(Duct.phase(1, 1.5).multiply(mix.get(1, 0)), solution.leaving().get(3), 1e-6);
  }

  @Test
  void aFaintGratingFindsAModeThatThePortsDoNotName() {
    // As a long-period grating feeds a cladding mode. Two coupled waves give cos κL.
    double k = Duct.wavenumber(1).getReal();
    double length = 1500;
    double depth = 3e-5;
    Run run =
        filled(
            p ->
                new Complex(
                    1 + depth * Math.cos(Math.PI * p.x()) * Math.cos((Duct.OMEGA - k) * p.z())),
            length);
    double kappa = depth * Duct.OMEGA * Duct.OMEGA / (4 * Math.sqrt(2 * Duct.OMEGA * k));
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 8);
    ReducedSolution solution =
        ReducedGuide.of(section, ReducedDucts.HARD, run, Duct.modes(1), Duct.modes(1)).solve();
    assertEquals(List.of(), solution.warnings());
    assertEquals(Math.cos(kappa * length), solution.scattering().get("2:P0", "1:P0").abs(), 1e-4);
  }

  @Test
  void theEstimateCoversAMeshThatMissesAnEdge() {
    Coefficient strip = Coefficient.transverse(p -> new Complex(p.x() < 0.37 ? 1.2 : 1));
    Run run = filled(p -> strip.at(p).subtract(1).multiply(bump(p.z() / 100)).add(1), 100);
    Mesh fitting = Mesh.of(Sections.interval(0, 0.37, 1), 6);
    ReducedSolution exact =
        ReducedGuide.of(fitting, ReducedDucts.HARD, run, Duct.modes(2), Duct.modes(2))
            .withTolerance(1e-6)
            .solve();
    ReducedSolution missing = ReducedDucts.of(run).solve();
    double error = distance(exact.scattering().matrix(), missing.scattering().matrix());
    assertEquals(List.of(), exact.warnings());
    assertEquals("reduced-mesh", missing.diagnostics().get(0).code());
    assertTrue(
        error > 1e-3 && error <= missing.errorEstimate(),
        error + " and " + missing.errorEstimate());
  }

  @Test
  void anObstacleBeyondTheBasisIsNamedWithItsPlace() {
    Segment post = filled(Coefficient.transverse(p -> new Complex(p.x() < 0.5 ? 30 : 1)), 0.2);
    ReducedSolution solution =
        ReducedDucts.of(EMPTY.part(0, 70, 1), post, EMPTY).withBasisLimit(4).solve();
    assertEquals("reduced-basis", solution.diagnostics().get(0).code());
    assertTrue(
        solution.warnings().get(0).matches(".*near z = 70\\b.*full layers.*"),
        solution.warnings().get(0));
  }

  @Test
  void modesOfAnotherGuideDrawAWarning() {
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 6);
    Segment denser = filled(Coefficient.of(1.1), 1);
    ReducedSolution solution =
        ReducedGuide.of(section, ReducedDucts.HARD, denser, Duct.modes(2), Duct.modes(2)).solve();
    assertEquals("reduced-port", solution.diagnostics().get(0).code());
  }

  @Test
  void whatCannotBeReducedIsRefused() {
    assertThrows(
        BadInputException.class, () -> ReducedDucts.of(EMPTY.withOpening(c -> c.x() < 0.5)));
    Segment source =
        Segment.of(Duct.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ZERO), 1, 1);
    assertThrows(BadInputException.class, () -> ReducedDucts.of(source));
    assertThrows(BadInputException.class, () -> ReducedDucts.of(EMPTY).withInputs(List.of("1:P2")));
    assertThrows(
        BadInputException.class,
        () -> ReducedDucts.of(filled(p -> new Complex(Math.sqrt(1 - p.z())), 2)).solve());
  }
}
