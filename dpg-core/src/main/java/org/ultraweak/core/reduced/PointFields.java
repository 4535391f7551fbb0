package org.ultraweak.core.reduced;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ultraweak.core.algebra.Matrix;

/**
 * Products with fields that are sampled at the P quadrature points of a section. A field is a
 * column, with component c at point q in row c · P + q.
 */
final class PointFields {
  private PointFields() {}

  /** A small matrix applied at every point. Its columns past the fields' components are unused. */
  static Matrix mapped(Matrix map, Matrix fields, int points) {
    Matrix image = new Matrix(map.rows() * points, fields.columns());
    for (int i = 0; i < map.rows(); i++) {
      for (int c = 0; c < Math.min(map.columns(), fields.rows() / points); c++) {
        double[] re = filled(map.real(i, c), points);
        double[] im = filled(map.imaginary(i, c), points);
        accumulate(re, im, fields, c * points, image, i * points);
      }
    }
    return image;
  }

  /** W · fields, for a W with a row for each point and a column for each of its entries by rows. */
  static Matrix weighted(Matrix weight, Matrix fields) {
    int points = weight.rows();
    int m = fields.rows() / points;
    Matrix image = new Matrix(fields.rows(), fields.columns());
    for (int k = 0; k < m * m; k++) {
      accumulate(weight.re(k), weight.im(k), fields, k % m * points, image, k / m * points);
    }
    return image;
  }

  /** The first so many components, each times a factor at its point. */
  static Matrix leading(int components, double[] factors, Matrix fields) {
    Matrix image = new Matrix(components * factors.length, fields.columns());
    for (int c = 0; c < components; c++) {
      accumulate(factors, new double[0], fields, c * factors.length, image, c * factors.length);
    }
    return image;
  }

  private static double[] filled(double value, int points) {
    double[] all = new double[value == 0 ? 0 : points];
    Arrays.fill(all, value);
    return all;
  }

  private static void accumulate(
      double[] re, double[] im, Matrix fields, int from, Matrix image, int to) {
    for (int j = 0; j < fields.columns(); j++) {
      int column = j;
      Supplier<double[]> real = () -> image.re(column, image.rows());
      Supplier<double[]> imaginary = () -> image.im(column, image.rows());
      accumulate(1, re, fields.re(j), from, real, to);
      accumulate(-1, im, fields.im(j), from, real, to);
      accumulate(1, re, fields.im(j), from, imaginary, to);
      accumulate(1, im, fields.re(j), from, imaginary, to);
    }
  }

  /** The target is made only if something is added, so that real columns stay real. */
  private static void accumulate(
      double sign, double[] a, double[] x, int from, Supplier<double[]> target, int to) {
    int n = Math.min(a.length, x.length - from);
    if (n > 0) {
      double[] y = target.get();
      for (int q = 0; q < n; q++) {
        y[to + q] += sign * a[q] * x[from + q];
      }
    }
  }
}
