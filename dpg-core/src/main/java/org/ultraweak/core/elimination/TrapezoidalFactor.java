package org.ultraweak.core.elimination;

import java.io.Serializable;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * Rows [R₁ R₂], where R₁ is square and upper triangular.
 *
 * <p>The real and then the imaginary part of each column follow one another in one array, and may
 * end early. These rows are most of what a solution keeps, and a collector need not copy one large
 * array while all threads wait, as it must many small ones.
 */
public final class TrapezoidalFactor implements Serializable {
  private static final long serialVersionUID = 1;

  private final int rows;
  private final int[] start;
  private final double[] entries;

  /** The first rows of a matrix that is triangular in as many columns. */
  public TrapezoidalFactor(Matrix r, int rows) {
    this.rows = rows;
    start = new int[2 * r.columns() + 1];
    for (int part = 0; part + 1 < start.length; part++) {
      start[part + 1] = start[part] + Math.min(rows, part(r, part).length);
      if (start[part + 1] < 0) {
        throw new OutOfMemoryError("no array holds a factor of " + rows + " by " + r.columns());
      }
    }
    entries = new double[start[start.length - 1]];
    for (int part = 0; part + 1 < start.length; part++) {
      System.arraycopy(part(r, part), 0, entries, start[part], length(part));
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return start.length / 2;
  }

  /** The vector (x₁, x₂) with R₁x₁ + R₂x₂ = b, for given x₂. */
  public Vector backward(Vector b, Vector given) {
    Vector x = b.slice(0, columns());
    x.put(rows, given);
    double[] column = new double[rows];
    for (int j = columns() - 1; j >= 0; j--) {
      if (j < rows) {
        divide(x, j, 1);
      }
      subtract(2 * j, x.re()[j], x.im()[j], x, column);
      subtract(2 * j + 1, -x.im()[j], x.re()[j], x, column);
    }
    return x;
  }

  /** The vector (y, b₂ − R₂ᴴy) with R₁ᴴy = b₁. */
  public Vector forward(Vector b) {
    Vector y = b.slice(0, columns());
    // Until an entry is complex, half the inner products are zero.
    boolean real = true;
    for (int j = 0; j < columns(); j++) {
      y.re()[j] -= dot(2 * j, y.re()) + (real ? 0 : dot(2 * j + 1, y.im()));
      y.im()[j] -= (real ? 0 : dot(2 * j, y.im())) - dot(2 * j + 1, y.re());
      if (j < rows) {
        divide(y, j, -1);
        real &= y.im()[j] == 0;
      }
    }
    return y;
  }

  /** x −= (a + ib) times a part, above the diagonal. The copy lets the loop be vectorised. */
  private void subtract(int part, double a, double b, Vector x, double[] copy) {
    int n = a == 0 && b == 0 ? 0 : Math.min(length(part), part / 2);
    if (n == 0) {
      return;
    }
    System.arraycopy(entries, start[part], copy, 0, n);
    double[] re = x.re();
    double[] im = x.im();
    if (b == 0) {
      for (int i = 0; i < n; i++) {
        re[i] -= a * copy[i];
      }
      return;
    }
    for (int i = 0; i < n; i++) {
      double entry = copy[i];
      re[i] -= a * entry;
      im[i] -= b * entry;
    }
  }

  /** With a part, above the diagonal. Four sums run side by side. */
  private double dot(int part, double[] y) {
    int first = start[part];
    int n = Math.min(length(part), part / 2);
    double[] x = entries;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      s0 += x[first + i] * y[i];
      s1 += x[first + i + 1] * y[i + 1];
      s2 += x[first + i + 2] * y[i + 2];
      s3 += x[first + i + 3] * y[i + 3];
    }
    for (; i < n; i++) {
      s0 += x[first + i] * y[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Divides entry j by the pivot, or with sign −1 by its conjugate. */
  private void divide(Vector x, int j, int sign) {
    double a = j < length(2 * j) ? entries[start[2 * j] + j] : 0;
    double b = j < length(2 * j + 1) ? sign * entries[start[2 * j + 1] + j] : 0;
    double scale = 1 / (a * a + b * b);
    double re = x.re()[j];
    double im = x.im()[j];
    x.re()[j] = (re * a + im * b) * scale;
    x.im()[j] = (im * a - re * b) * scale;
  }

  private int length(int part) {
    return start[part + 1] - start[part];
  }

  private static double[] part(Matrix r, int part) {
    return part % 2 == 0 ? r.re(part / 2) : r.im(part / 2);
  }
}
