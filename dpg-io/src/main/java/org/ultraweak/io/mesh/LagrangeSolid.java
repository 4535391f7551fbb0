package org.ultraweak.io.mesh;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.VolumeMap;

/**
 * The polynomial maps through the equispaced nodes of one type of solid element. Each shape is a
 * product of simplices, with barycentric coordinates λ_b. With the S_k of {@link LagrangeMap}, the
 * node at λ_b = n_b / p has the shape function Π_b S_{n_b}(λ_b).
 */
final class LagrangeSolid implements Serializable {
  private static final long serialVersionUID = 1;

  /** Gmsh places the nodes of a straight edge to about this fraction of the cell's size. */
  private static final double STRAIGHT = 1e-9;

  private final int p;
  private final int corners;
  private final List<int[]> edges;

  /** λ_b = c[0] + c[1] u + c[2] v + c[3] w, with c in row b. */
  private final int[][] barycentric;

  /** The n_b of each node, in Gmsh's order. */
  private final int[][] nodes;

  LagrangeSolid(MshType type) {
    SolidShape shape = type.solid();
    p = type.order();
    corners = shape.corners();
    edges = SolidLattice.gmshEdges(shape);
    int[][] falling =
        switch (shape) {
          case TETRAHEDRON -> new int[][] {{1, -1, -1, -1}};
          case PRISM -> new int[][] {{1, -1, -1, 0}, {1, 0, 0, -1}};
          case HEXAHEDRON -> new int[][] {{1, -1, 0, 0}, {1, 0, -1, 0}, {1, 0, 0, -1}};
        };
    int[][] rising = {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    barycentric = Arrays.copyOf(rising, 3 + falling.length);
    System.arraycopy(falling, 0, barycentric, 3, falling.length);
    nodes = SolidLattice.gmsh(shape, p).stream().map(this::indices).toArray(int[][]::new);
  }

  /** The map through the positions of an element's nodes, or none if the element is straight. */
  Optional<VolumeMap> curved(double[][] positions) {
    // Offsets from the first corner keep small cells far from the origin accurate.
    double[] origin = positions[0];
    double[] offsets = new double[3 * nodes.length];
    double size = 0;
    double bulge = 0;
    for (int n = 0; n < positions.length; n++) {
      for (int d = 0; d < 3; d++) {
        offsets[3 * n + d] = positions[n][d] - origin[d];
        size = Math.max(size, Math.abs(offsets[3 * n + d]));
        if (n >= corners) {
          bulge = Math.max(bulge, Math.abs(offsets[3 * n + d] - straight(offsets, n, d)));
        }
      }
    }
    if (bulge <= STRAIGHT * size) {
      return Optional.empty();
    }
    for (int n = positions.length; n < nodes.length; n++) {
      for (int d = 0; d < 3; d++) {
        offsets[3 * n + d] = straight(offsets, n, d);
        for (int edge = 0; edge < edges.size(); edge++) {
          offsets[3 * n + d] += bulge(offsets, edge, n, d);
        }
      }
    }
    return Optional.of((u, v, w, out) -> evaluate(origin, offsets, u, v, w, out));
  }

  /** The two corners of each edge. */
  List<int[]> edges() {
    return edges;
  }

  /** The point halfway along an edge. */
  double[] middle(double[][] positions, int edge) {
    double[] weights = alongEdge(0.5);
    double[] middle = new double[3];
    for (int k = 0; k <= p; k++) {
      for (int d = 0; d < 3; d++) {
        middle[d] += weights[k] * positions[onEdge(edge, k)][d];
      }
    }
    return middle;
  }

  /** The index of the node that lies k steps along an edge. */
  private int onEdge(int edge, int k) {
    return k % p == 0 ? edges.get(edge)[k / p] : corners + edge * (p - 1) + k - 1;
  }

  /** The shape functions of an edge's p + 1 nodes at t. */
  private double[] alongEdge(double t) {
    double[] s = new double[4 * (p + 1)];
    LagrangeMap.silvester(p, t, s, 0);
    LagrangeMap.silvester(p, 1 - t, s, 1);
    double[] weights = new double[p + 1];
    Arrays.setAll(weights, k -> s[2 * k] * s[2 * (2 * p + 1 - k)]);
    return weights;
  }

  private int[] indices(int[] at) {
    return Arrays.stream(barycentric)
        .mapToInt(c -> c[0] * p + c[1] * at[0] + c[2] * at[1] + c[3] * at[2])
        .toArray();
  }

  /** Coordinate d of node n, if the edges were straight. */
  private double straight(double[] offsets, int n, int d) {
    double sum = 0;
    for (int c = 1; c < corners; c++) {
      double weight = 1;
      for (int b = 0; b < barycentric.length; b++) {
        weight *= nodes[c][b] == 0 ? 1 : (double) nodes[n][b] / p;
      }
      sum += weight * offsets[3 * c + d];
    }
    return sum;
  }

  /**
   * What a curved edge adds at a node that an incomplete element lacks: h a b g(t)/(t (1 − t)) with
   * t = (1 + b − a)/2. Here g is the edge's deviation from a line, a and b are the coordinates that
   * vary along it, and h is the product of those that are 1 on it. A face thus depends on its own
   * edges alone, as in {@link LagrangeMap}, and neighbours agree.
   */
  private double bulge(double[] offsets, int edge, int n, int d) {
    int[] from = nodes[edges.get(edge)[0]];
    int[] to = nodes[edges.get(edge)[1]];
    double weight = 1;
    double t = 0.5;
    for (int b = 0; b < barycentric.length; b++) {
      double lambda = (double) nodes[n][b] / p;
      weight *= from[b] + to[b] == 0 ? 1 : lambda;
      t += lambda * (to[b] - from[b]) / (2 * p);
    }
    if (weight == 0) {
      return 0;
    }
    double[] weights = alongEdge(t);
    double g = 0;
    for (int k = 1; k < p; k++) {
      int m = onEdge(edge, k);
      g += weights[k] * (offsets[3 * m + d] - straight(offsets, m, d));
    }
    return weight * g / (t * (1 - t));
  }

  private void evaluate(
      double[] origin, double[] offsets, double u, double v, double w, double[] out) {
    double[] s = new double[2 * (p + 1) * barycentric.length];
    for (int b = 0; b < barycentric.length; b++) {
      int[] c = barycentric[b];
      LagrangeMap.silvester(p, c[0] + c[1] * u + c[2] * v + c[3] * w, s, b);
    }
    Arrays.fill(out, 0, 12, 0);
    for (int n = 0; n < nodes.length; n++) {
      double value = 1;
      double byU = 0;
      double byV = 0;
      double byW = 0;
      for (int b = 0; b < barycentric.length; b++) {
        if (nodes[n][b] > 0) {
          int at = 2 * ((p + 1) * b + nodes[n][b]);
          double slope = value * s[at + 1];
          byU = byU * s[at] + slope * barycentric[b][1];
          byV = byV * s[at] + slope * barycentric[b][2];
          byW = byW * s[at] + slope * barycentric[b][3];
          value *= s[at];
        }
      }
      for (int d = 0; d < 3; d++) {
        double offset = offsets[3 * n + d];
        out[d] += value * offset;
        out[3 + 3 * d] += byU * offset;
        out[4 + 3 * d] += byV * offset;
        out[5 + 3 * d] += byW * offset;
      }
    }
    for (int d = 0; d < 3; d++) {
      out[d] += origin[d];
    }
  }
}
