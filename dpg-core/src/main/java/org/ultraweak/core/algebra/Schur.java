package org.ultraweak.core.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.NumericalException;

/**
 * The complex Schur form A = Z T Zᴴ by plane rotations: reduction to Hessenberg form, then the
 * implicit QR iteration with Wilkinson's shift (Golub and Van Loan, Matrix Computations, ch. 7).
 */
final class Schur {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int SWEEPS_PER_VALUE = 100;

  private final int size;
  private final Vector[] t;
  private final Vector[] z;
  private final double norm;

  Schur(Matrix a) {
    size = a.rows();
    Matrix identity = Matrix.identity(size);
    t = IntStream.range(0, size).mapToObj(a::column).toArray(Vector[]::new);
    z = IntStream.range(0, size).mapToObj(identity::column).toArray(Vector[]::new);
    norm = Math.sqrt(Arrays.stream(t).mapToDouble(Vector::normSquared).sum() / size);
    for (int j = 0; j + 2 < size; j++) {
      for (int i = size - 2; i > j; i--) {
        rotate(i, t[j].get(i), t[j].get(i + 1), j, size);
      }
    }
    for (int last = size - 1; last > 0; last--) {
      for (int sweeps = 0, first = split(last); first < last; first = split(last)) {
        if (++sweeps > SWEEPS_PER_VALUE) {
          throw new NumericalException("the eigenvalues of a dense matrix did not converge");
        }
        sweep(first, last, shift(last, sweeps));
      }
    }
  }

  Eigensystem eigensystem() {
    return new Eigensystem(
        IntStream.range(0, size).mapToObj(j -> t[j].get(j)).toList(),
        Matrices.of(size, size, this::eigenvector));
  }

  /** Back substitution. Gaps at the level of rounding are widened, for repeated eigenvalues. */
  private Vector eigenvector(int j) {
    Vector rest = t[j].slice(0, j);
    Vector x = z[j].slice(0, size);
    double least = Math.max(Double.MIN_NORMAL, 8 * EPSILON * norm);
    for (int i = j - 1; i >= 0; i--) {
      Complex gap = t[j].get(j).subtract(t[i].get(i));
      Complex y = rest.get(i).divide(gap.abs() < least ? new Complex(least) : gap);
      rest.add(y, t[i]);
      x.add(y, z[i]);
    }
    return x.times(new Complex(1 / Math.sqrt(x.normSquared())));
  }

  /** The first row of the unreduced block that ends in the given one. */
  private int split(int last) {
    for (int i = last; i > 0; i--) {
      if (t[i - 1].get(i).abs() <= EPSILON * norm) {
        t[i - 1].set(i, Complex.ZERO);
        return i;
      }
    }
    return 0;
  }

  private Complex shift(int last, int sweeps) {
    Complex corner = t[last].get(last);
    Complex below = t[last - 1].get(last);
    if (sweeps % 10 == 0) {
      return corner.add(new Complex(0.7, 0.4).multiply(below.abs())); // breaks a cycle
    }
    Complex half = t[last - 1].get(last - 1).subtract(corner).divide(2);
    Complex root = half.multiply(half).add(below.multiply(t[last].get(last - 1))).sqrt();
    Complex plus = half.add(root);
    Complex minus = half.subtract(root);
    return corner.add(plus.abs() < minus.abs() ? plus : minus);
  }

  private void sweep(int first, int last, Complex shift) {
    for (int i = first; i < last; i++) {
      int j = Math.max(first, i - 1);
      Complex top = i == first ? t[j].get(i).subtract(shift) : t[j].get(i);
      rotate(i, top, t[j].get(i + 1), j, Math.min(i + 2, last) + 1);
    }
  }

  /** The similarity in rows and columns i and i + 1 whose rotation takes (a, b) to (r, 0). */
  private void rotate(int i, Complex a, Complex b, int fromColumn, int rows) {
    if (b.abs() == 0) {
      return;
    }
    double length = Math.hypot(a.abs(), b.abs());
    double c = a.abs() / length;
    Complex s = (c == 0 ? Complex.ONE : a.divide(a.abs())).multiply(b.conjugate()).divide(length);
    for (int j = fromColumn; j < size; j++) {
      turn(c, s.getReal(), s.getImaginary(), t[j], i, t[j], i + 1);
    }
    for (int k = 0; k < rows; k++) {
      turn(c, s.getReal(), -s.getImaginary(), t[i], k, t[i + 1], k);
    }
    for (int k = 0; k < size; k++) {
      turn(c, s.getReal(), -s.getImaginary(), z[i], k, z[i + 1], k);
    }
  }

  /** (x, y) ← (cx + sy, cy − s̄x). */
  private static void turn(double c, double sr, double si, Vector x, int i, Vector y, int j) {
    double xr = x.re()[i];
    double xi = x.im()[i];
    double yr = y.re()[j];
    double yi = y.im()[j];
    x.re()[i] = c * xr + sr * yr - si * yi;
    x.im()[i] = c * xi + sr * yi + si * yr;
    y.re()[j] = c * yr - sr * xr - si * xi;
    y.im()[j] = c * yi - sr * xi + si * xr;
  }
}
