package org.ultraweak.core.algebra;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Rearranges matrices, and multiplies those too small to be worth a library call. */
public final class Matrices {
  private static final double[] NONE = {};

  private Matrices() {}

  /** The matrix with these columns, sharing their arrays. Parts that are zero are left out. */
  public static Matrix of(int rows, List<Vector> columns) {
    Matrix matrix = new Matrix(rows, columns.size());
    for (int j = 0; j < columns.size(); j++) {
      matrix.setColumn(j, unlessZero(columns.get(j).re()), unlessZero(columns.get(j).im()));
    }
    return matrix;
  }

  /** The matrix whose column j is {@code column(j)}. */
  public static Matrix of(int rows, int columns, IntFunction<Vector> column) {
    return of(rows, IntStream.range(0, columns).mapToObj(column).toList());
  }

  /** The chosen columns, sharing their arrays. */
  public static Matrix columns(Matrix a, int... chosen) {
    Matrix some = new Matrix(a.rows(), chosen.length);
    for (int j = 0; j < chosen.length; j++) {
      some.setColumn(j, a.re(chosen[j]), a.im(chosen[j]));
    }
    return some;
  }

  /** A copy of the chosen rows. */
  public static Matrix rows(Matrix a, int... chosen) {
    Matrix some = new Matrix(chosen.length, a.columns());
    for (int j = 0; j < a.columns(); j++) {
      some.setColumn(j, pick(a.re(j), chosen), pick(a.im(j), chosen));
    }
    return some;
  }

  /** One or more matrices of equal width, each below the one before. */
  public static Matrix stacked(List<Matrix> blocks) {
    Matrix all = new Matrix(blocks.stream().mapToInt(Matrix::rows).sum(), blocks.get(0).columns());
    int top = 0;
    for (Matrix block : blocks) {
      all.add(top, 0, Complex.ONE, block);
      top += block.rows();
    }
    return all;
  }

  /**
   * One or more matrices of equal height, each to the right of the one before, sharing their
   * arrays.
   */
  public static Matrix sideBySide(List<Matrix> blocks) {
    Matrix all = new Matrix(blocks.get(0).rows(), blocks.stream().mapToInt(Matrix::columns).sum());
    int column = 0;
    for (Matrix block : blocks) {
      for (int j = 0; j < block.columns(); j++) {
        all.setColumn(column++, block.re(j), block.im(j));
      }
    }
    return all;
  }

  /** Σ factors[k] · terms[k], over one or more terms of equal size. Further factors are unused. */
  public static Matrix combination(double[] factors, List<Matrix> terms) {
    Matrix sum = new Matrix(terms.get(0).rows(), terms.get(0).columns());
    for (int k = 0; k < terms.size(); k++) {
      Matrix term = terms.get(k);
      for (int j = 0; j < sum.columns() && factors[k] != 0; j++) {
        if (term.re(j).length > 0) {
          axpy(factors[k], term.re(j), sum.re(j, sum.rows()));
        }
        if (term.im(j).length > 0) {
          axpy(factors[k], term.im(j), sum.im(j, sum.rows()));
        }
      }
    }
    return sum;
  }

  /** Adds factor times row i of a block to row {@code rows[i]} of the target. */
  public static void addRows(Matrix target, int[] rows, double factor, Matrix block) {
    for (int j = 0; j < block.columns(); j++) {
      if (block.re(j).length > 0) {
        spread(factor, block.re(j), rows, target.re(j, target.rows()));
      }
      if (block.im(j).length > 0) {
        spread(factor, block.im(j), rows, target.im(j, target.rows()));
      }
    }
  }

  /** The product AB, in plain Java. */
  public static Matrix product(Matrix a, Matrix b) {
    int n = a.rows();
    Matrix c = new Matrix(n, b.columns());
    for (int j = 0; j < b.columns(); j++) {
      for (int k = 0; k < b.height(j); k++) {
        double x = b.real(k, j);
        double y = b.imaginary(k, j);
        if (x != 0 && a.re(k).length > 0) {
          axpy(x, a.re(k), c.re(j, n));
        }
        if (x != 0 && a.im(k).length > 0) {
          axpy(x, a.im(k), c.im(j, n));
        }
        if (y != 0 && a.re(k).length > 0) {
          axpy(y, a.re(k), c.im(j, n));
        }
        if (y != 0 && a.im(k).length > 0) {
          axpy(-y, a.im(k), c.re(j, n));
        }
      }
    }
    return c;
  }

  /** A + factor · B. */
  public static Matrix sum(Matrix a, Complex factor, Matrix b) {
    Matrix sum = a.block(0, a.rows(), 0, a.columns());
    sum.add(0, 0, factor, b);
    return sum;
  }

  /** factor · A. */
  public static Matrix scaled(Complex factor, Matrix a) {
    return sum(new Matrix(a.rows(), a.columns()), factor, a);
  }

  private static void axpy(double a, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += a * x[i];
    }
  }

  private static void spread(double factor, double[] from, int[] places, double[] to) {
    for (int i = 0; i < from.length; i++) {
      to[places[i]] += factor * from[i];
    }
  }

  private static double[] pick(double[] part, int[] chosen) {
    double[] picked = part.length == 0 ? NONE : new double[chosen.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = chosen[i] < part.length ? part[chosen[i]] : 0;
    }
    return picked;
  }

  private static double[] unlessZero(double[] part) {
    for (double entry : part) {
      if (entry != 0) {
        return part;
      }
    }
    return NONE;
  }
}
