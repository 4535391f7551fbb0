package org.ultraweak.core.form;

import java.util.List;
import org.ultraweak.core.BadInputException;

/**
 * An unknown of a system, or the test function of one of its equations. Systems that declare the
 * same variables in the same order can share them.
 *
 * @param name for messages and output
 * @param offset the place of its first component among those of all unknowns, or of all tests
 * @param size the number of components: 1, the dimension, or that of a {@linkplain TensorAlgebra
 *     tensor}
 * @param dimension that of the system
 * @param isTest whether it is a test function rather than an unknown
 */
public record Variable(String name, int offset, int size, int dimension, boolean isTest)
    implements Expression {
  @Override
  public List<Term> terms() {
    return List.of(new Term(Tensor.isotropic(size, Coefficient.ONE), Term.NO_DERIVATIVE, this));
  }

  /** Whether this is a tensor, general or symmetric. */
  public boolean isTensor() {
    return TensorLayout.isTensor(size, dimension);
  }

  /** Whether this is a symmetric tensor. */
  public boolean isSymmetricTensor() {
    return TensorLayout.isSymmetric(size, dimension);
  }

  /**
   * The component of a tensor that holds the entry in a row and a column, all counted from 0.
   *
   * @throws BadInputException if this is no tensor, or has no such entry
   */
  public int index(int row, int column) {
    return TensorLayout.of("an entry of " + name, size, dimension).index(row, column);
  }
}
