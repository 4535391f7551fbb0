package org.ultraweak.core.form;

import org.ultraweak.core.BadInputException;

/**
 * How the entries of a square tensor are stored as components. The number of components tells the
 * layout: 4 or 9 for a general tensor, and 3 in the plane or 6 for a symmetric one.
 */
record TensorLayout(int dimension, boolean symmetric) {
  /**
   * The layout of an operation's argument.
   *
   * @throws BadInputException if it is no tensor
   */
  static TensorLayout of(String operation, int size, int dimension) {
    if (!isTensor(size, dimension)) {
      throw new BadInputException(
          operation + " takes a tensor, not " + size + " components in dimension " + dimension);
    }
    return new TensorLayout(dimension, size < dimension * dimension);
  }

  static boolean isTensor(int size, int dimension) {
    return (size > 1 && size == dimension * dimension) || isSymmetric(size, dimension);
  }

  static boolean isSymmetric(int size, int dimension) {
    return size > 1 && size == dimension * (dimension + 1) / 2;
  }

  int size() {
    return symmetric ? dimension * (dimension + 1) / 2 : dimension * dimension;
  }

  /** The component that holds an entry. */
  int index(int row, int column) {
    if (row < 0 || column < 0 || row >= dimension || column >= dimension) {
      throw new BadInputException(
          "there is no entry (" + row + ", " + column + "): rows and columns count from 0");
    }
    if (!symmetric) {
      return row * dimension + column;
    }
    return row == column ? row : size() - row - column;
  }

  /** The matrix that gives this layout's components from another's, averaging where it must. */
  Tensor from(TensorLayout other) {
    double[][] sums = new double[size()][other.size()];
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        sums[index(i, j)][other.index(i, j)] += symmetric && i != j ? 0.5 : 1;
      }
    }
    return Tensor.of(size(), other.size(), (a, b) -> Coefficient.of(sums[a][b]));
  }

  /** The weight of each component in σ : τ, which is the number of entries that it stands for. */
  Tensor weights() {
    return Tensor.of(
        size(),
        size(),
        (a, b) -> Coefficient.of(!a.equals(b) ? 0 : symmetric && a >= dimension ? 2 : 1));
  }

  /** The stencil of the divergence, and of the product with a normal. */
  Derivatives.Stencil contraction() {
    return (i, d, c) -> index(i, d) == c ? 1 : 0;
  }
}
