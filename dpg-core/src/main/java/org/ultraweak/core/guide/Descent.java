package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ultraweak.core.Workers;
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
    int child = side(slab, target);
    return into(slab, child, slab.piece().recover(kept))
        .down(slab.children().get(child).slab(), target);
  }

  /** The same for several targets by their numbers. They share steps, and part among workers. */
  void down(
      Slab slab,
      Map<Integer, Target> targets,
      Workers workers,
      BiConsumer<Integer, Arrival> visitor) {
    if (slab.children().isEmpty()) {
      targets.keySet().forEach(k -> visitor.accept(k, new Arrival(slab, this)));
      return;
    }
    List<Map<Integer, Target>> sides = List.of(new TreeMap<>(), new TreeMap<>());
    targets.forEach((k, target) -> sides.get(side(slab, target)).put(k, target));
    int[] taken = IntStream.of(0, 1).filter(c -> !sides.get(c).isEmpty()).toArray();
    Vector all = slab.piece().recover(kept);
    workers.forEach(
        taken.length,
        t ->
            into(slab, taken[t], all)
                .down(slab.children().get(taken[t]).slab(), sides.get(taken[t]), workers, visitor));
  }

  private int side(Slab slab, Target target) {
    return slab.children().size() == 1 || target.test(middle(slab)) ? 0 : 1;
  }

  private Descent into(Slab slab, int child, Vector all) {
    return new Descent(
        slab.children().get(child).embedding().gather(all), child == 0 ? place : middle(slab));
  }

  private Extent middle(Slab slab) {
    return place.plus(slab.children().get(0).slab().extent());
  }
}
