package org.ultraweak.core.elimination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Halves items across the coordinate plane that cuts the fewest unknowns. On a grid that is the
 * best cut, and it gives equal halves, which are computed once.
 */
public final class PlanePartition implements Partition {
  private final List<int[]> unknowns;
  private final List<double[]> centres;

  /** For each unknown, the place of the last item so far that has it, or −1. */
  private final int[] last;

  /** For the unknowns and the coordinates of each item. */
  public PlanePartition(List<int[]> unknowns, List<double[]> centres) {
    this.unknowns = unknowns;
    this.centres = centres;
    last = new int[NestedDissection.count(unknowns)];
  }

  @Override
  public int split(int[] items) {
    int n = items.length;
    double least = Double.POSITIVE_INFINITY;
    int bestCut = 0;
    int[] best = items;
    for (int axis = 0; axis < centres.get(0).length; axis++) {
      int d = axis;
      int[] sorted =
          Arrays.stream(items)
              .boxed()
              .sorted(Comparator.comparingDouble(item -> centres.get(item)[d]))
              .mapToInt(item -> item)
              .toArray();
      int[] change = changes(sorted);
      for (int cut = 1, crossing = 0; cut < n; cut++) {
        crossing += change[cut];
        double share = (double) Math.min(cut, n - cut) / n;
        if (share >= LEAST_SHARE && Partition.cost(crossing, share) < least) {
          least = Partition.cost(crossing, share);
          bestCut = cut;
          best = sorted;
        }
      }
    }
    System.arraycopy(best, 0, items, 0, n);
    return bestCut;
  }

  /** How the number of unknowns that are cut changes as the cut moves to each place. */
  private int[] changes(int[] items) {
    for (int item : items) {
      for (int unknown : unknowns.get(item)) {
        last[unknown] = -1;
      }
    }
    int[] change = new int[items.length + 1];
    for (int k = 0; k < items.length; k++) {
      for (int unknown : unknowns.get(items[k])) {
        if (last[unknown] >= 0) {
          change[last[unknown] + 1]++;
          change[k + 1]--;
        }
        last[unknown] = k;
      }
    }
    return change;
  }
}
