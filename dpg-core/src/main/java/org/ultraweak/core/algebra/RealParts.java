package org.ultraweak.core.algebra;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lets a real operation from the left act on a complex matrix, part by part. */
final class RealParts {
  private RealParts() {}

  /**
   * Applies the operation to the real matrix of all non-zero parts, and pairs the results again.
   */
  static Matrix apply(Matrix a, int resultRows, UnaryOperator<Matrix> operation) {
    // Only these are read afterwards, so that a collection during the operation can drop A.
    int columns = a.columns();
    int[] present = IntStream.range(0, 2 * columns).filter(k -> part(a, k).length > 0).toArray();
    if (present.length == 0) {
      return new Matrix(resultRows, columns);
    }
    Matrix parts = new Matrix(a.rows(), present.length);
    for (int k = 0; k < present.length; k++) {
      parts.setColumn(k, part(a, present[k]), parts.im(k));
    }
    Matrix image = operation.apply(parts);
    Matrix result = new Matrix(image.rows(), columns);
    for (int k = 0; k < present.length; k++) {
      int j = present[k] / 2;
      boolean real = present[k] % 2 == 0;
      result.setColumn(j, real ? image.re(k) : result.re(j), real ? result.im(j) : image.re(k));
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

  private static double[] part(Matrix a, int number) {
    return number % 2 == 0 ? a.re(number / 2) : a.im(number / 2);
  }
}
