package org.ultraweak.core.form;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/**
 * Two coefficients added or multiplied, kept apart so that {@link GradientFactors} can see both.
 */
record SumOrProduct(Coefficient left, Coefficient right, boolean isProduct) implements Coefficient {
  static Coefficient of(Coefficient left, Coefficient right, boolean isProduct) {
    return DeclaredCoefficient.from(new SumOrProduct(left, right, isProduct), left, right);
  }

  @Override
  public Complex at(Point point) {
    return apply(left.at(point), right.at(point));
  }

  Complex apply(Complex a, Complex b) {
    return isProduct ? a.multiply(b) : a.add(b);
  }
}
