package org.ultraweak.core.elimination;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Halves items by what they share, which suits unstructured and graded meshes in any orientation.
 * Pairs of neighbours are merged until few are left, those are cut, and the cut is improved on the
 * way back: the multilevel method of G. Karypis and V. Kumar, SIAM J. Sci. Comput. 20 (1998). The
 * cut of another partition is kept where it is as good.
 */
public final class GraphPartition implements Partition {
  /** A graph of at most this many nodes is cut directly. */
  private static final int COARSEST = 24;

  /** The nodes from which a side is grown on the coarsest graph. */
  private static final int SEEDS = 4;

  /**
   * Large sets hold most of the arithmetic. They get a try from a quarter of this size on, and one
   * more for each factor of 4.
   */
  private static final int SMALL = 256;

  /** So few items are cut well enough by any plane. */
  private static final int FEW = 8;

  private final Hypergraph whole;
  private final Partition other;
  private final int[] numbers;

  /**
   * Builds the graph.
   *
   * @param unknowns those of each item, repeats allowed
   * @param kept the unknowns that are never eliminated, so that it does not matter who shares them
   */
  public GraphPartition(List<int[]> unknowns, int[] kept, Partition other) {
    this.other = other;
    BitSet open = new BitSet();
    Arrays.stream(kept).forEach(open::set);
    int[][] rows = unknowns.stream().map(GraphPartition::distinct).toArray(int[][]::new);
    int[] weights = new int[rows.length];
    Arrays.fill(weights, 1);
    whole =
        Hypergraph.of(
            weights,
            Hypergraph.transposed(rows, NestedDissection.count(unknowns)),
            u -> open.get(u) ? 0 : 1);
    numbers = unnumbered(whole);
  }

  @Override
  public int split(int[] items) {
    int first = other.split(items);
    if (items.length <= FEW) {
      return first;
    }
    Hypergraph graph =
        whole.contracted(
            Arrays.stream(items).mapToObj(item -> new int[] {item}).toArray(int[][]::new), numbers);
    GraphCut best =
        new GraphCut(graph, IntStream.range(0, items.length).map(k -> k < first ? 0 : 1).toArray())
            .improved();
    Random random = new Random(items.length);
    for (int size = SMALL; size < 4 * items.length; size *= 4) {
      GraphCut cut = multilevel(graph, random);
      best = cut.cost() < best.cost() ? cut : best;
    }
    int[] unsorted = items.clone();
    int front = 0;
    int end = 0;
    for (int side = 0; side < 2; side++) {
      front = end;
      for (int k = 0; k < items.length; k++) {
        if (best.side(k) == side) {
          items[end++] = unsorted[k];
        }
      }
    }
    return front;
  }

  private static GraphCut multilevel(Hypergraph graph, Random random) {
    int[][] groups = graph.size() > COARSEST ? graph.matching(random) : new int[0][];
    if (groups.length == 0 || groups.length > 0.9 * graph.size()) {
      return random
          .ints(SEEDS, 0, graph.size())
          .mapToObj(seed ->
              new GraphCut(
                      graph, IntStream.range(0, graph.size()).map(k -> k == seed ? 1 : 0).toArray())
                  .improved())
          .min(Comparator.comparingDouble(GraphCut::cost))
          .orElseThrow();
    }
    GraphCut coarse = multilevel(graph.contracted(groups, unnumbered(graph)), random);
    int[] sides = new int[graph.size()];
    for (int g = 0; g < groups.length; g++) {
      for (int node : groups[g]) {
        sides[node] = coarse.side(g);
      }
    }
    return new GraphCut(graph, sides).improved();
  }

  private static int[] unnumbered(Hypergraph graph) {
    int[] numbers = new int[graph.pins().length];
    Arrays.fill(numbers, -1);
    return numbers;
  }

  private static int[] distinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
        .map(k -> sorted[k])
        .toArray();
  }
}
