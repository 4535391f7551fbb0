package org.ultraweak.core.galerkin;

import java.util.List;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.geometry.Point;

/**
 * The quadrature points of one element or boundary side.
 *
 * @param weights in physical area or length
 * @param normals on a side, the outward unit normal {nx, ny} at each point
 * @param values a column for each function, with component c at point k in row c · points + k
 */
public record Quadrature(
    int element, List<Point> points, double[] weights, List<double[]> normals, Matrix values) {
  /** The same points with other functions. */
  public Quadrature with(Matrix others) {
    return new Quadrature(element, points, weights, normals, others);
  }

  /** The values of M(x) f(x) for each function f, given M at each point. */
  public Matrix transformed(List<Matrix> factors, boolean weighted) {
    int n = points.size();
    int rows = factors.get(0).rows();
    Matrix image = new Matrix(rows * n, values.columns());
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < factors.get(0).columns(); c++) {
        Matrix entry = new Matrix(n, 1);
        for (int k = 0; k < n; k++) {
          double w = weighted ? weights[k] : 1;
          entry.add(k, 0, w * factors.get(k).real(r, c), w * factors.get(k).imaginary(r, c));
        }
        for (int j = 0; entry.height(0) > 0 && j < values.columns(); j++) {
          accumulate(entry.re(0), values.re(j), c * n, 1, image, j, false, r * n);
          accumulate(entry.im(0), values.im(j), c * n, -1, image, j, false, r * n);
          accumulate(entry.re(0), values.im(j), c * n, 1, image, j, true, r * n);
          accumulate(entry.im(0), values.re(j), c * n, 1, image, j, true, r * n);
        }
      }
    }
    return image;
  }

  /** ∫ fᵢᴴ M(x) fⱼ for all pairs of the functions, given M at each point. */
  public Matrix form(List<Matrix> factors, Algebra algebra) {
    return algebra.multiplyAdjoint(values, transformed(factors, true));
  }

  private static void accumulate(
      double[] a, double[] x, int from, int sign, Matrix to, int j, boolean imaginary, int row) {
    int n = Math.min(a.length, x.length - from);
    if (n > 0) {
      double[] y = imaginary ? to.im(j, to.rows()) : to.re(j, to.rows());
      for (int k = 0; k < n; k++) {
        y[row + k] += sign * a[k] * x[from + k];
      }
    }
  }
}
