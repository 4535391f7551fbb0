package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * A matrix times a variable, Mu, or with a derivative along one axis: M ∂u or ∂(Mu).
 *
 * @param factor the matrix, with a column for each component of the variable
 * @param derivative the axis for M ∂u, the axis plus {@link #OF_PRODUCT} for ∂(Mu), or {@link
 *     #NO_DERIVATIVE}
 * @param variable an unknown or a test function
 */
public record Term(Tensor factor, int derivative, Variable variable) implements Serializable {
  /** Stands in place of an axis where the variable is not differentiated. */
  public static final int NO_DERIVATIVE = -1;

  /** Is added to the axis where the derivative acts on the factor too. */
  public static final int OF_PRODUCT = 3;

  /** Takes a constant factor out of the derivative. */
  public Term {
    if (derivative >= OF_PRODUCT && factor.dependence() == Dependence.CONSTANT) {
      derivative -= OF_PRODUCT;
    }
  }

  /** The axis of the derivative, whatever it acts on, or {@link #NO_DERIVATIVE}. */
  public int axis() {
    return derivative % OF_PRODUCT;
  }

  /** Whether the term is ∂(Mu), with an M that varies. */
  public boolean isOfProduct() {
    return derivative >= OF_PRODUCT;
  }

  /** The adjoint on a test: that of M ∂u is −∂(Mᴴv), and that of ∂(Mu) is −Mᴴ ∂v. */
  Term adjoint(Variable test) {
    if (derivative == NO_DERIVATIVE) {
      return new Term(factor.adjoint(), derivative, test);
    }
    int other = isOfProduct() ? axis() : axis() + OF_PRODUCT;
    return new Term(factor.adjoint().times(new Complex(-1)), other, test);
  }

  /** The matrix applied to this term. */
  Term times(Tensor matrix) {
    if (isOfProduct() && matrix.dependence() != Dependence.CONSTANT) {
      throw new BadInputException(
          "coefficients vary both inside and outside a derivative of "
              + variable.name()
              + ": divide the equation by the outer one, or make the inner product a variable of its own");
    }
    return new Term(matrix.times(factor), derivative, variable);
  }
}
