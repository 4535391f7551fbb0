package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The effective material of thin layers of two materials a and b, in fractions f and 1 − f.
 * Tangential E and H and normal D and B are continuous, so with Δ = χ_a − χ_b and the 6 by 2 matrix
 * N = diag(n, n),
 *
 * <pre>χ = f χ_a + (1 − f) χ_b − f (1 − f) Δ N S⁻¹ Nᵀ Δ,   S = 1 + Nᵀ((1 − f) χ_a + f χ_b) N.</pre>
 *
 * A scalar ε gets its mean along the layers and its harmonic mean across them.
 */
final class Laminate {
  private Laminate() {}

  /** Gives the plain mean if the normal is zero or the layers resonate (S is singular). */
  static double[] of(double[] a, double[] b, double f, Vector3D normal) {
    double[] n = normal.toArray();
    double[] mean = combine(f, a, 1 - f, b);
    double[] swapped = combine(1 - f, a, f, b);
    double[] delta = combine(1, a, -1, b);
    Complex[][] s = {{Complex.ONE, Complex.ZERO}, {Complex.ZERO, Complex.ONE}};
    for (int row = 0; row < 6; row++) {
      for (int block = 0; block < 2; block++) {
        Complex term = project(swapped, 6 * row + 3 * block, 1, n).multiply(n[row % 3]);
        s[row / 3][block] = s[row / 3][block].add(term);
      }
    }
    Complex determinant = s[0][0].multiply(s[1][1]).subtract(s[0][1].multiply(s[1][0]));
    if (determinant.abs() < 1e-9) {
      return mean;
    }
    Complex scale = determinant.reciprocal().multiply(f * (1 - f));
    for (int column = 0; column < 6; column++) {
      Complex d = project(delta, column, 6, n).multiply(scale);
      Complex m = project(delta, 18 + column, 6, n).multiply(scale);
      Complex electric = s[1][1].multiply(d).subtract(s[0][1].multiply(m));
      Complex magnetic = s[0][0].multiply(m).subtract(s[1][0].multiply(d));
      for (int row = 0; row < 6; row++) {
        Complex change =
            project(delta, 6 * row, 1, n)
                .multiply(electric)
                .add(project(delta, 6 * row + 3, 1, n).multiply(magnetic));
        mean[12 * row + 2 * column] -= change.getReal();
        mean[12 * row + 2 * column + 1] -= change.getImaginary();
      }
    }
    return mean;
  }

  /** The product of n with three entries of a row (stride 1) or a column (stride 6). */
  private static Complex project(double[] matrix, int first, int stride, double[] n) {
    double re = 0;
    double im = 0;
    for (int d = 0; d < 3; d++) {
      re += n[d] * matrix[2 * (first + d * stride)];
      im += n[d] * matrix[2 * (first + d * stride) + 1];
    }
    return new Complex(re, im);
  }

  private static double[] combine(double s, double[] a, double t, double[] b) {
    double[] sum = new double[a.length];
    for (int j = 0; j < sum.length; j++) {
      sum[j] = s * a[j] + t * b[j];
    }
    return sum;
  }
}
