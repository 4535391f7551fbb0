package org.ultraweak.scattering.meshing;

import java.util.List;
import org.ultraweak.core.BadInputException;

/** A curve as short straight pieces, for questions of inside, outside and distance. */
public final class Polyline {
  private final List<double[]> points;
  private final double period;

  public Polyline(ArcChain curve) {
    points = curve.points();
    period = curve.period();
  }

  /** Whether a point lies inside a closed curve, or below a periodic one. */
  public boolean encloses(double x, double y) {
    boolean inside = false;
    for (int copy = -copies(); copy <= copies(); copy++) {
      double at = wrapped(x) + copy * period;
      for (int k = 1; k < points.size(); k++) {
        double[] a = points.get(k - 1);
        double[] b = points.get(k);
        if ((a[0] <= at) != (b[0] <= at)) {
          inside ^= y < a[1] + (b[1] - a[1]) * (at - a[0]) / (b[0] - a[0]);
        }
      }
    }
    return inside;
  }

  /** The distance from a point to the curve. */
  public double distance(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int copy = -copies(); copy <= copies(); copy++) {
      double[] p = {wrapped(x) + copy * period, y};
      for (int k = 1; k < points.size(); k++) {
        least = Math.min(least, PlaneGeometry.distance(p, points.get(k - 1), points.get(k)));
      }
    }
    return least;
  }

  void requireSimple() {
    int n = points.size() - 1;
    for (int copy = 0; copy <= copies(); copy++) {
      for (int i = 0; i < n; i++) {
        double[] a = {points.get(i)[0] + copy * period, points.get(i)[1]};
        double[] b = {points.get(i + 1)[0] + copy * period, points.get(i + 1)[1]};
        for (int j = 0; j < n; j++) {
          int ahead = period == 0 ? Math.floorMod(i - j, n) : i + copy * n - j;
          if (ahead > 0 && meets(a, b, points.get(j), points.get(j + 1), ahead, n)) {
            throw new BadInputException(
                "the outline touches or crosses itself near (%s, %s); list its points in order"
                        .formatted((float) points.get(j + 1)[0], (float) points.get(j + 1)[1])
                    + (period > 0 ? ", from left to right and within one period" : ""));
          }
        }
      }
    }
  }

  /** Whether ab, which comes some pieces after cd, meets it other than at a shared end. */
  private boolean meets(double[] a, double[] b, double[] c, double[] d, int ahead, int n) {
    double tiny = 1e-9 * (PlaneGeometry.distance(a, b) + PlaneGeometry.distance(c, d));
    if (period == 0 && ahead == n - 1) {
      return false;
    }
    return PlaneGeometry.distance(b, c, d) < tiny
        || PlaneGeometry.distance(c, a, b) < tiny
        || (ahead > 1
            && (PlaneGeometry.crosses(a, b, c, d) || PlaneGeometry.distance(a, c, d) < tiny));
  }

  private int copies() {
    return period == 0 ? 0 : 2;
  }

  private double wrapped(double x) {
    return period == 0 ? x : x - period * Math.floor((x - points.get(0)[0]) / period);
  }
}
