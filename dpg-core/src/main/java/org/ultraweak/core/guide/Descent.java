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
import org.ultraweak.core.guide.LayerStack.Extent;

/** The way down a tree of joins, so far: the values of a stack's kept unknowns, and its place. */
record Descent(Vector kept, Extent place) implements Serializable {
  /** Says from the place where a stack ends whether the wanted layer comes before it. */
  @FunctionalInterface
  interface Target extends Predicate<Extent>, Serializable {}

  /** Where a descent ends: at a layer, or at a stack that has forgotten its inside. */
  record Arrival<S>(LayerStack<S> stack, Descent descent) {
    S solution() {
      if (stack.layer() == null) {
        throw new IllegalStateException("solvePorts keeps no fields: use solve");
      }
      return stack.layer().solution(descent.kept, descent.place);
    }
  }

  /** Goes into the first child whose end passes the test, or else the last, while there is one. */
  <S> Arrival<S> down(LayerStack<S> stack, Target target) {
    if (stack.children().isEmpty()) {
      return new Arrival<>(stack, this);
    }
    int child = side(stack, target);
    return into(stack, child, stack.piece().recover(kept))
        .down(stack.children().get(child).stack(), target);
  }

  /** The same for several targets by their numbers. They share steps, and part among workers. */
  <S> void down(
      LayerStack<S> stack,
      Map<Integer, Target> targets,
      Workers workers,
      BiConsumer<Integer, Arrival<S>> visitor) {
    if (stack.children().isEmpty()) {
      targets.keySet().forEach(k -> visitor.accept(k, new Arrival<>(stack, this)));
      return;
    }
    List<Map<Integer, Target>> sides = List.of(new TreeMap<>(), new TreeMap<>());
    targets.forEach((k, target) -> sides.get(side(stack, target)).put(k, target));
    int[] taken = IntStream.of(0, 1).filter(c -> !sides.get(c).isEmpty()).toArray();
    Vector all = stack.piece().recover(kept);
    workers.forEach(
        taken.length,
        t ->
            into(stack, taken[t], all)
                .down(
                    stack.children().get(taken[t]).stack(), sides.get(taken[t]), workers, visitor));
  }

  private int side(LayerStack<?> stack, Target target) {
    return stack.children().size() == 1 || target.test(middle(stack)) ? 0 : 1;
  }

  private Descent into(LayerStack<?> stack, int child, Vector all) {
    return new Descent(
        stack.children().get(child).embedding().gather(all), child == 0 ? place : middle(stack));
  }

  private Extent middle(LayerStack<?> stack) {
    return place.plus(stack.children().get(0).stack().extent());
  }
}
