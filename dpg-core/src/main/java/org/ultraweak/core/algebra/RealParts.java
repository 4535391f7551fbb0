package org.ultraweak.core.algebra;

import java.util.function.UnaryOperator;

/** Lets a real operation from the left act on a complex matrix, part by part. */
final class RealParts {
  private RealParts() {}

  /**
   * Applies the operation to the real matrix of all non-zero parts, and pairs the results again.
   */
  static Matrix apply(Matrix a, int resultRows, UnaryOperator<Matrix> operation) {
    double[] none = {};
    int count = 0;
    for (int j = 0; j < a.columns(); j++) {
      count += Integer.signum(a.re(j).length) + Integer.signum(a.im(j).length);
    }
    if (count == 0) {
      return new Matrix(resultRows, a.columns());
    }
    Matrix parts = new Matrix(a.rows(), count);
    for (int j = 0, k = 0; j < a.columns(); j++) {
      if (a.re(j).length > 0) {
        parts.setColumn(k++, a.re(j), none);
      }
      if (a.im(j).length > 0) {
        parts.setColumn(k++, a.im(j), none);
      }
    }
    Matrix image = operation.apply(parts);
    Matrix result = new Matrix(image.rows(), a.columns());
    for (int j = 0, k = 0; j < a.columns(); j++) {
      double[] re = a.re(j).length > 0 ? image.re(k++) : none;
      double[] im = a.im(j).length > 0 ? image.re(k++) : none;
      result.setColumn(j, re, im);
    }
    return result;
  }

  /**
   * Whether a real QR of the parts serves: each pivot column must be purely real or imaginary to
   * stay triangular, and each other column that is not costs an extra row.
   */
  static boolean suitQr(Matrix a, int pivots) {
    int mixed = 0;
    for (int j = 0; j < a.columns(); j++) {
      boolean both = a.re(j).length > 0 && a.im(j).length > 0;
      if (j < pivots && (both || a.height(j) == 0)) {
        return false;
      }
      mixed += both ? 1 : 0;
    }
    return mixed <= 1 + a.columns() / 3;
  }
}
