package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.guide.Descent.Arrival;
import org.ultraweak.core.guide.Descent.Target;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Executors.Spread;
import org.ultraweak.core.solve.Solver;

/**
 * A tree of joins that lies on executors. Level 0 holds the shares, and stack k of each further
 * level joins stacks 2k and 2k + 1 of the one below. Only rows travel up, and only the values on
 * two planes travel down; this process sees the rows of the whole guide's ports and no others.
 */
final class DistributedTree<S> {
  private record Partitioning<S>(LayerModel<S> model, List<ExecutorShare> shares, boolean remember)
      implements Serializable {}

  /** What to make of the end of descent k. */
  @FunctionalInterface
  interface Extractor<S, R> extends Serializable {
    R of(int k, Arrival<S> arrival);
  }

  private record Copy(LayerModel.Site site, Descent descent) implements Serializable {}

  private final Partitioning<S> plan;
  private final SolverContext context;
  private final long[] firstLayers;
  private final List<Spread<LayerStack<S>>> levels = new ArrayList<>();

  DistributedTree(
      LayerModel<S> model, Executors executors, SolverContext context, boolean remember) {
    List<ExecutorShare> shares =
        ExecutorShare.of(model.run(), new Doubling(model), executors.slots(), remember);
    this.context = context;
    plan = new Partitioning<>(model, shares, remember);
    firstLayers = shares.stream().mapToLong(share -> share.place().layers()).toArray();
    add(executors.spread(shares.size(), plan, DistributedTree::reduce));
    for (int count = shares.size(); count > 1; count = (count + 1) / 2) {
      add(top().inPairs((k, stack, solver) -> stack.forgetful(), DistributedTree::join));
    }
  }

  /** Computes the tree, and gives its root without anything below. */
  LayerStack<S> whole() {
    List<LayerStack<S>> all = new ArrayList<>();
    top().ask(List.of(0), (k, stack, solver) -> stack.forgetful(), (stack, k) -> all.add(stack));
    return all.get(0).closed(context.pieces());
  }

  boolean remembers() {
    return plan.remember;
  }

  /** Goes on from below the root to each target's layer, and reads that on its executor. */
  <R extends Serializable> List<R> read(
      Descent start, List<Target> targets, Extractor<S, R> reading) {
    List<Descent> ways = targets.stream().map(target -> start).toList();
    for (int level = levels.size() - 1; level > 0; level--) {
      ways = step(level, ways, targets, (k, arrival) -> arrival.descent());
    }
    return step(0, ways, targets, reading);
  }

  /** A layer's solution cannot travel, so its values do, and the layer is computed again here. */
  S fetch(Descent start, Target target) {
    Extractor<S, Copy> describe =
        (k, end) -> new Copy(Objects.requireNonNull(end.stack().layer()).site(), end.descent());
    Copy copy = read(start, List.of(target), describe).get(0);
    var layers = plan.model.layers(copy.site.segment(), copy.site.start(), context);
    return new Arrival<>(layers.reduce(copy.site), copy.descent).solution();
  }

  private <R extends Serializable> List<R> step(
      int level, List<Descent> ways, List<Target> targets, Extractor<S, R> reading) {
    Map<Integer, List<Integer>> visitors = new TreeMap<>();
    for (int k = 0; k < ways.size(); k++) {
      int share = Arrays.binarySearch(firstLayers, ways.get(k).place().layers());
      visitors.computeIfAbsent(share >> level, stack -> new ArrayList<>()).add(k);
    }
    Map<Integer, R> results = new TreeMap<>();
    levels
        .get(level)
        .ask(
            List.copyOf(visitors.keySet()),
            (index, stack, solver) -> {
              TreeMap<Integer, R> found = new TreeMap<>();
              for (int k : visitors.getOrDefault(index, List.of())) {
                found.put(k, reading.of(k, ways.get(k).down(stack, targets.get(k))));
              }
              return found;
            },
            (found, index) -> results.putAll(found));
    return List.copyOf(results.values());
  }

  private void add(Spread<LayerStack<S>> level) {
    levels.add(plan.remember ? level.kept() : level);
  }

  private Spread<LayerStack<S>> top() {
    return levels.get(levels.size() - 1);
  }

  private static <S> LayerStack<S> reduce(int index, Partitioning<S> plan, Solver solver) {
    ExecutorShare share = plan.shares.get(index);
    return new Reduction<>(plan.model, solver.context(), plan.remember)
        .reduce(share.run(), share.place(), share.around());
  }

  private static <S> LayerStack<S> join(int index, List<LayerStack<S>> pair, Solver solver) {
    LayerStack<S> first = pair.get(0);
    return pair.size() == 1 ? first : first.then(pair.get(1), solver.context().pieces());
  }
}
