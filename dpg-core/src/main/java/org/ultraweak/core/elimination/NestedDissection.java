package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nested dissection: a tree that halves a set of items, such as elements, again and again. An
 * unknown is eliminated at the lowest node that holds all of its items.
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
   * @param partition halves them
   * @param kept the unknowns that remain, in the order wanted; those that no item has are left out
   */
  public static NestedDissection of(List<int[]> unknowns, Partition partition, int[] kept) {
    return new Bisector(unknowns, partition, kept).root();
  }

  /** One more than the greatest unknown. */
  static int count(List<int[]> unknowns) {
    int count = 0;
    for (int[] item : unknowns) {
      for (int unknown : item) {
        count = Math.max(count, unknown + 1);
      }
    }
    return count;
  }

  private static final class Bisector {

    private static final long OPEN = -1;

    private final List<int[]> unknowns;
    private final Partition partition;

    /** Sorts the unknowns by when they go; the low half holds the unknown itself. */
    private final long[] rank;

    /** For each unknown, the last node in whose first half it was seen. */
    private final int[] seenAt;

    private final int[] kept;
    private int nodes;

    Bisector(List<int[]> unknowns, Partition partition, int[] kept) {
      this.unknowns = unknowns;
      this.partition = partition;
      this.kept = kept;
      int count = Math.max(count(unknowns), Arrays.stream(kept).max().orElse(0) + 1);
      rank = new long[count];
      seenAt = new int[count];
    }

    NestedDissection root() {
      Arrays.fill(rank, OPEN);
      for (int k = 0; k < kept.length; k++) {
        rank[kept[k]] = (1L << 62) | ((long) k << 32) | kept[k];
      }
      return node(IntStream.range(0, unknowns.size()).toArray(), 1 << 20);
    }

    /** An unknown that reaches a node unranked is shared with no item outside it. */
    private NestedDissection node(int[] items, long level) {
      List<NestedDissection> children = new ArrayList<>();
      if (items.length <= 2) {
        for (int item : items) {
          children.add(new NestedDissection(item, List.of(), new int[0], unknowns.get(item)));
          Arrays.stream(unknowns.get(item)).forEach(unknown -> claim(unknown, level));
        }
      } else {
        int cut = partition.split(items);
        nodes++;
        for (int k = 0; k < items.length; k++) {
          for (int unknown : unknowns.get(items[k])) {
            if (k < cut) {
              seenAt[unknown] = nodes;
            } else if (seenAt[unknown] == nodes) {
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
  }
}
