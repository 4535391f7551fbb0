package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ultraweak.core.basis.IntervalBasis;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.geometry.Shape;

/**
 * A Gauss rule on [0, 1] with the orthonormal Legendre polynomials at its points.
 *
 * @param values by point and then by degree, as are the {@code slopes}
 */
public record Legendre(double[] points, double[] weights, double[][] values, double[][] slopes)
    implements Serializable {
  /** With so many points, and as many polynomials. */
  static Legendre of(int count) {
    QuadratureRule rule = QuadratureRule.gauss(Shape.INTERVAL, count, 1);
    double[][][] tables =
        Arrays.stream(rule.u())
            .mapToObj(t -> IntervalBasis.legendre(count - 1, t))
            .toArray(double[][][]::new);
    return new Legendre(
        rule.u(),
        rule.weights(),
        Arrays.stream(tables).map(table -> table[0]).toArray(double[][]::new),
        Arrays.stream(tables).map(table -> table[1]).toArray(double[][]::new));
  }

  /** The k-th of a sequence in [0, 1) that fills it evenly and keeps in step with no period. */
  public static double scattered(long k) {
    return (0.5 + (double) k * (Math.sqrt(5) - 1) / 2) % 1;
  }

  /**
   * A bound on |∫ L(t) e^{iθt} dt| for the polynomial L of a degree: a spherical Bessel function.
   */
  static double overlap(int degree, double theta) {
    double series = 1;
    for (int j = 1; j <= degree; j++) {
      series *= theta / 2 / (2 * j + 1);
    }
    return Math.sqrt(2 * degree + 1) * Math.min(series, 2 / Math.max(theta, 2 * degree));
  }

  /** The factors that take samples, each times the root of its weight, to one coefficient. */
  double[] projection(int degree) {
    return IntStream.range(0, size())
        .mapToDouble(q -> Math.sqrt(weights[q]) * values[q][degree])
        .toArray();
  }

  int size() {
    return points.length;
  }

  /** All the polynomials at t. */
  double[] at(double t) {
    return IntervalBasis.legendre(size() - 1, t)[0];
  }

  /** The weights that interpolate a function at t from its values at the points. */
  double[] interpolation(double t) {
    double[] here = at(t);
    double[] shares = new double[size()];
    for (int q = 0; q < size(); q++) {
      for (int j = 0; j < size(); j++) {
        shares[q] += weights[q] * values[q][j] * here[j];
      }
    }
    return shares;
  }

  /** The weights that integrate that interpolant from 0 to t. */
  double[] integration(double t) {
    double[] shares = new double[size()];
    for (int k = 0; k < size(); k++) {
      double[] at = interpolation(t * points[k]);
      for (int q = 0; q < size(); q++) {
        shares[q] += t * weights[k] * at[q];
      }
    }
    return shares;
  }
}
