package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Finds local maxima: interior points of an image with no higher value among their 26 neighbours.
 */
record PeakSearch(Image image, boolean plates) {

  List<Peak> find(double share, double separation) {
    double maximum = image.maximum();
    List<Peak> candidates = new ArrayList<>();
    for (int k = 0; k < image.points(2); k++) {
      for (int j = 0; j < image.points(1); j++) {
        for (int i = 0; i < image.points(0); i++) {
          double value = at(i, j, k);
          if (value > 0 && value >= share * maximum && isMaximum(i, j, k)) {
            candidates.add(new Peak(refined(i, j, k), value / maximum));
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

  private double at(int i, int j, int k) {
    return image.at(i, j, plates ? Math.max(0, Math.min(image.points(2) - 1, k)) : k);
  }

  private boolean isMaximum(int i, int j, int k) {
    for (int n = 0; n < 27; n++) {
      if (!(at(i + n % 3 - 1, j + n / 3 % 3 - 1, k + n / 9 - 1) <= at(i, j, k))) {
        return false;
      }
    }
    return true;
  }

  private Vector3D refined(int i, int j, int k) {
    double top = at(i, j, k);
    return image.point(
        i + vertex(at(i - 1, j, k), top, at(i + 1, j, k)),
        j + vertex(at(i, j - 1, k), top, at(i, j + 1, k)),
        k + vertex(at(i, j, k - 1), top, at(i, j, k + 1)));
  }

  private static double vertex(double before, double top, double after) {
    double curvature = 2 * top - before - after;
    return curvature > 0 ? (after - before) / (2 * curvature) : 0;
  }
}
