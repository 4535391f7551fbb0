package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.ReducedDucts.assertScatters;
import static org.ultraweak.core.guide.ReducedDucts.bump;
import static org.ultraweak.core.guide.ReducedDucts.filled;
import static org.ultraweak.core.guide.ReducedDucts.layered;
import static org.ultraweak.core.guide.ReducedDucts.staircase;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;

/** Materials that depend on z alone, which test the layers of a reduced guide and not its basis. */
class ReducedProfileTest {
  private static final double OMEGA = Duct.OMEGA;

  @Test
  void aLinearMaterialGivesAiryFunctionsThroughATurningPoint() {
    // P1 has k² = k₀² − ω²az, which is zero at z = 3.07.
    double a = 0.125;
    double length = 4;
    double k = Duct.wavenumber(1).getReal();
    double scale = Math.cbrt(OMEGA * OMEGA * a);
    double[][] in = airy(-k * k / (scale * scale));
    double[][] out = airy(-k * k / (scale * scale) + scale * length);
    // The mix that is 1 at the outlet, with slope −ik. The Wronskian of the pair is 1.
    Complex slope = new Complex(0, -k / scale);
    Complex f = slope.multiply(-out[1][0]).add(out[1][1]);
    Complex g = slope.multiply(out[0][0]).subtract(out[0][1]);
    Complex[] expected =
        ReducedDucts.split(
            f.multiply(in[0][0]).add(g.multiply(in[1][0])),
            f.multiply(in[0][1]).add(g.multiply(in[1][1])).multiply(scale),
            k);
    ReducedSolution solution =
        ReducedDucts.of(filled(p -> new Complex(1 - a * p.z()), length))
            .withTolerance(1e-8)
            .solve();
    assertTrue(expected[0].abs() > 0.5);
    assertTrue(solution.errorEstimate() <= 1e-8);
    assertScatters(expected, solution, "P1", 1e-12);
  }

  @Test
  void aMillionWavelengthsOfALinearMaterialFollowTheAsymptoticAiryFunctions() {
    double length = 1.5e6;
    double phase = 2 * OMEGA * length / 3 / 0.44 * (Math.pow(1.44, 1.5) - 1);
    // The index falls from 1.2 to 1 at the outlet, and Fresnel's formulas hold there.
    Complex way = new Complex(0, -phase).exp();
    Complex[] expected = {
      way.multiply(way).multiply(0.2 / 2.2), way.multiply(2 * Math.sqrt(1.2) / 2.2)
    };
    ReducedSolution solution = layered(z -> 1 + 0.44 * z / length, length);
    assertScatters(expected, solution, "P0", 1e-7);
    assertTrue(solution.layers() < 10, solution.layers() + " layers");
  }

  @Test
  void aGratingReflectsWithoutBeingAnnounced() {
    assertFollowed(
        z -> 1 + 0.01 * bump(z / 200) * Math.cos(2 * OMEGA * z * (1 + 1e-5 * z)), 200, 0.3);
  }

  @Test
  void aFaintGratingIsSeenBesideALargeSlowChange() {
    double length = 500;
    DoubleUnaryOperator index = z -> 1 + 0.3 * bump(z / length);
    DoubleUnaryOperator path =
        z -> 1.15 * z - 0.15 * length / (2 * Math.PI) * Math.sin(2 * Math.PI * z / length);
    assertFollowed(
        z ->
            Math.pow(index.applyAsDouble(z), 2)
                + 2e-5 * Math.cos(2 * OMEGA * path.applyAsDouble(z)),
        length,
        5e-3);
  }

  @Test
  void aNarrowBumpIsFound() {
    assertFollowed(z -> 1 + Math.exp(-Math.pow((z - 125.1) / 0.15, 2)), 400, 0.1);
  }

  @Test
  void jumpsInAFormulaAreFound() {
    assertFollowed(z -> z > 37.3 && z < 37.6 ? 2 : 1, 100, 0.1);
  }

  @Test
  void aRepeatedPeriodCostsOnlyItsOwnLayers() {
    Run period =
        Run.of(filled(Coefficient.of(1 + 1e-6), Math.PI / 8), filled(Coefficient.ONE, Math.PI / 8));
    ReducedSolution solution =
        ReducedDucts.of(period.repeated(1_000_000)).withInputs(List.of("1:P0")).solve();
    // Coupled waves with κL = 1/2, detuned by the mean index.
    double detuning = 1e-6 * Math.PI / 4 * 1e6;
    double beat = Math.sqrt(detuning * detuning - 0.25);
    double ratio = 0.5 * Math.sin(beat) / beat;
    assertEquals(List.of(), solution.warnings());
    assertEquals(
        ratio / Math.hypot(1, ratio), solution.scattering().get("1:P0", "1:P0").abs(), 1e-5);
  }

  @Test
  void aFormulaThatNoLayersFollowDrawsAWarning() {
    ReducedSolution solution = layered(z -> 1 + (z > 600 ? 0.1 * Math.sin(1e7 * z) : 0), 1000);
    assertEquals("reduced-layers", solution.diagnostics().get(0).code());
    assertTrue(
        solution.warnings().get(0).matches(".*near z = [6-9]\\d\\d\\b.*"),
        solution.warnings().get(0));
    assertTrue(solution.errorEstimate() >= 1);
  }

  private static void assertFollowed(
      DoubleUnaryOperator compliance, double length, double leastReflection) {
    Complex[] expected = staircase(compliance, length, 400_000);
    assertTrue(expected[0].abs() > leastReflection, "the reflection is " + expected[0].abs());
    assertScatters(expected, layered(compliance, length), "P0", 2e-5);
  }

  /** Value and slope of the two solutions of y″ = xy that start as 1 and as x, by their series. */
  private static double[][] airy(double x) {
    double[][] pair = new double[2][2];
    for (int first = 0; first < 2; first++) {
      double term = first == 0 ? 1 : x;
      for (int power = first; power < 120; power += 3) {
        pair[first][0] += term;
        pair[first][1] += power * term / x;
        term *= x * x * x / ((power + 2) * (power + 3));
      }
    }
    return pair;
  }
}
