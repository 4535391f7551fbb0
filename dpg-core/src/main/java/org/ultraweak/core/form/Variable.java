package org.ultraweak.core.form;

import java.util.List;

/**
 * An unknown of a system, or the test function of one of its equations. Systems that declare the
 * same variables in the same order can share them.
 *
 * @param name for messages and output
 * @param offset the place of its first component among those of all unknowns, or of all tests
 * @param size the number of components: 1, or the dimension
 * @param dimension that of the system
 * @param isTest whether it is a test function rather than an unknown
 */
public record Variable(String name, int offset, int size, int dimension, boolean isTest)
    implements Expression {
  @Override
  public List<Term> terms() {
    return List.of(new Term(Tensor.isotropic(size, Coefficient.ONE), Term.NO_DERIVATIVE, this));
  }
}
