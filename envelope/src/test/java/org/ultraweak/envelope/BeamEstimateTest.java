package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.Warning;

/** The estimate of a beam's error, against the phases of a slab whose cladding never ends. */
class BeamEstimateTest {
  private static final double OMEGA = 2 * Math.PI / 1.064;
  private static final double CORE = 1.4512;
  private static final double CLADDING = 1.45;
  private static final double HALF = 12;

  @ParameterizedTest
  @ValueSource(doubles = {20, 27})
  void itCoversTheOuterWall(double wall) {
    Beam beam = solve(wall, Span.of(1e4), Discretisation.AUTOMATIC);
    assertJudged(beam, 1e4);
    assertEquals(beam.errorEstimate().orElseThrow() > 1e-3, codes(beam).contains("outer-wall"));
  }

  @Test
  void itCoversALowOrderOnFullElements() {
    Beam beam =
        solve(127, Span.of(1e6), Discretisation.AUTOMATIC.withOrders(4, 0).withTolerance(1e-4));
    assertJudged(beam, 1e6);
    assertTrue(codes(beam).contains("large-error"), beam.warnings().toString());
  }

  /** A bend this slight changes nothing, but the guide no longer counts as uniform. */
  @Test
  @Tag("slow")
  void itCoversAGuideWhoseAnswerTheModeSolverDoesNotGive() {
    assertJudged(
        solve(127, Span.of(1e5).bent(1e15), Discretisation.AUTOMATIC.withOrders(5, 0)), 1e5);
  }

  @Test
  void itCanBeTurnedOff() {
    assertTrue(
        solve(127, Span.of(10), Discretisation.AUTOMATIC.withoutEstimate())
            .errorEstimate()
            .isEmpty());
  }

  private static void assertJudged(Beam beam, double length) {
    Complex exact = new Complex(0, -wavenumber() * length).exp();
    double error = beam.transmitted().get("TE0").subtract(exact).abs();
    double estimate = beam.errorEstimate().orElseThrow();
    // An error that is tiny may be so by chance.
    assertTrue(
        error <= 2 * estimate && estimate <= 30 * Math.max(error, 1e-5), error + " by " + estimate);
  }

  /** The first root of κ tan κa = γ, by bisection. */
  private static double wavenumber() {
    double v = OMEGA * Math.sqrt(CORE * CORE - CLADDING * CLADDING);
    double low = 0;
    double high = Math.PI / 2 / HALF;
    for (int k = 0; k < 60; k++) {
      double kappa = (low + high) / 2;
      if (kappa * Math.tan(kappa * HALF) < Math.sqrt(v * v - kappa * kappa)) {
        low = kappa;
      } else {
        high = kappa;
      }
    }
    return Math.sqrt(Math.pow(OMEGA * CORE, 2) - low * low);
  }

  private static List<String> codes(Beam beam) {
    return beam.diagnostics().stream().map(Warning::code).toList();
  }

  private static Beam solve(double wall, Span span, Discretisation method) {
    Slab slab =
        Slab.stepIndex(
            new double[] {-wall, -HALF, HALF, wall}, new double[] {CLADDING, CORE, CLADDING});
    return Propagation.of(slab, OMEGA, Light.mode("TE0"), List.of(span), method).solve();
  }
}
