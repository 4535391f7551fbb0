package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nested dissection: a tree that halves a set of items, such as elements, across the coordinate
 * plane that cuts the fewest unknowns. An unknown is eliminated at the lowest node that holds all
 * of its items.
 *
 * @param item the item of a leaf, which eliminates nothing; otherwise −1
 * @param kept the node's other unknowns, those eliminated soonest first. Triangular rows on them
 *     are then triangular in the parent too.
 */
public record NestedDissection(
    int item, List<NestedDissection> children, int[] eliminated, int[] kept) {
  /**
   * Plans the elimination.
   *
   * @param unknowns those of each item, numbered from 0, repeats allowed
   * @param centres the coordinates of each item
   * @param kept the unknowns that remain, in the order wanted; those that no item has are left out
   */
  public static NestedDissection of(List<int[]> unknowns, List<double[]> centres, int[] kept) {
    return new Bisector(unknowns, centres, kept).root();
  }

  private static final class Bisector {
    private static final double LEAST_SHARE = 0.3;
    private static final long OPEN = -1;

    private final List<int[]> unknowns;
    private final List<double[]> centres;

    /** Sorts the unknowns by when they go; the low half holds the unknown itself. */
    private final long[] rank;

    private final int[] first;
    private final int[] last;
    private final int[] kept;

    Bisector(List<int[]> unknowns, List<double[]> centres, int[] kept) {
      this.unknowns = unknowns;
      this.centres = centres;
      this.kept = kept;
      int count = Arrays.stream(kept).max().orElse(0) + 1;
      for (int[] item : unknowns) {
        for (int unknown : item) {
          count = Math.max(count, unknown + 1);
        }
      }
      rank = new long[count];
      first = new int[count];
      last = new int[count];
    }

    NestedDissection root() {
      Arrays.fill(rank, OPEN);
      for (int k = 0; k < kept.length; k++) {
        rank[kept[k]] = (1L << 62) | ((long) k << 32) | kept[k];
      }
      Integer[] items = IntStream.range(0, unknowns.size()).boxed().toArray(Integer[]::new);
      return node(items, 1 << 20);
    }

    /** An unknown that reaches a node unranked is shared with no item outside it. */
    private NestedDissection node(Integer[] items, long level) {
      List<NestedDissection> children = new ArrayList<>();
      if (items.length <= 2) {
        for (int item : items) {
          children.add(new NestedDissection(item, List.of(), new int[0], unknowns.get(item)));
          Arrays.stream(unknowns.get(item)).forEach(unknown -> claim(unknown, level));
        }
      } else {
        int cut = sortAndCut(items);
        measure(items);
        for (int item : items) {
          for (int unknown : unknowns.get(item)) {
            if (first[unknown] < cut && last[unknown] >= cut) {
              claim(unknown, level);
            }
          }
        }
        children.add(node(Arrays.copyOfRange(items, 0, cut), level - 1));
        children.add(node(Arrays.copyOfRange(items, cut, items.length), level - 1));
      }
      long[] ranks =
          children.stream()
              .flatMapToInt(c -> Arrays.stream(c.kept))
              .mapToLong(u -> rank[u])
              .sorted()
              .toArray();
      IntStream.Builder now = IntStream.builder();
      IntStream.Builder later = IntStream.builder();
      for (int k = 0; k < ranks.length; k++) {
        if (k == 0 || ranks[k] != ranks[k - 1]) {
          (ranks[k] >> 32 == level ? now : later).add((int) ranks[k]);
        }
      }
      return new NestedDissection(-1, children, now.build().toArray(), later.build().toArray());
    }

    private void claim(int unknown, long level) {
      if (rank[unknown] == OPEN) {
        rank[unknown] = (level << 32) | unknown;
      }
    }

    /** Sorts the items along the best coordinate, and returns how many go in the first half. */
    private int sortAndCut(Integer[] items) {
      int n = items.length;
      double least = Double.POSITIVE_INFINITY;
      int bestCut = 0;
      Integer[] best = items;
      for (int axis = 0; axis < centres.get(0).length; axis++) {
        int d = axis;
        Integer[] sorted = items.clone();
        Arrays.sort(sorted, Comparator.comparingDouble(item -> centres.get(item)[d]));
        int[] change = measure(sorted);
        for (int cut = 1, crossing = 0; cut < n; cut++) {
          crossing += change[cut];
          double share = (double) Math.min(cut, n - cut) / n;
          double cost = (crossing + 1) / (share * (1 - share));
          if (share >= LEAST_SHARE && cost < least) {
            least = cost;
            bestCut = cut;
            best = sorted;
          }
        }
      }
      System.arraycopy(best, 0, items, 0, n);
      return bestCut;
    }

    /** Finds each unknown's first and last item, and how the number cut changes at each place. */
    private int[] measure(Integer[] items) {
      for (int k = items.length - 1; k >= 0; k--) {
        for (int unknown : unknowns.get(items[k])) {
          first[unknown] = k;
          last[unknown] = k;
        }
      }
      int[] change = new int[items.length + 1];
      for (int k = 0; k < items.length; k++) {
        for (int unknown : unknowns.get(items[k])) {
          change[last[unknown] + 1]++;
          change[k + 1]--;
          last[unknown] = k;
        }
      }
      return change;
    }
  }
}
