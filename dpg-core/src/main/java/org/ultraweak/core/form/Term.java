package org.ultraweak.core.form;

import java.io.Serializable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/** A matrix times a variable, or a constant matrix times its derivative along one axis. */
public record Term(Tensor factor, int derivative, Variable variable) implements Serializable {
  public static final int NO_DERIVATIVE = -1;

  public Term {
    if (derivative != NO_DERIVATIVE && factor.dependence() != Dependence.CONSTANT) {
      throw new BadInputException(
          "the derivative of "
              + variable.name()
              + " needs a constant coefficient: divide the equation by it, or make the product a variable of its own");
    }
  }
}
