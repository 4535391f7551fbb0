package org.ultraweak.core.algebra;

import java.util.Arrays;

/**
 * Householder QR of a small real matrix, column by column. At the size of a plane element LAPACK
 * spends longer on its many short calls than on arithmetic, and cannot follow a staircase closely.
 */
final class SmallQr {
  private static final int MOST_COLUMNS = 128;

  private SmallQr() {}

  static boolean suits(Matrix a) {
    return a.columns() <= MOST_COLUMNS && a.rows() <= 2 * MOST_COLUMNS && a.isReal();
  }

  static Matrix triangularise(Matrix a) {
    int steps = Math.min(a.rows(), a.columns());
    double[][] columns = new double[a.columns()][];
    Arrays.setAll(columns, j -> Arrays.copyOf(a.re(j), a.rows()));
    int reach = 0;
    for (int j = 0; j < steps; j++) {
      reach = Math.max(reach, Math.max(j + 1, a.height(j)));
      double[] v = columns[j];
      double below = dot(v, v, j + 1, reach);
      if (below != 0) {
        double pivot = -Math.copySign(Math.sqrt(v[j] * v[j] + below), v[j]);
        v[j] -= pivot;
        double scale = 1 / (pivot * v[j]);
        for (int c = j + 1; c < columns.length; c++) {
          double[] x = columns[c];
          double factor = scale * dot(v, x, j, reach);
          for (int i = j; i < reach; i++) {
            x[i] += factor * v[i];
          }
        }
        v[j] = pivot;
      }
    }
    Matrix r = new Matrix(steps, columns.length);
    for (int j = 0; j < columns.length; j++) {
      r.setColumn(j, Arrays.copyOf(columns[j], Math.min(j + 1, steps)), r.im(j));
    }
    return r;
  }

  private static double dot(double[] x, double[] y, int from, int to) {
    double even = 0;
    double odd = (to - from) % 2 == 0 ? 0 : x[to - 1] * y[to - 1];
    for (int i = from; i + 1 < to; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return even + odd;
  }
}
