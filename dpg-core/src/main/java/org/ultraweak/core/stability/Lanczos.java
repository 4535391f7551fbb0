package org.ultraweak.core.stability;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Vector;

/**
 * The largest eigenvalue of a Hermitian positive operator. The largest Ritz value rises to it even
 * inside a cluster, where no Ritz vector settles, and lost orthogonality only repeats it (Paige,
 * 1976). So three vectors are all that is stored.
 *
 * @param left about the share by which the value would still rise
 * @param settled whether the value had stopped rising when the steps ran out
 */
record Lanczos(double largest, double left, boolean settled) {
  private static final int MOST_STEPS = 400;
  private static final int FEWEST_STEPS = 12;

  /** The rise allowed over the last half of the steps. In a continuum a third of it remains. */
  private static final double TOLERANCE = 1e-4;

  static Lanczos of(int size, UnaryOperator<Vector> operator) {
    Random random = new Random(1);
    Vector current =
        new Vector(random.doubles(size, -1, 1).toArray(), random.doubles(size, -1, 1).toArray());
    current = current.times(new Complex(1 / Math.sqrt(current.normSquared())));
    Vector previous = new Vector(size);
    double[] diagonal = new double[MOST_STEPS];
    double[] beside = new double[MOST_STEPS + 1];
    double[] ritz = new double[MOST_STEPS];
    for (int k = 0; k < MOST_STEPS; k++) {
      Vector next = operator.apply(current);
      next.add(new Complex(-beside[k]), previous);
      diagonal[k] = current.dot(next).getReal();
      next.add(new Complex(-diagonal[k]), current);
      beside[k + 1] = Math.sqrt(next.normSquared());
      if (!Double.isFinite(beside[k + 1])) {
        throw new NumericalException(
            "the operator is singular in double precision: check the boundary conditions");
      }
      ritz[k] = largestOf(diagonal, beside, k + 1);
      boolean invariant = beside[k + 1] <= 1e-12 * ritz[k];
      if (invariant || (k >= FEWEST_STEPS && ritz[k] - ritz[k / 2] <= TOLERANCE * ritz[k])) {
        return new Lanczos(ritz[k], invariant ? 0 : left(ritz, k), true);
      }
      previous = current;
      current = next.times(new Complex(1 / beside[k + 1]));
    }
    return new Lanczos(ritz[MOST_STEPS - 1], left(ritz, MOST_STEPS - 1), false);
  }

  /** At the edge of a continuum the error falls as 1/k², so k/2 times the last rise remains. */
  private static double left(double[] ritz, int k) {
    return Math.max(0, ritz[k] - ritz[k - 2]) / ritz[k] * k / 4;
  }

  /** Of the tridiagonal T, by bisection: x lies above it just when x − T has positive pivots. */
  private static double largestOf(double[] diagonal, double[] beside, int n) {
    double low = 0;
    double high =
        IntStream.range(0, n)
            .mapToDouble(k -> diagonal[k] + beside[k] + beside[k + 1])
            .max()
            .orElseThrow();
    for (int bit = 0; bit < 56; bit++) {
      double x = (low + high) / 2;
      double pivot = 1;
      for (int k = 0; k < n && pivot > 0; k++) {
        pivot = x - diagonal[k] - beside[k] * beside[k] / pivot;
      }
      if (pivot > 0) {
        high = x;
      } else {
        low = x;
      }
    }
    return high;
  }
}
