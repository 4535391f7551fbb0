package org.ultraweak.io.mesh;

import java.util.ArrayList;
import java.util.List;

/** The orders in which Gmsh and VTK list the nodes (i, j, k) of a cell's equispaced lattice. */
final class Lattice {
  private final List<int[]> nodes = new ArrayList<>();

  private Lattice() {}

  /** Both formats: corners, then edges counter-clockwise, then the inner triangle likewise. */
  static List<int[]> triangle(int p) {
    return rings(p, 3);
  }

  /** Corners, then edges counter-clockwise, then the inner square likewise. */
  static List<int[]> gmshQuadrilateral(int p) {
    return rings(p, 4);
  }

  private static List<int[]> rings(int p, int sides) {
    var lattice = new Lattice();
    for (int a = 0, q = p; q >= 0; a++, q -= sides == 3 ? 3 : 2) {
      int b = a + q;
      int[][] corners =
          sides == 3
              ? new int[][] {{a, a}, {b, a}, {a, b}}
              : new int[][] {{a, a}, {b, a}, {b, b}, {a, b}};
      for (int c = 0; c < (q == 0 ? 1 : sides); c++) {
        lattice.add(corners[c][0], corners[c][1], 0);
      }
      for (int c = 0; c < sides; c++) {
        lattice.edge(corners[c], corners[(c + 1) % sides], 0);
      }
    }
    return lattice.nodes;
  }

  /**
   * A hexahedron as files of version 1.0 have it; with r = 0 a quadrilateral. Every edge runs along
   * its axis.
   */
  static List<int[]> vtkBox(int p, int q, int r) {
    var lattice = new Lattice();
    int[][] corners = {{0, 0}, {p, 0}, {p, q}, {0, q}};
    int[] ends = r == 0 ? new int[] {0} : new int[] {0, r};
    lattice.skeleton(
        corners, new int[][] {{0, 1}, {1, 2}, {3, 2}, {0, 3}}, new int[] {0, 1, 3, 2}, ends);
    for (int[] side : new int[][] {{0, 3}, {1, 2}, {0, 1}, {3, 2}}) {
      lattice.side(corners[side[0]], corners[side[1]], r);
    }
    for (int k : levels(ends)) {
      for (int j = 1; j < q; j++) {
        lattice.edge(new int[] {0, j}, new int[] {p, j}, k);
      }
    }
    return lattice.nodes;
  }

  /** Unlike a lone triangle, a wedge lists the inside of its triangles row by row. */
  static List<int[]> vtkWedge(int p, int r) {
    var lattice = new Lattice();
    int[][] corners = {{0, 0}, {p, 0}, {0, p}};
    int[][] edges = {{0, 1}, {1, 2}, {2, 0}};
    int[] ends = {0, r};
    lattice.skeleton(corners, edges, new int[] {0, 1, 2}, ends);
    for (int k : ends) {
      lattice.triangleRows(p, k);
    }
    for (int[] edge : edges) {
      lattice.side(corners[edge[0]], corners[edge[1]], r);
    }
    for (int k = 1; k < r; k++) {
      lattice.triangleRows(p, k);
    }
    return lattice.nodes;
  }

  /** The ends, then the levels between them. */
  private static List<Integer> levels(int[] ends) {
    List<Integer> levels = new ArrayList<>();
    for (int k : ends) {
      levels.add(k);
    }
    for (int k = 1; k < ends[ends.length - 1]; k++) {
      levels.add(k);
    }
    return levels;
  }

  /** The corners of both ends, the edges of both ends, and the edges along z. */
  private void skeleton(int[][] corners, int[][] edges, int[] uprights, int[] ends) {
    for (int k : ends) {
      for (int[] corner : corners) {
        add(corner[0], corner[1], k);
      }
    }
    for (int k : ends) {
      for (int[] edge : edges) {
        edge(corners[edge[0]], corners[edge[1]], k);
      }
    }
    for (int c : uprights) {
      for (int k = 1; k < ends[ends.length - 1]; k++) {
        add(corners[c][0], corners[c][1], k);
      }
    }
  }

  private void side(int[] from, int[] to, int r) {
    for (int k = 1; k < r; k++) {
      edge(from, to, k);
    }
  }

  private void triangleRows(int p, int k) {
    for (int j = 1; j < p; j++) {
      edge(new int[] {0, j}, new int[] {p - j, j}, k);
    }
  }

  /** The nodes strictly between two others. */
  private void edge(int[] from, int[] to, int k) {
    int di = to[0] - from[0];
    int dj = to[1] - from[1];
    int steps = Math.max(Math.abs(di), Math.abs(dj));
    for (int s = 1; s < steps; s++) {
      add(from[0] + s * di / steps, from[1] + s * dj / steps, k);
    }
  }

  private void add(int i, int j, int k) {
    nodes.add(new int[] {i, j, k});
  }
}
