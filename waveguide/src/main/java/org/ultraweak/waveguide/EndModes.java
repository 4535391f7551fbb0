package org.ultraweak.waveguide;

import java.util.List;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Which modes an end needs. A wall needs none, and a port in a guide that scatters needs evanescent
 * ones too.
 *
 * @param evanescent whether it needs those
 */
record EndModes(LocalSection slice, boolean needed, boolean evanescent) {
  /**
   * A port keeps the modes that come back from the nearest edge with more than this amplitude, or
   * than the tolerance.
   */
  private static final double RETURNING = 1e-4;

  private static final int MOST_HALF_PERIODS = 24;
  private static final int HALF_PERIODS_WITHOUT_EDGES = 6;
  private static final int EVANESCENT_IN_CLOSED_FORM = 80;
  private static final int EVANESCENT_COMPUTED = 20;

  /** Whether a mode that decays at this rate still matters at a distance. */
  static boolean crosses(double decay, double distance) {
    return Math.exp(-decay * distance) > RETURNING;
  }

  /** How many half periods along x and y they have, at a distance from what scatters. */
  int[] halfPeriods(Features features, double distance, Method method) {
    double returning = Math.min(RETURNING, method.accuracy());
    int[] most = new int[2];
    for (int axis = 0; axis < 2; axis++) {
      double reaching = -Math.log(returning) / 2 * slice.width(axis) / Math.PI / distance;
      int limit = features.isSingular(axis) ? MOST_HALF_PERIODS : HALF_PERIODS_WITHOUT_EDGES;
      if (features.varies()[axis] && slice.width(axis) > 0) {
        most[axis] = slice.halfPeriods(axis) + (int) Math.min(limit, Math.ceil(reaching));
      }
    }
    return most;
  }

  /** Whether computed modes, which take time, serve another end too. */
  boolean serve(EndModes other) {
    return !slice.isPlain()
        && slice.matches(other.slice)
        && needed
        && other.needed
        && (evanescent || !other.evanescent);
  }

  /** The modes. Closed forms go up to so many half periods, and computed ones ignore that. */
  Spectrum find(int[] most, PartPath frequency) {
    if (!needed && !slice.isPlain()) {
      Mesh cells = Mesh.of(slice.section.outline().coarsest(List.of()), 1);
      return new Spectrum(new Modes(List.of(), Waves.NONE, Waves.NONE), cells, 0, 0, List.of());
    }
    int more = !evanescent ? 1 : slice.isPlain() ? EVANESCENT_IN_CLOSED_FORM : EVANESCENT_COMPUTED;
    boolean none = slice.halfPeriods(0) + slice.halfPeriods(1) == 0;
    int[] range = none ? new int[] {Math.max(1, most[0]), Math.max(1, most[1])} : most;
    return frequency.blame(
        () -> slice.modes(range, ModeSearch.standard().withMore(more).withAccurate(0)));
  }
}
