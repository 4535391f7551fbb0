package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.function.Predicate;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Slab.Extent;
import org.ultraweak.core.solve.Solution;

/** The way down a tree of joins, so far: the values of a slab's kept unknowns, and its place. */
record Descent(Vector kept, Extent place) implements Serializable {
  /** Says from the place where a slab ends whether the wanted layer comes before it. */
  @FunctionalInterface
  interface Target extends Predicate<Extent>, Serializable {}

  /** Where a descent ends: at a layer, or at a slab that has forgotten its inside. */
  record Arrival(Slab slab, Descent descent) {
    Solution solution() {
      if (slab.layer() == null) {
        throw new IllegalStateException("solvePorts keeps no fields: use solve");
      }
      return slab.layer().solution(descent.kept, descent.place);
    }
  }

  /** Goes into the first child whose end passes the test, or else the last, while there is one. */
  Arrival down(Slab slab, Target target) {
    if (slab.children().isEmpty()) {
      return new Arrival(slab, this);
    }
    Extent middle = place.plus(slab.children().get(0).slab().extent());
    boolean second = slab.children().size() > 1 && !target.test(middle);
    Slab.Child child = slab.children().get(second ? 1 : 0);
    Vector values = child.embedding().gather(slab.piece().recover(kept));
    return new Descent(values, second ? middle : place).down(child.slab(), target);
  }
}
