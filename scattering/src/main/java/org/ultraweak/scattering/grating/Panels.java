package org.ultraweak.scattering.grating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.scattering.meshing.Arc;
import org.ultraweak.scattering.meshing.ArcChain;

/** The integral equations' mesh: arcs that shrink geometrically towards each corner. */
final class Panels {
  private static final double RATIO = 0.2;

  /** The most levels of grading. More would give panels as small as the rounding of coordinates. */
  private static final int MOST_LEVELS = 13;

  private Panels() {}

  static List<Arc> of(ArcChain profile, double wavelength, int order) {
    double longest = Math.min(0.6 * wavelength, profile.period() / 3);
    List<Arc> corners =
        IntStream.range(-profile.arcs().size(), 2 * profile.arcs().size())
            .filter(k -> profile.kink(k) != 0)
            .mapToObj(profile::arc)
            .toList();
    ArcChain coarse =
        profile.halved(
            arc -> arc.length() > longest || arc.turning() > 0.6 || crowded(arc, corners));
    List<Arc> panels = new ArrayList<>();
    for (int k = 0; k < coarse.arcs().size(); k++) {
      int left = levels(coarse.kink(k), order);
      int right = levels(coarse.kink(k + 1), order);
      // An arc between two corners gives half of its length to each.
      double span = left > 0 && right > 0 ? 1 : 2;
      List<Double> cuts = new ArrayList<>(List.of(-1.0, 1.0));
      IntStream.rangeClosed(1, left).forEach(l -> cuts.add(span * Math.pow(RATIO, l) - 1));
      IntStream.rangeClosed(1, right).forEach(l -> cuts.add(1 - span * Math.pow(RATIO, l)));
      if (span == 1) {
        cuts.add(0.0);
      }
      cuts.sort(null);
      for (int c = 1; c < cuts.size(); c++) {
        panels.add(coarse.arc(k).part(cuts.get(c - 1), cuts.get(c)));
      }
    }
    return panels;
  }

  /** A blunter corner has a weaker singularity, and needs fewer levels. */
  private static int levels(double kink, int order) {
    return (int) Math.min(MOST_LEVELS, Math.ceil(order * Math.min(1, Math.abs(kink) / 1.2)));
  }

  /** Whether a corner other than its own ends is so near that the density varies faster there. */
  private static boolean crowded(Arc arc, List<Arc> corners) {
    double length = arc.length();
    for (Arc corner : corners) {
      double[] distances = new double[5];
      for (int k = 0; k < 5; k++) {
        distances[k] =
            Math.hypot(
                arc.at(0, k / 2.0 - 1) - corner.at(0, -1),
                arc.at(1, k / 2.0 - 1) - corner.at(1, -1));
      }
      boolean own = Math.min(distances[0], distances[4]) < 1e-6 * length;
      if (!own && Arrays.stream(distances).anyMatch(d -> d < 0.24 * length)) {
        return true;
      }
    }
    return false;
  }
}
