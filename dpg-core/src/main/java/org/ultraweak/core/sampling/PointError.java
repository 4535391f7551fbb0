package org.ultraweak.core.sampling;

import java.util.Optional;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

/** A point at which a function differs from what a solver sees of it, and by how much. */
record PointError(Point point, double error) {
  static final PointError NONE = new PointError(new Point(0, 0, 0), 0);

  /** Empty if the error is negligible in a function of this range. */
  Optional<Warning> warning(Range range, Dependence dependence) {
    if (error == 0 || error <= range.negligible()) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            "unresolved-formula",
            "the cells do not resolve this formula near %s, where the solver misses it by %.2g."
                + " It jumps inside a cell, or has a feature too thin for one.",
            "Let cells and layers end at a jump, or make them smaller.",
            Sampling.place(point, dependence),
            error));
  }
}
