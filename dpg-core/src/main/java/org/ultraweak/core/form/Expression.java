package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * A scalar, a vector or a {@linkplain TensorAlgebra tensor} that is linear in some variables and
 * their first derivatives, such as the left side of an equation. Expressions are immutable.
 *
 * <p>A coefficient that varies may stand inside a derivative, as in div(bu), or outside, as in
 * b·∇u. Each {@code times} method throws a {@link BadInputException} if one term would have both.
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
      if (TensorLayout.isTensor(size(), dimension())
          && TensorLayout.isTensor(other.size(), dimension())) {
        return TensorAlgebra.general(this).plus(TensorAlgebra.general(other));
      }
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
    return new TermSum(terms().stream().map(t -> t.times(matrix)).toList());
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
    return times(Tensor.picking(index, size()));
  }
}
