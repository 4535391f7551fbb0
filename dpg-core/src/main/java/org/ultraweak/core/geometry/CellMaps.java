package org.ultraweak.core.geometry;

/** The maps of the built-in cells. */
final class CellMaps {
  private static final int TAYLOR_TERMS = 24;

  private CellMaps() {}

  /** The straight cell through the corners, each given as {x, y}. */
  static CellMap straight(double[][] p) {
    double[] origin = p[0];
    double[] alongU = {p[1][0] - origin[0], p[1][1] - origin[1]};
    double[] last = p[p.length - 1];
    double[] alongV =
        p.length == 2
            ? new double[] {0, 1}
            : new double[] {last[0] - origin[0], last[1] - origin[1]};
    double[] skew = new double[2];
    for (int c = 0; c < 2 && p.length == 4; c++) {
      skew[c] = p[2][c] - p[3][c] - alongU[c];
    }
    return (u, v, out) -> {
      for (int c = 0; c < 2; c++) {
        out[c] = origin[c] + u * alongU[c] + v * alongV[c] + u * v * skew[c];
        out[2 + 2 * c] = alongU[c] + v * skew[c];
        out[3 + 2 * c] = alongV[c] + u * skew[c];
      }
    };
  }

  /** Polar coordinates: u runs along the radius and v along the angle. */
  static CellMap ring(double inner, double outer, double start, double angle) {
    return (u, v, out) -> {
      double r = inner + u * (outer - inner);
      double cos = Math.cos(start + v * angle);
      double sin = Math.sin(start + v * angle);
      out[0] = r * cos;
      out[1] = r * sin;
      out[2] = (outer - inner) * cos;
      out[3] = -angle * r * sin;
      out[4] = (outer - inner) * sin;
      out[5] = angle * r * cos;
    };
  }

  /**
   * A sector as a triangle with its first corner at the centre: the straight triangle plus 4uv ψ(v
   * − u), where (1 − s²) ψ(s) is the arc minus its chord. ψ is entire, so the map is smooth up to
   * the corners, and the arc has the parametrisation of {@link #ring}.
   */
  static CellMap sector(double radius, double start, double angle) {
    double half = angle / 2;
    // The Taylor coefficients of ψ: even ones along the bisector, odd ones across it.
    double[] psi = new double[TAYLOR_TERMS];
    double term = 1;
    for (int n = 1; n < TAYLOR_TERMS + 2; n++) {
      term *= half / n;
      for (int k = n - 2; k >= 0; k -= 2) {
        psi[k] -= n % 4 < 2 ? term : -term;
      }
    }
    double cos = radius * Math.cos(start + half);
    double sin = radius * Math.sin(start + half);
    double[] chord = {Math.cos(half), Math.sin(half)};
    return (u, v, out) -> {
      for (int c = 0; c < 2; c++) {
        double value = 0;
        double slope = 0;
        for (int k = TAYLOR_TERMS - 1; k >= 0; k--) {
          slope = slope * (v - u) + value;
          value = value * (v - u) + (k % 2 == c ? psi[k] : 0);
        }
        double sign = 1 - 2 * c;
        out[c] = chord[c] * (v + sign * u) + 4 * u * v * value;
        out[2 + 2 * c] = sign * chord[c] + 4 * v * (value - u * slope);
        out[3 + 2 * c] = chord[c] + 4 * u * (value + v * slope);
      }
      rotate(out, 0, 1, cos, sin);
      rotate(out, 2, 4, cos, sin);
      rotate(out, 3, 5, cos, sin);
    };
  }

  private static void rotate(double[] values, int x, int y, double cos, double sin) {
    double first = cos * values[x] - sin * values[y];
    values[y] = sin * values[x] + cos * values[y];
    values[x] = first;
  }
}
