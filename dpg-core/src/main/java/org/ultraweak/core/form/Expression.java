package org.ultraweak.core.form;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/** A scalar or a vector that is linear in some variables and their first derivatives. */
public interface Expression extends Serializable {
  List<Term> terms();

  /** The number of components. */
  default int size() {
    return terms().get(0).factor().rows();
  }

  default int dimension() {
    return terms().get(0).variable().dimension();
  }

  default Expression plus(Expression other) {
    if (size() != other.size()) {
      throw new BadInputException("cannot add " + other.size() + " components to " + size());
    }
    return new TermSum(Stream.concat(terms().stream(), other.terms().stream()).toList());
  }

  default Expression minus(Expression other) {
    return plus(other.times(-1));
  }

  /** The matrix applied to this expression. */
  default Expression times(Tensor matrix) {
    return new TermSum(
        terms().stream()
            .map(t -> new Term(matrix.times(t.factor()), t.derivative(), t.variable()))
            .toList());
  }

  default Expression times(Coefficient factor) {
    return times(Tensor.isotropic(size(), factor));
  }

  default Expression times(Complex factor) {
    return times(Coefficient.of(factor));
  }

  default Expression times(double factor) {
    return times(Coefficient.of(factor));
  }

  default Expression times(Complex factor, Tensor matrix) {
    return times(matrix).times(factor);
  }

  default Expression component(int index) {
    if (index < 0 || index >= size()) {
      throw new BadInputException(
          "there is no component " + index + " among " + size() + ": they count from 0");
    }
    return times(Tensor.of(1, size(), (i, j) -> j == index ? Coefficient.ONE : Coefficient.ZERO));
  }
}
