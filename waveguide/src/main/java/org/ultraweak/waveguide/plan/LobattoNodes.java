package org.ultraweak.waveguide.plan;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.complex.Complex;

/** The Chebyshev–Lobatto points of an interval, at which local wavenumbers are interpolated. */
public record LobattoNodes(double[] points) {
  /** So many rising points, with both ends exactly among them; one if the ends coincide. */
  public static LobattoNodes between(double from, double to, int count) {
    DoubleUnaryOperator inside =
        k -> from + (to - from) * (1 - Math.cos(Math.PI * k / (count - 1))) / 2;
    return new LobattoNodes(
        to - from <= 1e-9 * Math.abs(to)
            ? new double[] {from}
            : IntStream.range(0, count)
                .mapToDouble(k -> k == count - 1 ? to : inside.applyAsDouble(k))
                .toArray());
  }

  /** The value at x of the polynomial that has these values at the points. */
  public Complex interpolate(Complex[] values, double x) {
    if (points.length == 1) {
      return values[0];
    }
    double[] re = IntStream.range(0, points.length).mapToDouble(k -> values[k].getReal()).toArray();
    double[] im =
        IntStream.range(0, points.length).mapToDouble(k -> values[k].getImaginary()).toArray();
    return new Complex(
        PolynomialFunctionLagrangeForm.evaluate(points, re, x),
        PolynomialFunctionLagrangeForm.evaluate(points, im, x));
  }

  /** About the error of that polynomial: the size of its last two Chebyshev coefficients. */
  public double error(Complex[] values) {
    int n = points.length - 1;
    double error = 0;
    for (int degree = n - 1; degree <= n && n > 1; degree++) {
      Complex sum = Complex.ZERO;
      for (int k = 0; k <= n; k++) {
        sum =
            sum.add(
                values[k].multiply((k % n == 0 ? 1 : 2) * Math.cos(Math.PI * degree * k / n) / n));
      }
      error += sum.abs();
    }
    return error;
  }

  /** The point that is nearest to x. */
  public double nearest(double x) {
    double nearest = points[0];
    for (double point : points) {
      nearest = Math.abs(point - x) < Math.abs(nearest - x) ? point : nearest;
    }
    return nearest;
  }
}
