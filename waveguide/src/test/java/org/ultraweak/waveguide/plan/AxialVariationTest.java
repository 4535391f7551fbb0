package org.ultraweak.waveguide.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;

/** Formulas whose wavenumbers are known, along a guide of length 5000 for light with k = 8. */
class AxialVariationTest {
  private static final double L = 5000;

  private static AxialVariation of(DoubleUnaryOperator change) {
    return new AxialVariation(List.of(), 0, L).and(z -> 2 + change.applyAsDouble(z));
  }

  private static double rate(DoubleUnaryOperator change) {
    return of(change).rate(8, AxialVariation.SAMPLES);
  }

  private static double window(double z) {
    return Math.pow(Math.sin(Math.PI * z / L), 2);
  }

  @Test
  void aRippleIsFoundHoweverItIsShaped() {
    for (double q : new double[] {0.03, 2 * Math.PI * 1024 / L, 16, 3000}) {
      assertEquals(q, rate(z -> 1e-3 * Math.sin(q * z)), 0.02 * q);
      assertEquals(q, rate(z -> 1e-3 * window(z) * Math.cos(q * z)), 0.05 * q, "apodised");
      assertEquals(q, rate(z -> 1e-3 * Math.cos(q * z * z / (2 * L))), 0.15 * q, "chirped");
      assertEquals(q, rate(z -> 0.3 * window(z) + 1e-6 * Math.sin(q * z)), 0.1 * q, "faint");
      assertEquals(q, rate(z -> z < 0.9 * L ? 0 : 1e-3 * Math.sin(q * z)), 0.1 * q, "short");
    }
  }

  @Test
  void slowChangesAndStepsAskForFewLayers() {
    assertEquals(0, rate(z -> 0.1));
    assertEquals(Math.PI / 2, L * rate(z -> z / L), 0.01);
    assertEquals(2 * Math.PI, L * rate(z -> 0.3 * window(z)), 0.01);
    assertEquals(Math.PI / 2, L * rate(z -> z < 0.37 * L ? 0 : 1), 0.01);
    assertTrue(L * rate(z -> Math.abs(z / L - 0.37)) < 10);
    assertTrue(L * rate(z -> z / L + 1e-12 * Math.sin(16 * z)) < 2, "too faint to scatter");
  }

  @Test
  void aSquareWaveHasItsFundamental() {
    assertEquals(0.1, rate(z -> 1e-3 * Math.signum(Math.sin(0.1 * z))), 0.005);
  }

  @Test
  void aRippleInOneSmallRegionIsSeen() {
    List<Point> across = IntStream.range(0, 500).mapToObj(k -> new Point(k, 0, 0)).toList();
    Coefficient eps = p -> new Complex(2, p.x() == 77 ? 1e-3 * Math.sin(p.z()) : 0);
    assertEquals(1, AxialVariation.of(List.of(eps), across, 0, L).rate(8, 2003), 0.02);
  }

  @Test
  void kinksAndJumpsReflect() {
    // The slope is 1/L of a largest value of 3, and it changes at both ends.
    assertEquals(2 / (3 * L) / (4 * 8), of(z -> z / L).reflection(8), 1e-9);
    assertTrue(of(z -> window(z)).reflection(8) < 1e-7);
    assertTrue(of(z -> z < 0.37 * L ? 0 : 0.02).reflection(8) > 0.005);
  }
}
