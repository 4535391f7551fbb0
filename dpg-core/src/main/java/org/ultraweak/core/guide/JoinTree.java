package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Descent.Arrival;
import org.ultraweak.core.guide.Descent.Target;
import org.ultraweak.core.guide.LayerStack.Extent;
import org.ultraweak.core.solve.Solver;

/**
 * The tree of joins of a solved guide, wherever it lies, and the ways down it to its layers.
 *
 * @param <S> the solution in one layer
 * @param root its kept unknowns are the given ones
 * @param spread what lies below the root, if executors hold it
 */
record JoinTree<S>(LayerStack<S> root, @Nullable DistributedTree<S> spread, Workers workers) {
  /** Reduces and joins a model's layers, on the solver's executors if it has any. */
  static <S> JoinTree<S> of(LayerModel<S> model, Solver solver, boolean remember) {
    if (solver.executors().isEmpty()) {
      LayerStack<S> root = new Reduction<>(model, solver.context(), remember).whole();
      return new JoinTree<>(root, null, solver.workers());
    }
    var tree = new DistributedTree<>(model, solver.executors().get(), solver.context(), remember);
    return new JoinTree<>(tree.whole(), tree, solver.workers());
  }

  /** Whether the stacks have kept what they were joined from. */
  boolean hasLayers() {
    LayerStack<S> all = root.children().get(0).stack();
    return spread != null ? spread.remembers() : all.layer() != null || !all.children().isEmpty();
  }

  /** The solution in the target's layer, for the values of the root's kept unknowns. */
  S layer(Vector kept, Target target) {
    Arrival<S> here = new Descent(kept, Extent.ZERO).down(root, target);
    return spread != null && hasLayers() ? spread.fetch(here.descent(), target) : here.solution();
  }

  /** What is read in each target's layer. */
  <T extends Serializable> List<T> read(
      Vector kept, List<Target> targets, DistributedTree.Extractor<S, T> reading) {
    Descent top = new Descent(kept, Extent.ZERO);
    if (spread != null && hasLayers()) {
      Descent start = top.down(root, end -> true).descent();
      return spread.read(start, targets, reading);
    }
    Map<Integer, Target> numbered = new TreeMap<>();
    targets.forEach(target -> numbered.put(numbered.size(), target));
    Map<Integer, T> readings = new ConcurrentSkipListMap<>();
    top.down(root, numbered, workers, (k, arrival) -> readings.put(k, reading.of(k, arrival)));
    return List.copyOf(readings.values());
  }
}
