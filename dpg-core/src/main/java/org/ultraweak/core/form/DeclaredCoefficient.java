package org.ultraweak.core.form;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/** A function together with what it depends on. */
record DeclaredCoefficient(Coefficient function, Dependence dependence) implements Coefficient {
  /** Evaluates a constant once. */
  static Coefficient folded(Coefficient function, Dependence dependence) {
    return dependence == Dependence.CONSTANT
        ? Coefficient.of(function.at(new Point(0, 0, 0)))
        : new DeclaredCoefficient(function, dependence);
  }

  @Override
  public Complex at(Point point) {
    return function.at(point);
  }
}
