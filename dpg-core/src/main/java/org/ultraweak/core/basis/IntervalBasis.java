package org.ultraweak.core.basis;

import java.util.List;
import java.util.stream.IntStream;

/** Legendre polynomials Lₙ, orthonormal on [0, 1], and their integrals. */
public final class IntervalBasis {
  private static final int INTERIOR = 2;

  private IntervalBasis() {}

  static List<ShapeFamily> of(int form, int p, boolean conforming) {
    if (form == 1) {
      return List.of(
          new ShapeFamily(
              1,
              INTERIOR,
              degrees(0, p - 1),
              (u, v, w) -> new double[][] {{}, legendre(p - 1, u)[0], {}, {}}));
    }
    if (!conforming) {
      return List.of(new ShapeFamily(0, INTERIOR, degrees(0, p), (u, v, w) -> legendre(p, u)));
    }
    return List.of(
        new ShapeFamily(0, 0, new int[1], (u, v, w) -> new double[][] {{1 - u}, {-1}, {}, {}}),
        new ShapeFamily(0, 1, new int[1], (u, v, w) -> new double[][] {{u}, {1}, {}, {}}),
        new ShapeFamily(0, INTERIOR, degrees(2, p), (u, v, w) -> bubbles(p, u)));
  }

  static int[] degrees(int from, int to) {
    return IntStream.rangeClosed(from, to).toArray();
  }

  /** L₀, …, Lₙ at t, and then their derivatives. */
  public static double[][] legendre(int degree, double t) {
    double[][] table = ShapeFamily.table(degree + 1, 0, 1);
    double[] value = table[0];
    double[] slope = table[1];
    value[0] = 1;
    for (int n = 1; n <= degree; n++) {
      value[n] =
          ((2 * n - 1) * (2 * t - 1) * value[n - 1] - (n > 1 ? (n - 1) * value[n - 2] : 0)) / n;
      slope[n] = 2 * (2 * n - 1) * value[n - 1] + (n > 1 ? slope[n - 2] : 0);
    }
    for (int n = 1; n <= degree; n++) {
      value[n] *= Math.sqrt(2 * n + 1);
      slope[n] *= Math.sqrt(2 * n + 1);
    }
    return table;
  }

  /** ∫₀ᵗ Lₙ₋₁ for n = 2, …, p. */
  private static double[][] bubbles(int p, double t) {
    double[] l = legendre(p, t)[0];
    double[][] table = ShapeFamily.table(p - 1, 0, 1);
    for (int n = 2; n <= p; n++) {
      table[0][n - 2] =
          (l[n] / Math.sqrt(2 * n + 1) - l[n - 2] / Math.sqrt(2 * n - 3))
              / (2 * Math.sqrt(2 * n - 1));
      table[1][n - 2] = l[n - 1];
    }
    return table;
  }
}
