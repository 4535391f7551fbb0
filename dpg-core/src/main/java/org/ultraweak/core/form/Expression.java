package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * A scalar or a vector that is linear in some variables and their first derivatives, such as the
 * left side of an equation. Expressions are immutable.
 *
 * <p>A derivative may be multiplied only by a constant. Each {@code times} method throws a {@link
 * BadInputException} if the expression holds a derivative and the factor varies.
 */
public interface Expression extends Serializable {
  /** The terms whose sum this expression is. There is at least one. */
  List<Term> terms();

  /** The number of components. */
  default int size() {
    return terms().get(0).factor().rows();
  }

  /** The dimension of the space in which the variables live. */
  default int dimension() {
    return terms().get(0).variable().dimension();
  }

  /**
   * The sum.
   *
   * @throws BadInputException if the sizes differ
   */
  default Expression plus(Expression other) {
    if (size() != other.size()) {
      throw new BadInputException("cannot add " + other.size() + " components to " + size());
    }
    return new TermSum(Stream.concat(terms().stream(), other.terms().stream()).toList());
  }

  /**
   * The difference.
   *
   * @throws BadInputException if the sizes differ
   */
  default Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  /**
   * The matrix applied to this expression.
   *
   * @throws BadInputException unless the matrix has a column for each component
   */
  default Expression times(Tensor matrix) {
    return new TermSum(
        terms().stream()
            .map(t -> new Term(matrix.times(t.factor()), t.derivative(), t.variable()))
            .toList());
  }

  /** This expression times a scalar function. */
  default Expression times(Coefficient factor) {
    return times(Tensor.isotropic(size(), factor));
  }

  /** This expression times a complex number. */
  default Expression times(Complex factor) {
    return times(Coefficient.of(factor));
  }

  /** This expression times a real number. */
  default Expression times(double factor) {
    return times(Coefficient.of(factor));
  }

  /**
   * A number times a matrix times this expression, as in iωεE.
   *
   * @throws BadInputException unless the matrix has a column for each component
   */
  default Expression times(Complex factor, Tensor matrix) {
    return times(matrix).times(factor);
  }

  /**
   * One component, counted from 0, as a scalar.
   *
   * @throws BadInputException if there is no such component
   */
  default Expression component(int index) {
    if (index < 0 || index >= size()) {
      throw new BadInputException(
          "there is no component " + index + " among " + size() + ": they count from 0");
    }
    return times(Tensor.of(1, size(), (i, j) -> j == index ? Coefficient.ONE : Coefficient.ZERO));
  }
}
