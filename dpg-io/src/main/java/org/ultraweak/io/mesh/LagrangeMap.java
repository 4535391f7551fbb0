package org.ultraweak.io.mesh;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.geometry.CellMap;

/**
 * The polynomial map through a cell's equispaced nodes. With Silvester's S_k(t) = Π_{m&lt;k} (pt −
 * m)/(m + 1), node (i, j) has the shape function S_i(ξ) S_j(η) S_{p−i−j}(1 − ξ − η) on a triangle
 * and S_i(ξ) S_{p−i}(1 − ξ) S_j(η) S_{p−j}(1 − η) on a square. These products need no Vandermonde
 * matrix.
 *
 * @param x0 the first corner; offsets from it keep small cells far from the origin accurate
 * @param offsets x and y of node (i, j) at 2 (i + (p + 1) j)
 */
record LagrangeMap(boolean triangle, int p, double x0, double y0, double[] offsets)
    implements CellMap {
  /** Gmsh places the nodes of a straight edge to about this fraction of the cell's size. */
  private static final double STRAIGHT = 1e-10;

  /** The map through nodes in Gmsh's order, of order 1 if the cell is straight. */
  static LagrangeMap through(MshType type, double[][] nodes) {
    boolean triangle = type.corners() == 3;
    LagrangeMap linear = interpolate(triangle, 1, nodes, type.corners());
    if (type.order() == 1) {
      return linear;
    }
    LagrangeMap curved = interpolate(triangle, type.order(), nodes, nodes.length);
    List<int[]> lattice = lattice(triangle, curved.p);
    for (int[] inner : lattice.subList(nodes.length, lattice.size())) {
      curved.blend(inner[0], inner[1]);
    }
    double[] out = new double[6];
    for (int[] node : lattice) {
      linear.evaluate((double) node[0] / curved.p, (double) node[1] / curved.p, out);
      int at = curved.index(node[0], node[1]);
      double dx = out[0] - linear.x0 - curved.offsets[at];
      double dy = out[1] - linear.y0 - curved.offsets[at + 1];
      if (Math.hypot(dx, dy) > STRAIGHT * linear.size()) {
        return curved;
      }
    }
    return linear;
  }

  private static List<int[]> lattice(boolean triangle, int p) {
    return triangle ? Lattice.triangle(p) : Lattice.gmshQuadrilateral(p);
  }

  private static LagrangeMap interpolate(boolean triangle, int p, double[][] nodes, int count) {
    var map =
        new LagrangeMap(triangle, p, nodes[0][0], nodes[0][1], new double[2 * (p + 1) * (p + 1)]);
    List<int[]> lattice = lattice(triangle, p);
    for (int n = 0; n < count; n++) {
      int at = map.index(lattice.get(n)[0], lattice.get(n)[1]);
      map.offsets[at] = nodes[n][0] - map.x0;
      map.offsets[at + 1] = nodes[n][1] - map.y0;
    }
    return map;
  }

  /** Places an inner node that an incomplete element lacks, by blending the edges. */
  private void blend(int i, int j) {
    double s = (double) i / p;
    double t = (double) j / p;
    for (int d = 0; d < 2; d++) {
      double c10 = offsets[index(p, 0) + d];
      double c01 = offsets[index(0, p) + d];
      double value;
      if (triangle) {
        value = s * c10 + t * c01 + bulge(0, 0, 1, 0, 1 - s - t, s, d);
        value += bulge(p, 0, -1, 1, s, t, d) + bulge(0, p, 0, -1, t, 1 - s - t, d);
      } else {
        // Coons's patch, which for polynomial edges is the serendipity map.
        value = (1 - t) * offsets[index(i, 0) + d] + t * offsets[index(i, p) + d];
        value += (1 - s) * offsets[index(0, j) + d] + s * offsets[index(p, j) + d];
        value -= s * (1 - t) * c10 + (1 - s) * t * c01 + s * t * offsets[index(p, p) + d];
      }
      offsets[index(i, j) + d] = value;
    }
  }

  /**
   * Szabó and Babuška's extension a b g(t)/(t (1 − t)), t = (1 + b − a)/2, of the deviation g of
   * the edge from node (i, j) in steps (di, dj); a and b are the barycentric weights of its ends.
   */
  private double bulge(int i, int j, int di, int dj, double a, double b, int d) {
    double t = (1 + b - a) / 2;
    double[] s = new double[4 * (p + 1)];
    silvester(p, t, s, 0);
    silvester(p, 1 - t, s, 1);
    double g = -(1 - t) * offsets[index(i, j) + d] - t * offsets[index(i + p * di, j + p * dj) + d];
    for (int k = 0; k <= p; k++) {
      g += s[2 * k] * s[2 * (p + 1) + 2 * (p - k)] * offsets[index(i + k * di, j + k * dj) + d];
    }
    return a * b * g / (t * (1 - t));
  }

  /** The same cell with ξ and η exchanged, which reverses its orientation. */
  LagrangeMap flipped() {
    double[] swapped = new double[offsets.length];
    for (int i = 0; i <= p; i++) {
      for (int j = 0; j <= p; j++) {
        System.arraycopy(offsets, index(i, j), swapped, index(j, i), 2);
      }
    }
    return new LagrangeMap(triangle, p, x0, y0, swapped);
  }

  @Override
  public void evaluate(double xi, double eta, double[] out) {
    int n = 2 * (p + 1);
    double[] s = new double[4 * n];
    silvester(p, xi, s, 0);
    silvester(p, eta, s, 1);
    silvester(p, triangle ? 1 - xi - eta : 1 - xi, s, 2);
    silvester(p, 1 - eta, s, 3);
    Arrays.fill(out, 0, 6, 0);
    for (int j = 0; j <= p; j++) {
      int b = n + 2 * j;
      int e = 3 * n + 2 * (p - j);
      double v = triangle ? s[b] : s[b] * s[e];
      double dv = triangle ? s[b + 1] : s[b + 1] * s[e] - s[b] * s[e + 1];
      int last = triangle ? p - j : p;
      for (int i = 0; i <= last; i++) {
        int c = 2 * n + 2 * (last - i);
        double u = s[2 * i] * s[c];
        double falling = s[2 * i] * s[c + 1];
        double byXi = (s[2 * i + 1] * s[c] - falling) * v;
        double byEta = u * dv - (triangle ? falling * v : 0);
        for (int d = 0; d < 2; d++) {
          double offset = offsets[index(i, j) + d];
          out[d] += u * v * offset;
          out[2 + 2 * d] += byXi * offset;
          out[3 + 2 * d] += byEta * offset;
        }
      }
    }
    out[0] += x0;
    out[1] += y0;
  }

  /**
   * 1 if counter-clockwise, −1 if clockwise, and 0 if the Jacobian changes sign or vanishes inside,
   * judged on a lattice finer than its degree. A zero on the boundary, as at a corner of 180°, is
   * allowed.
   */
  int orientation() {
    int m = p == 1 ? 3 : 3 * p;
    double zero = 1e-12 * size() * size();
    double[] out = new double[6];
    boolean positive = true;
    boolean negative = true;
    for (int j = 0; j <= m; j++) {
      int last = triangle ? m - j : m;
      for (int i = 0; i <= last; i++) {
        evaluate((double) i / m, (double) j / m, out);
        double jacobian = out[2] * out[5] - out[3] * out[4];
        double least = i == 0 || j == 0 || i == last || j == m ? -1e3 * zero : zero;
        positive &= jacobian > least;
        negative &= -jacobian > least;
      }
    }
    return positive ? 1 : negative ? -1 : 0;
  }

  private double size() {
    double size = 0;
    for (double offset : offsets) {
      size = Math.max(size, Math.abs(offset));
    }
    return size;
  }

  /** Fills a row of the table with S_0(t), S_0′(t), …, S_p(t), S_p′(t). */
  static void silvester(int p, double t, double[] table, int row) {
    int at = 2 * (p + 1) * row;
    table[at] = 1;
    for (int m = 0; m < p; m++, at += 2) {
      double factor = (p * t - m) / (m + 1);
      table[at + 2] = table[at] * factor;
      table[at + 3] = table[at + 1] * factor + table[at] * p / (m + 1);
    }
  }

  private int index(int i, int j) {
    return 2 * (i + (p + 1) * j);
  }
}
