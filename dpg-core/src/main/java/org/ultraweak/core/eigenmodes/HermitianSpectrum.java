package org.ultraweak.core.eigenmodes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * A = V diag(values) Vᴴ for a small Hermitian matrix. Jacobi's method keeps V unitary where values
 * repeat, which a general eigensolver does not.
 *
 * @param values in falling order
 * @param vectors column j belongs to value j
 */
public record HermitianSpectrum(double[] values, Matrix vectors) {
  /** A value below this share of the largest counts as zero. */
  private static final double ZERO = 1e-11;

  private static final int MOST_SWEEPS = 30;

  /** Of the Hermitian part (A + Aᴴ)/2 of a square matrix. */
  public static HermitianSpectrum of(Matrix matrix) {
    int n = matrix.rows();
    Matrix a = Matrices.combination(new double[] {0.5, 0.5}, List.of(matrix, matrix.adjoint()));
    Matrix v = Matrix.identity(n);
    double negligible =
        1e-16 * IntStream.range(0, n).mapToDouble(a::columnNorm).reduce(0, Math::hypot);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int q = 1; q < n; q++) {
        for (int p = 0; p < q; p++) {
          if (Math.abs(a.real(p, q)) + Math.abs(a.imaginary(p, q)) > negligible) {
            annihilate(a, v, p, q);
            changed = true;
          }
        }
      }
    }
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -a.real(j, j)))
            .mapToInt(j -> j)
            .toArray();
    return new HermitianSpectrum(
        IntStream.of(order).mapToDouble(j -> a.real(j, j)).toArray(), Matrices.columns(v, order));
  }

  /** The largest size of a value. */
  public double largest() {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** The vectors whose values have this sign: 1, 0 or −1. */
  public Matrix withSign(int sign) {
    return Matrices.columns(
        vectors, IntStream.range(0, values.length).filter(j -> sign(values[j]) == sign).toArray());
  }

  /** The sign of a value, where that of a negligible one is 0. */
  public int sign(double value) {
    return Math.abs(value) <= ZERO * largest() ? 0 : value > 0 ? 1 : -1;
  }

  /** The matrix function f(A). */
  public Matrix map(DoubleUnaryOperator function) {
    Matrix scaled =
        Matrices.of(
            vectors.rows(),
            values.length,
            j -> vectors.column(j).times(new Complex(function.applyAsDouble(values[j]))));
    return Matrices.product(scaled, vectors.adjoint());
  }

  /** Replaces A by JᴴAJ and V by VJ, where the plane rotation J makes the entry (p, q) zero. */
  private static void annihilate(Matrix a, Matrix v, int p, int q) {
    int n = a.rows();
    double size = Math.hypot(a.real(p, q), a.imaginary(p, q));
    double first = a.real(p, p);
    double second = a.real(q, q);
    double gap = (second - first) / (2 * size);
    double tangent = Math.copySign(1, gap) / (Math.abs(gap) + Math.hypot(gap, 1));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double sineRe = a.real(p, q) / size * tangent * cosine;
    double sineIm = a.imaginary(p, q) / size * tangent * cosine;
    rotate(v, p, q, cosine, sineRe, sineIm);
    rotate(a, p, q, cosine, sineRe, sineIm);
    // The rows p and q are the adjoints of those columns, but for the block that they share.
    for (int k = 0; k < n; k++) {
      boolean shared = k == p || k == q;
      double[] re = a.re(k, n);
      double[] im = a.im(k, n);
      re[p] = shared ? 0 : a.real(k, p);
      im[p] = shared ? 0 : -a.imaginary(k, p);
      re[q] = shared ? 0 : a.real(k, q);
      im[q] = shared ? 0 : -a.imaginary(k, q);
    }
    a.add(p, p, first - tangent * size, 0);
    a.add(q, q, second + tangent * size, 0);
  }

  /** Replaces the columns x and y by cx − s̄y and cy + sx. */
  private static void rotate(Matrix a, int p, int q, double c, double sRe, double sIm) {
    int n = a.rows();
    double[] xRe = a.re(p, n);
    double[] xIm = a.im(p, n);
    double[] yRe = a.re(q, n);
    double[] yIm = a.im(q, n);
    for (int k = 0; k < n; k++) {
      double re = xRe[k];
      double im = xIm[k];
      xRe[k] = c * re - sRe * yRe[k] - sIm * yIm[k];
      xIm[k] = c * im - sRe * yIm[k] + sIm * yRe[k];
      yRe[k] = c * yRe[k] + sRe * re - sIm * im;
      yIm[k] = c * yIm[k] + sRe * im + sIm * re;
    }
  }
}
