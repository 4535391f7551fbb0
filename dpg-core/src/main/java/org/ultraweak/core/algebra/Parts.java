package org.ultraweak.core.algebra;

/** Loops over the first n entries of a column, whose two parts may end early. */
final class Parts {
  private Parts() {}

  /** y += (a + ib)(re + i im). */
  static void axpy(double a, double b, double[] re, double[] im, int n, Vector y) {
    axpy(a, re, n, y.re());
    axpy(b, re, n, y.im());
    axpy(-b, im, n, y.re());
    axpy(a, im, n, y.im());
  }

  /** The real part of (re + i im)ᴴ x. */
  static double dotRe(double[] re, double[] im, int n, Vector x) {
    return dot(re, n, x.re()) + dot(im, n, x.im());
  }

  /** The imaginary part of (re + i im)ᴴ x. */
  static double dotIm(double[] re, double[] im, int n, Vector x) {
    return dot(re, n, x.im()) - dot(im, n, x.re());
  }

  private static void axpy(double a, double[] x, int n, double[] y) {
    int end = a == 0 ? 0 : Math.min(n, x.length);
    for (int i = 0; i < end; i++) {
      y[i] += a * x[i];
    }
  }

  private static double dot(double[] x, int n, double[] y) {
    int end = Math.min(n, x.length);
    double even = 0;
    double odd = end % 2 == 0 ? 0 : x[end - 1] * y[end - 1];
    for (int i = 0; i + 1 < end; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return even + odd;
  }
}
