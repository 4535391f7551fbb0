package org.ultraweak.core.geometry;

import org.jspecify.annotations.Nullable;

/** The maps of the built-in cells of volumes, and the inverse of any. */
final class VolumeMaps {
  private static final int NEWTON_STEPS = 30;

  private VolumeMaps() {}

  /** The cell with straight edges through the corners, each given as {x, y, z}. */
  static VolumeMap straight(SolidShape shape, double[][] p) {
    // The coefficients of 1, u, v, uv, and of the same times w. Differences keep a small cell exact
    // far from the origin.
    double[][] c = new double[3][8];
    int n = shape.base().corners();
    for (int i = 0; i < 3; i++) {
      for (int level = 0; level < 2; level++) {
        int first = level * n;
        c[i][4 * level] = p[first][i];
        if (first + n <= p.length) {
          c[i][4 * level + 1] = p[first + 1][i] - p[first][i];
          c[i][4 * level + 2] = p[first + n - 1][i] - p[first][i];
          c[i][4 * level + 3] =
              n == 4 ? p[first + 2][i] - p[first + 3][i] - c[i][4 * level + 1] : 0;
        }
      }
      for (int k = 0; k < (shape == SolidShape.TETRAHEDRON ? 1 : 4); k++) {
        c[i][4 + k] -= c[i][k];
      }
    }
    return (u, v, w, out) -> {
      for (int i = 0; i < 3; i++) {
        double[] a = c[i];
        double alongW = a[4] + u * a[5] + v * a[6] + u * v * a[7];
        out[i] = a[0] + (u * a[1] + v * a[2] + u * v * a[3] + w * alongW);
        out[3 + 3 * i] = a[1] + v * a[3] + w * (a[5] + v * a[7]);
        out[4 + 3 * i] = a[2] + u * a[3] + w * (a[6] + u * a[7]);
        out[5 + 3 * i] = alongW;
      }
    };
  }

  /** The same cell with u and v exchanged, which changes its handedness. */
  static VolumeMap mirrored(VolumeMap map) {
    return (u, v, w, out) -> {
      map.evaluate(v, u, w, out);
      for (int k = 3; k < 12; k += 3) {
        double first = out[k];
        out[k] = out[k + 1];
        out[k + 1] = first;
      }
    };
  }

  /** A map followed by another, whose reference coordinates are then those of space. */
  static VolumeMap composed(VolumeMap inner, VolumeMap outer) {
    return (u, v, w, out) -> {
      double[] first = new double[12];
      inner.evaluate(u, v, w, first);
      outer.evaluate(first[0], first[1], first[2], out);
      for (int row = 3; row < 12; row += 3) {
        double x = out[row];
        double y = out[row + 1];
        double z = out[row + 2];
        for (int j = 0; j < 3; j++) {
          out[row + j] = x * first[3 + j] + y * first[6 + j] + z * first[9 + j];
        }
      }
    };
  }

  /** det J, from what a map wrote. */
  static double determinant(double[] m) {
    return m[3] * cofactor(m, 0, 0) + m[4] * cofactor(m, 0, 1) + m[5] * cofactor(m, 0, 2);
  }

  /** The reference coordinates of a point by Newton's method, or null if it finds none nearby. */
  static double @Nullable [] preimage(Volume.Cell cell, double... point) {
    double[] at = {cell.shape().centre(0), cell.shape().centre(1), cell.shape().centre(2)};
    double[] m = new double[12];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      cell.map().evaluate(at[0], at[1], at[2], m);
      double det = determinant(m);
      double change = 0;
      boolean far = false;
      for (int j = 0; j < 3; j++) {
        double delta = 0;
        for (int i = 0; i < 3; i++) {
          delta += cofactor(m, i, j) * (point[i] - m[i]) / det;
        }
        // A curved map may fold over far outside its cell.
        double next = Math.max(-0.1, Math.min(1.1, at[j] + delta));
        far |= next != at[j] + delta;
        change += Math.abs(next - at[j]);
        at[j] = next;
      }
      if (change < 1e-8) {
        return far ? null : at;
      }
    }
    return null;
  }

  private static double cofactor(double[] m, int i, int j) {
    int below = 3 + 3 * ((i + 1) % 3);
    int last = 3 + 3 * ((i + 2) % 3);
    return m[below + (j + 1) % 3] * m[last + (j + 2) % 3]
        - m[below + (j + 2) % 3] * m[last + (j + 1) % 3];
  }
}
