package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ultraweak.core.assembly.Workshop;
import org.ultraweak.core.guide.Descent.Arrival;
import org.ultraweak.core.guide.Descent.Target;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Executors.Spread;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/**
 * A tree of joins that lies on executors. Level 0 holds the shares, and slab k of each further
 * level joins slabs 2k and 2k + 1 of the one below. Only rows travel up, and only the values on two
 * planes travel down; this process sees the rows of the whole guide's ports and no others.
 */
final class SpreadTree {
  private record Plan(Guide guide, List<Share> shares, boolean remember) implements Serializable {}

  /** What to make of the end of descent k. */
  @FunctionalInterface
  interface Reading<R> extends Serializable {
    R of(int k, Arrival arrival);
  }

  private record Copy(Layer.Recipe recipe, Descent descent) implements Serializable {}

  private final Plan plan;
  private final Workshop workshop;
  private final long[] firstLayers;
  private final List<Spread<Slab>> levels = new ArrayList<>();

  SpreadTree(Guide guide, Executors executors, Workshop workshop, boolean remember) {

    List<Share> shares =
        Share.of(PortLayers.added(guide), Doubling.of(guide), executors.slots(), remember);
    this.workshop = workshop;
    plan = new Plan(guide, shares, remember);
    firstLayers = shares.stream().mapToLong(share -> share.place().layers()).toArray();
    add(executors.spread(shares.size(), plan, SpreadTree::reduce));
    for (int count = shares.size(); count > 1; count = (count + 1) / 2) {
      add(top().inPairs((k, slab, solver) -> slab.forgetful(), SpreadTree::join));
    }
  }

  /** Computes the tree, and gives its root without anything below. */
  Slab whole() {
    List<Slab> all = new ArrayList<>();
    top().ask(List.of(0), (k, slab, solver) -> slab.forgetful(), (slab, k) -> all.add(slab));
    return all.get(0).closed(workshop.pieces());
  }

  boolean remembers() {
    return plan.remember;
  }

  /** Goes on from below the root to each target's layer, and reads that on its executor. */
  <R extends Serializable> List<R> read(Descent start, List<Target> targets, Reading<R> reading) {
    List<Descent> ways = targets.stream().map(target -> start).toList();
    for (int level = levels.size() - 1; level > 0; level--) {
      ways = step(level, ways, targets, (k, arrival) -> arrival.descent());
    }
    return step(0, ways, targets, reading);
  }

  /** A layer's solution cannot travel, so its values do, and the layer is computed again here. */
  Solution fetch(Descent start, Target target) {
    Reading<Copy> describe =
        (k, end) -> new Copy(Objects.requireNonNull(end.slab().layer()).recipe(), end.descent());
    Copy copy = read(start, List.of(target), describe).get(0);
    return new Arrival(copy.recipe.reduce(plan.guide, workshop), copy.descent).solution();
  }

  private <R extends Serializable> List<R> step(
      int level, List<Descent> ways, List<Target> targets, Reading<R> reading) {
    Map<Integer, List<Integer>> visitors = new TreeMap<>();
    for (int k = 0; k < ways.size(); k++) {
      int share = Arrays.binarySearch(firstLayers, ways.get(k).place().layers());
      visitors.computeIfAbsent(share >> level, slab -> new ArrayList<>()).add(k);
    }
    Map<Integer, R> results = new TreeMap<>();
    levels
        .get(level)
        .ask(
            List.copyOf(visitors.keySet()),
            (index, slab, solver) -> {
              TreeMap<Integer, R> found = new TreeMap<>();
              for (int k : visitors.getOrDefault(index, List.of())) {
                found.put(k, reading.of(k, ways.get(k).down(slab, targets.get(k))));
              }
              return found;
            },
            (found, index) -> results.putAll(found));
    return List.copyOf(results.values());
  }

  private void add(Spread<Slab> level) {
    levels.add(plan.remember ? level.kept() : level);
  }

  private Spread<Slab> top() {
    return levels.get(levels.size() - 1);
  }

  private static Slab reduce(int index, Plan plan, Solver solver) {
    Share share = plan.shares.get(index);
    return new Reduction(plan.guide, solver.workshop(), plan.remember)
        .reduce(share.run(), share.place(), share.around());
  }

  private static Slab join(int index, List<Slab> pair, Solver solver) {
    Slab first = pair.get(0);
    return pair.size() == 1 ? first : first.then(pair.get(1), solver.workshop().pieces());
  }
}
