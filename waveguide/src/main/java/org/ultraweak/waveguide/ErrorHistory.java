package org.ultraweak.waveguide;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.algebra.Matrix;

/**
 * Estimates the error of an S-matrix from its changes under refinement. At sharp edges it converges
 * slowly and unevenly, and the errors of several edges may cancel for a while. So the estimate is
 * the largest of several.
 */
final class ErrorHistory {
  /** A solve counts as clearly coarser if its squared residual is so many times as large. */
  private static final double COARSER = 3;

  private static final double SAFETY = 2;
  private static final double SLOWEST_RATE = 0.75;

  private final List<GuideAdaptivity.Step> steps = new ArrayList<>();
  private final List<Matrix> matrices = new ArrayList<>();

  /** Records the next solve, and returns its error: infinite until there is one to compare with. */
  double add(long unknowns, double residual, Matrix s) {
    double error =
        Math.max(fromResiduals(residual, s), Math.max(remainingChange(s), carriedOver(residual)));
    steps.add(new GuideAdaptivity.Step(unknowns, residual, error));
    matrices.add(s);
    return error;
  }

  List<GuideAdaptivity.Step> steps() {
    return List.copyOf(steps);
  }

  /**
   * The error falls about as the residual's square, so each clearly coarser solve gives an
   * estimate. A residual may also drop at once while the error does not, so half of any change
   * since the last such solve counts too.
   */
  private double fromResiduals(double residual, Matrix s) {
    double error = 0;
    boolean compared = false;
    for (int step = steps.size() - 1; step >= 0; step--) {
      double ratio = Math.pow(steps.get(step).residual() / residual, 2);
      double share = Math.max(compared ? 0 : 0.5, ratio >= COARSER ? SAFETY / (ratio - 1) : 0);
      error = Math.max(error, share * Network.distance(s, matrices.get(step)));
      compared |= ratio >= COARSER;
    }
    // A residual that has not fallen in two steps is at the level of rounding, or stalls.
    return compared ? error : steps.size() > 1 ? 2 * SAFETY * error : Double.POSITIVE_INFINITY;
  }

  /** The rest of the geometric series that the last two changes of S begin, or 0 without two. */
  private double remainingChange(Matrix s) {
    int n = matrices.size();
    if (n < 2) {
      return 0;
    }
    double change = Network.distance(s, matrices.get(n - 1));
    double before = Network.distance(matrices.get(n - 1), matrices.get(n - 2));
    double rate = Math.min(SLOWEST_RATE, change / (before + Double.MIN_NORMAL));
    return change * rate / (1 - rate);
  }

  /** The last estimate, scaled with the squared residual, in case S happens to change little. */
  private double carriedOver(double residual) {
    if (steps.isEmpty()) {
      return 0;
    }
    GuideAdaptivity.Step last = steps.get(steps.size() - 1);
    double ratio = Math.pow(last.residual() / residual, 2);
    return ratio >= COARSER && Double.isFinite(last.error()) ? last.error() / ratio : 0;
  }
}
