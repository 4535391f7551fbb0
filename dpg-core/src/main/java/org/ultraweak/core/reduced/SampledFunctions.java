package org.ultraweak.core.reduced;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/** Finite element functions, with samples whose Euclidean products are those of L². */
public record SampledFunctions(Matrix coefficients, Matrix values) {
  int count() {
    return coefficients.columns();
  }

  SampledFunctions times(Matrix mix, Algebra algebra) {
    return map(part -> algebra.multiply(part, mix));
  }

  SampledFunctions map(UnaryOperator<Matrix> change) {
    return new SampledFunctions(change.apply(coefficients), change.apply(values));
  }

  /** These less their projections on orthonormal others. */
  SampledFunctions without(SampledFunctions others, Algebra algebra) {
    SampledFunctions known = others.times(algebra.multiplyAdjoint(others.values, values), algebra);
    Complex minus = new Complex(-1);
    return new SampledFunctions(
        Matrices.sum(coefficients, minus, known.coefficients),
        Matrices.sum(values, minus, known.values));
  }

  /**
   * These orthonormal ones and what is new in one more, if that is longer than a bound.
   *
   * @param resampled gives a function anew from its coefficients. Where little is new, rounding
   *     parts the samples from the coefficients, and each further function would magnify that.
   */
  SampledFunctions with(
      SampledFunctions one,
      double least,
      UnaryOperator<SampledFunctions> resampled,
      Algebra algebra) {
    SampledFunctions rest = one.without(this, algebra).without(this, algebra);
    if (!(rest.values.columnNorm(0) > least)) {
      return this;
    }
    SampledFunctions unit = resampled.apply(rest.unit()).without(this, algebra).unit();
    return new SampledFunctions(
        Matrices.sideBySide(List.of(coefficients, unit.coefficients)),
        Matrices.sideBySide(List.of(values, unit.values)));
  }

  private SampledFunctions unit() {
    Complex factor = new Complex(1 / values.columnNorm(0));
    return map(part -> Matrices.scaled(factor, part));
  }
}
