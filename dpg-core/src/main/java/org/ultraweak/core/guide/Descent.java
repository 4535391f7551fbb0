package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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
    List<Arrival> arrival = new ArrayList<>();
    down(slab, List.of(target), List.of(0), (k, end) -> arrival.add(end));
    return arrival.get(0);
  }

  /** The same for the targets with the given numbers, which share their common steps. */
  void down(
      Slab slab,
      List<Target> targets,
      List<Integer> numbers,
      BiConsumer<Integer, Arrival> visitor) {
    if (slab.children().isEmpty()) {
      numbers.forEach(k -> visitor.accept(k, new Arrival(slab, this)));
      return;
    }
    Extent middle = place.plus(slab.children().get(0).slab().extent());
    Vector all = slab.piece().recover(kept);
    for (int c = 0; c < slab.children().size(); c++) {
      boolean first = c == 0;
      List<Integer> here =
          numbers.stream()
              .filter(k -> first == (slab.children().size() == 1 || targets.get(k).test(middle)))
              .toList();
      if (!here.isEmpty()) {
        Slab.Child child = slab.children().get(c);
        new Descent(child.embedding().gather(all), first ? place : middle)
            .down(child.slab(), targets, here, visitor);
      }
    }
  }
}
