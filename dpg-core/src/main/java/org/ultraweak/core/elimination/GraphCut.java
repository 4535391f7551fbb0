package org.ultraweak.core.elimination;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A division of a hypergraph's nodes between two sides, improved by the moves of C. M. Fiduccia and
 * R. M. Mattheyses (19th Design Automation Conference, 1982).
 */
final class GraphCut {
  /** A pass gives up after this many moves that found nothing better. */
  private static final int PATIENCE = 60;

  private final Hypergraph graph;
  private final int[] sides;

  /** For each side and net, how many of the net's nodes lie there. */
  private final int[][] counts;

  private final int[] weights = new int[2];
  private int cut;

  /** Takes over an array with side 0 or 1 for each node. */
  GraphCut(Hypergraph graph, int[] sides) {
    this.graph = graph;
    this.sides = sides;
    counts = new int[2][graph.pins().length];
    for (int node = 0; node < sides.length; node++) {
      weights[sides[node]] += graph.nodeWeights()[node];
      for (int net : graph.netsOf()[node]) {
        if (counts[sides[node]][net]++ == 0 && counts[1 - sides[node]][net] > 0) {
          cut += graph.netWeights()[net];
        }
      }
    }
  }

  int side(int node) {
    return sides[node];
  }

  /** Sides that are too unequal cost more than any others, and less as they even out. */
  double cost() {
    return share() < Partition.LEAST_SHARE ? 1e12 * (1 - share()) : Partition.cost(cut, share());
  }

  /** Makes passes until one gains nothing. From a single node, the first grows its side. */
  GraphCut improved() {
    double before;
    do {
      before = cost();
      pass();
    } while (cost() < before);
    return this;
  }

  /** Moves each node at most once, the best first, and then goes back to the best state seen. */
  private void pass() {
    boolean[] moved = new boolean[sides.length];
    int[] moves = new int[sides.length];
    PriorityQueue<Long> queue = new PriorityQueue<>(Comparator.reverseOrder());
    IntStream.range(0, sides.length).forEach(node -> queue.add(entry(node)));
    double least = cost();
    int best = 0;
    int count = 0;
    while (!queue.isEmpty() && count - best < PATIENCE) {
      long entry = queue.remove();
      int node = (int) entry;
      int left = weights[sides[node]] - graph.nodeWeights()[node];
      if (!moved[node]
          && entry == entry(node)
          && left >= Partition.LEAST_SHARE * (weights[0] + weights[1])) {
        moved[node] = true;
        moves[count++] = node;
        move(node);
        requeue(node, moved, queue);
        if (cost() < least) {
          least = cost();
          best = count;
        }
      }
    }
    while (count > best) {
      move(moves[--count]);
    }
  }

  /** The gain of a node changes only with a net that has at most one node on some side. */
  private void requeue(int node, boolean[] moved, PriorityQueue<Long> queue) {
    for (int net : graph.netsOf()[node]) {
      if (counts[sides[node]][net] <= 2 || counts[1 - sides[node]][net] <= 1) {
        for (int other : graph.pins()[net]) {
          if (!moved[other]) {
            queue.add(entry(other));
          }
        }
      }
    }
  }

  /** The node below what moving it takes off the cut. */
  private long entry(int node) {
    return ((long) gain(node) << 32) | node;
  }

  private int gain(int node) {
    int[] own = counts[sides[node]];
    int[] other = counts[1 - sides[node]];
    int gain = 0;
    for (int net : graph.netsOf()[node]) {
      gain +=
          own[net] == 1 ? graph.netWeights()[net] : other[net] == 0 ? -graph.netWeights()[net] : 0;
    }
    return gain;
  }

  private void move(int node) {
    cut -= gain(node);
    int from = sides[node];
    sides[node] = 1 - from;
    weights[from] -= graph.nodeWeights()[node];
    weights[1 - from] += graph.nodeWeights()[node];
    for (int net : graph.netsOf()[node]) {
      counts[from][net]--;
      counts[1 - from][net]++;
    }
  }

  private double share() {
    return (double) Math.min(weights[0], weights[1]) / (weights[0] + weights[1]);
  }
}
