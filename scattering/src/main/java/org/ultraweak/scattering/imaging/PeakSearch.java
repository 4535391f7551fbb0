package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Finds the points of an indicator that none of their 26 neighbours exceeds. */
final class PeakSearch {
  private PeakSearch() {}

  static List<Peak> find(Indicator f, double share, double separation) {
    double maximum = f.maximum();
    int last = f.cube().points() - 1;
    List<Peak> candidates = new ArrayList<>();
    for (int k = 1; k < last; k++) {
      for (int j = 1; j < last; j++) {
        for (int i = 1; i < last; i++) {
          double value = f.at(i, j, k);
          if (value > 0 && value >= share * maximum && isMaximum(f, i, j, k)) {
            candidates.add(new Peak(refined(f, i, j, k), value / maximum));
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Peak::height).reversed());
    List<Peak> peaks = new ArrayList<>();
    for (Peak peak : candidates) {
      if (peaks.stream().allMatch(p -> p.position().distance(peak.position()) > separation)) {
        peaks.add(peak);
      }
    }
    return List.copyOf(peaks);
  }

  private static boolean isMaximum(Indicator f, int i, int j, int k) {
    for (int n = 0; n < 27; n++) {
      if (f.at(i + n % 3 - 1, j + n / 3 % 3 - 1, k + n / 9 - 1) > f.at(i, j, k)) {
        return false;
      }
    }
    return true;
  }

  private static Vector3D refined(Indicator f, int i, int j, int k) {
    double top = f.at(i, j, k);
    return f.cube()
        .point(
            i + vertex(f.at(i - 1, j, k), top, f.at(i + 1, j, k)),
            j + vertex(f.at(i, j - 1, k), top, f.at(i, j + 1, k)),
            k + vertex(f.at(i, j, k - 1), top, f.at(i, j, k + 1)));
  }

  private static double vertex(double before, double top, double after) {
    double curvature = 2 * top - before - after;
    return curvature > 0 ? (after - before) / (2 * curvature) : 0;
  }
}
