package org.ultraweak.scattering.grating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.Estimates;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.shape.Curve;

class GratingSolverTest {
  private static final Complex LOSSY = new Complex(0.3, 0.1);
  private static final Curve SINE = Curve.profile(1, x -> 0.1 * Math.sin(2 * Math.PI * x));
  private static final Curve BLAZE = Curve.profile(1, List.of(new double[][] {{0, 0}, {0.7, 0.3}}));
  private static final ConicalWave WAVE =
      new ConicalWave(9, 0.35, 0.5, Complex.ONE, new Complex(0.3, 0.6));

  private static Diffraction solve(
      GratingSolver solver, Grating grating, ConicalWave wave, int order) {
    return solver.solve(grating, wave, Accuracy.ofOrder(order).withoutEstimate()).result();
  }

  private static void assertAgree(Grating grating, int order, double tolerance) {
    Diffraction reference = solve(GratingSolver.INTEGRAL, grating, WAVE, order + 2);
    for (GratingSolver solver : GratingSolver.values()) {
      Diffraction found = solve(solver, grating, WAVE, order);
      assertEquals(0, found.distance(reference), tolerance, solver.name());
      assertEquals(1, found.reflected() + found.absorbed(), tolerance, solver.name());
    }
  }

  /** Fresnel's coefficients, for the wave with E along the surface and the one with H along it. */
  @ParameterizedTest
  @EnumSource
  void reflectsFromAFlatSurfaceAsFresnelSays(GratingSolver solver) {
    Grating flat = new Grating(Curve.profile(1, x -> 0), LOSSY);
    double cos = WAVE.beta() / WAVE.omega();
    // The z components of a unit vector across the plane of incidence, and of one within it.
    double across = WAVE.alpha();
    double within = WAVE.gamma() * cos;
    Complex te = LOSSY.multiply(cos).subtract(1).divide(LOSSY.multiply(cos).add(1));
    Complex tm = LOSSY.negate().add(cos).divide(LOSSY.add(cos));
    Axial[][] pairs = {
      {axial(across, -within), axial(across, within).times(te)},
      {axial(within, across), axial(-within, across).times(tm)}
    };
    for (Axial[] pair : pairs) {
      ConicalWave wave = new ConicalWave(9, 0.35, 0.5, pair[0].ez(), pair[0].hz());
      for (Diffraction.Order order : solve(solver, flat, wave, 8).orders()) {
        Axial wanted = order.n() == 0 ? pair[1] : Axial.ZERO;
        assertEquals(0, order.amplitude().minus(wanted).length(), 1e-5);
      }
    }
  }

  private static Axial axial(double ez, double hz) {
    return new Axial(new Complex(ez), new Complex(hz));
  }

  @Test
  void theSolversAgreeOnAPolygonAndBalanceEnergy() {
    assertAgree(new Grating(BLAZE, LOSSY), 6, 1e-4);
    assertAgree(new Grating(BLAZE, Complex.ZERO), 6, 1e-4);
  }

  @Test
  @Tag("slow")
  void theyAgreeInDeepGroovesAndUnderOverhangs() {
    assertAgree(new Grating(Curve.profile(1, x -> Math.cos(2 * Math.PI * x)), LOSSY), 8, 1e-5);
    double[][] dovetail = {{0, 0}, {0.5, 0}, {0.3, 0.3}, {0.9, 0.3}, {0.7, 0}};
    assertAgree(new Grating(Curve.profile(1, List.of(dovetail)), LOSSY), 8, 1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void theClearanceDoesNotMatter(GratingSolver solver) {
    Grating grating = new Grating(SINE, LOSSY);
    Diffraction low =
        solver.solve(grating, WAVE, 0.1, Accuracy.ofOrder(8).withoutEstimate()).result();
    Diffraction high =
        solver.solve(grating, WAVE, 0.6, Accuracy.ofOrder(8).withoutEstimate()).result();
    assertEquals(0, low.distance(high), 1e-6);
    // This point is in the series of one, and below that of the other.
    Axial difference =
        low.field(-1.3, 0.4).orElseThrow().minus(high.field(-1.3, 0.4).orElseThrow());
    assertEquals(0, difference.length(), 1e-4);
    assertTrue(low.field(0.25, 0.05).isEmpty());
  }

  /** Order 1 grazes at κ(1 − sin θ) = 2π; results vary like the root of the distance from there. */
  @ParameterizedTest
  @EnumSource
  void passesContinuouslyThroughARayleighAnomaly(GratingSolver solver) {
    Grating grating = new Grating(SINE, LOSSY);
    double anomaly = 2 * Math.PI / Math.cos(0.4);
    ConicalWave exactly = new ConicalWave(anomaly, 0, 0.4, Complex.ONE, Complex.I);
    double at = solve(GratingSolver.INTEGRAL, grating, exactly, 10).efficiency(0);
    for (double shift : new double[] {-1e-4, -1e-10, 0, 1e-10}) {
      ConicalWave wave = new ConicalWave(anomaly * (1 + shift), 0, 0.4, Complex.ONE, Complex.I);
      Diffraction found = solve(solver, grating, wave, 7);
      assertEquals(at, found.efficiency(0), 1e-5 + 2 * Math.sqrt(Math.abs(shift)));
      assertEquals(1, found.reflected() + found.absorbed(), 1e-5);
    }
  }

  @Test
  void raisesTheOrderUntilTheToleranceIsMet() {
    Grating grating = new Grating(SINE, LOSSY);
    Reached<Diffraction> reached =
        GratingSolver.GALERKIN.solve(grating, WAVE, Accuracy.within(1e-7));
    assertTrue(reached.change().orElseThrow() < 1e-7);
    assertEquals(
        0, reached.result().distance(solve(GratingSolver.INTEGRAL, grating, WAVE, 14)), 1e-7);
  }

  @Test
  void refusesIncidenceAlongTheGrooves() {
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () -> new ConicalWave(9, 0, Math.PI / 2, Complex.ONE, Complex.ZERO));
    assertTrue(refusal.getMessage().contains("along the grooves"));
  }

  /** The truth is that of another method at a far higher order. */
  @ParameterizedTest
  @EnumSource
  void theEstimateFitsTheError(GratingSolver solver) {
    for (Curve profile : List.of(SINE, BLAZE)) {
      Grating grating = new Grating(profile, LOSSY);
      GratingSolver other =
          solver == GratingSolver.GALERKIN && profile == SINE
              ? GratingSolver.INTEGRAL
              : GratingSolver.GALERKIN;
      Diffraction truth = solve(other, grating, WAVE, 11);
      for (Accuracy accuracy :
          List.of(
              Accuracy.ofOrder(2),
              Accuracy.ofOrder(3),
              Accuracy.ofOrder(5),
              Accuracy.within(1e-3))) {
        Reached<Diffraction> reached = solver.solve(grating, WAVE, accuracy);
        Estimates.assertFits(
            reached.result().difference(truth),
            reached.errorEstimate().orElseThrow(),
            solver + " at order " + reached.order());
      }
    }
    assertTrue(
        solver
            .solve(new Grating(SINE, LOSSY), WAVE, Accuracy.ofOrder(2).withoutEstimate())
            .errorEstimate()
            .isEmpty());
  }
}
