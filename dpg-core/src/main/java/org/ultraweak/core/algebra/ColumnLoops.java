package org.ultraweak.core.algebra;

/** Loops over the first n entries of a column, whose two parts may end early. */
final class ColumnLoops {
  private ColumnLoops() {}

  /** y += (a + ib)(re + i im). */
  static void axpy(double a, double b, double[] re, double[] im, int n, Vector y) {
    axpy(re, n, a, y.re(), b, y.im());
    axpy(im, n, -b, y.re(), a, y.im());
  }

  /** The real part of (re + i im)ᴴ x. */
  static double dotRe(double[] re, double[] im, int n, Vector x) {
    return dot(re, n, x.re()) + dot(im, n, x.im());
  }

  /** The imaginary part of (re + i im)ᴴ x. */
  static double dotIm(double[] re, double[] im, int n, Vector x) {
    return dot(re, n, x.im()) - dot(im, n, x.re());
  }

  /** Reads x once for both sums, since memory sets the pace. */
  private static void axpy(double[] x, int n, double a, double[] y, double b, double[] z) {
    int end = a == 0 && b == 0 ? 0 : Math.min(n, x.length);
    if (b == 0) {
      for (int i = 0; i < end; i++) {
        y[i] += a * x[i];
      }
      return;
    }
    for (int i = 0; i < end; i++) {
      double entry = x[i];
      y[i] += a * entry;
      z[i] += b * entry;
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
