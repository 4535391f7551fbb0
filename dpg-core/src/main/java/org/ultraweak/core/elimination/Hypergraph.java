package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Weighted nodes, and weighted nets that each join two or more of them. A node stands for elements,
 * and a net for the unknowns that just those elements share.
 *
 * @param pins the rising nodes of each net
 * @param netsOf the nets of each node
 */
record Hypergraph(int[] nodeWeights, int[][] pins, int[] netWeights, int[][] netsOf) {
  /** An array as the key of a map. */
  private record Pins(int[] nodes) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Pins that && Arrays.equals(nodes, that.nodes);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int node : nodes) {
        hash = hash * 0x9e3779b1 + node;
      }
      return hash;
    }
  }

  /** From nets of rising nodes. Equal nets are merged, and those of a single node are dropped. */
  static Hypergraph of(int[] nodeWeights, int[][] nets, IntUnaryOperator weight) {
    Map<Pins, Integer> merged = new LinkedHashMap<>();
    for (int net = 0; net < nets.length; net++) {
      if (nets[net].length > 1 && weight.applyAsInt(net) > 0) {
        merged.merge(new Pins(nets[net]), weight.applyAsInt(net), Integer::sum);
      }
    }
    int[][] pins = merged.keySet().stream().map(Pins::nodes).toArray(int[][]::new);
    return new Hypergraph(
        nodeWeights,
        pins,
        merged.values().stream().mapToInt(w -> w).toArray(),
        transposed(pins, nodeWeights.length));
  }

  /** For each of so many numbers, the rising rows that hold it. */
  static int[][] transposed(int[][] rows, int columns) {
    int[] counts = new int[columns];
    for (int[] row : rows) {
      for (int column : row) {
        counts[column]++;
      }
    }
    int[][] transposed = new int[columns][];
    Arrays.setAll(transposed, column -> new int[counts[column]]);
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int column : rows[row]) {
        transposed[column][--counts[column]] = row;
      }
    }
    return transposed;
  }

  int size() {
    return nodeWeights.length;
  }

  /**
   * The graph whose node k is group k of this one's nodes.
   *
   * @param numbers holds −1 for each net, before and after
   */
  Hypergraph contracted(int[][] groups, int[] numbers) {
    int[] weights = new int[groups.length];
    int[][] touched = new int[groups.length][];
    int[] nets = new int[16];
    int[] latest = new int[16];
    int count = 0;
    for (int g = 0; g < groups.length; g++) {
      IntStream.Builder own = IntStream.builder();
      for (int node : groups[g]) {
        weights[g] += nodeWeights[node];
        for (int net : netsOf[node]) {
          if (numbers[net] < 0) {
            nets = count < nets.length ? nets : Arrays.copyOf(nets, 2 * count);
            latest = count < latest.length ? latest : Arrays.copyOf(latest, 2 * count);
            nets[count] = net;
            latest[count] = -1;
            numbers[net] = count++;
          }
          if (latest[numbers[net]] < g) {
            latest[numbers[net]] = g;
            own.add(numbers[net]);
          }
        }
      }
      touched[g] = own.build().toArray();
    }
    int[] met = Arrays.copyOf(nets, count);
    Arrays.stream(met).forEach(net -> numbers[net] = -1);
    return of(weights, transposed(touched, count), k -> netWeights[met[k]]);
  }

  /** Pairs each node, in a random order, with the free neighbour that shares most per weight. */
  int[][] matching(Random random) {
    int[] order = IntStream.range(0, size()).toArray();
    for (int k = 1; k < order.length; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    boolean[] taken = new boolean[size()];
    double[] shared = new double[size()];
    List<int[]> groups = new ArrayList<>();
    for (int node : order) {
      if (!taken[node]) {
        taken[node] = true;
        int partner = closest(node, taken, shared);
        taken[partner] = true;
        groups.add(partner == node ? new int[] {node} : new int[] {node, partner});
      }
    }
    return groups.toArray(int[][]::new);
  }

  private int closest(int node, boolean[] taken, double[] shared) {
    int best = node;
    double most = 0;
    for (int net : netsOf[node]) {
      for (int other : pins[net]) {
        shared[other] += (double) netWeights[net] / (pins[net].length - 1) / nodeWeights[other];
        if (!taken[other] && shared[other] > most) {
          most = shared[other];
          best = other;
        }
      }
    }
    for (int net : netsOf[node]) {
      for (int other : pins[net]) {
        shared[other] = 0;
      }
    }
    return best;
  }
}
