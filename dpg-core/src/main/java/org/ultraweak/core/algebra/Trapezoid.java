package org.ultraweak.core.algebra;

/** Substitution with rows [R₁ R₂], where R₁ is square and upper triangular. */
public final class Trapezoid {
  private Trapezoid() {}

  /** The vector (x₁, x₂) with R₁x₁ + R₂x₂ = b, for given x₂. */
  public static Vector backward(Matrix r, Vector b, Vector given) {
    int n = r.rows();
    Vector x = b.slice(0, r.columns());
    x.put(n, given);
    double[] re = x.re();
    double[] im = x.im();
    for (int j = r.columns() - 1; j >= 0; j--) {
      if (j < n) {
        divide(x, j, r.real(j, j), r.imaginary(j, j));
      }
      Parts.axpy(-re[j], -im[j], r.re(j), r.im(j), Math.min(j, n), x);
    }
    return x;
  }

  /** The vector (y, b₂ − R₂ᴴy) with R₁ᴴy = b₁. */
  public static Vector forward(Matrix r, Vector b) {
    int n = r.rows();
    Vector y = b.slice(0, r.columns());
    for (int j = 0; j < r.columns(); j++) {
      y.re()[j] -= Parts.dotRe(r.re(j), r.im(j), Math.min(j, n), y);
      y.im()[j] -= Parts.dotIm(r.re(j), r.im(j), Math.min(j, n), y);
      if (j < n) {
        divide(y, j, r.real(j, j), -r.imaginary(j, j));
      }
    }
    return y;
  }

  private static void divide(Vector x, int j, double a, double b) {
    double scale = 1 / (a * a + b * b);
    double re = x.re()[j];
    double im = x.im()[j];
    x.re()[j] = (re * a + im * b) * scale;
    x.im()[j] = (im * a - re * b) * scale;
  }
}
