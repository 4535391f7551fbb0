package org.ultraweak.core.ports;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A = V diag(values) Vᴴ for a small Hermitian matrix. Jacobi's method keeps V unitary where values
 * repeat, which a general eigensolver does not.
 */
record HermitianSpectrum(double[] values, Matrix vectors) {
  /** A value below this share of the largest counts as zero. */
  static final double ZERO = 1e-11;

  private static final int MOST_SWEEPS = 30;

  /** Of the Hermitian part of a square matrix. */
  static HermitianSpectrum of(Matrix matrix) {
    int n = matrix.rows();
    Matrix a = Matrices.combination(new double[] {0.5, 0.5}, List.of(matrix, matrix.adjoint()));
    Matrix v = Matrix.identity(n);
    double negligible = 1e-16 * SmallMatrices.norm(a);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int q = 1; q < n; q++) {
        for (int p = 0; p < q; p++) {
          double size = Math.hypot(a.real(p, q), a.imaginary(p, q));
          if (size > negligible) {
            double gap = (a.real(q, q) - a.real(p, p)) / (2 * size);
            double tangent = Math.copySign(1, gap) / (Math.abs(gap) + Math.hypot(gap, 1));
            double cosine = 1 / Math.hypot(tangent, 1);
            Complex sine = a.get(p, q).multiply(tangent * cosine / size);
            rotate(v, p, q, cosine, sine);
            rotate(a, p, q, cosine, sine);
            a = a.adjoint();
            rotate(a, p, q, cosine, sine);
            changed = true;
          }
        }
      }
    }
    double[] values = new double[n];
    for (int j = 0; j < n; j++) {
      values[j] = a.real(j, j);
    }
    return new HermitianSpectrum(values, v);
  }

  double largest() {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** The vectors whose values have this sign: 1, 0 or −1. */
  Matrix withSign(int sign) {
    return Matrices.columns(
        vectors, IntStream.range(0, values.length).filter(j -> sign(values[j]) == sign).toArray());
  }

  /** The sign of a value, where that of a negligible one is 0. */
  int sign(double value) {
    return Math.abs(value) <= ZERO * largest() ? 0 : value > 0 ? 1 : -1;
  }

  /** The matrix function f(A). */
  Matrix map(DoubleUnaryOperator function) {
    Matrix scaled =
        Matrices.product(
            vectors, SmallMatrices.diagonal(Arrays.stream(values).map(function).toArray()));
    return Matrices.product(scaled, vectors.adjoint());
  }

  private static void rotate(Matrix a, int p, int q, double cosine, Complex sine) {
    Vector first = a.column(p).times(new Complex(cosine));
    Vector second = a.column(q).times(new Complex(cosine));
    first.add(sine.conjugate().negate(), a.column(q));
    second.add(sine, a.column(p));
    a.setColumn(p, first.re(), first.im());
    a.setColumn(q, second.re(), second.im());
  }
}
