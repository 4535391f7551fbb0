package org.ultraweak.scattering.meshing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arc that a mesh must follow, with the regions on its two sides.
 *
 * @param right null on the mesh's boundary
 * @param rigid whether it must stay one edge, as a side that is paired with another does
 */
record ConstraintArc(Arc arc, String name, String left, @Nullable String right, boolean rigid) {
  double[] at(double t) {
    return new double[] {arc.at(0, t), arc.at(1, t)};
  }

  List<ConstraintArc> halves() {
    return rigid
        ? List.of(this)
        : List.of(
            new ConstraintArc(arc.part(-1, 0), name, left, right, false),
            new ConstraintArc(arc.part(0, 1), name, left, right, false));
  }
}
