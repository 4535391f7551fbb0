package org.ultraweak.core.form;

import java.io.Serializable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * A matrix times a variable, or a constant matrix times its derivative along one axis.
 *
 * @param factor the matrix, with a column for each component of the variable
 * @param derivative the axis of the derivative, or {@link #NO_DERIVATIVE}
 * @param variable an unknown or a test function
 */
public record Term(Tensor factor, int derivative, Variable variable) implements Serializable {
  /** Stands in place of an axis where the variable is not differentiated. */
  public static final int NO_DERIVATIVE = -1;

  /**
   * Checks the factor.
   *
   * @throws BadInputException if the factor of a derivative is not constant
   */
  public Term {
    if (derivative != NO_DERIVATIVE && factor.dependence() != Dependence.CONSTANT) {
      throw new BadInputException(
          "the derivative of "
              + variable.name()
              + " needs a constant coefficient: divide the equation by it, or make the product a variable of its own");
    }
  }
}
