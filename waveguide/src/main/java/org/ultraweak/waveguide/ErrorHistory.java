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
  private static final double COARSER = 4;

  private static final double SAFETY = 2;
  private static final double SLOWEST_RATE = 0.75;

  private final List<GuideAdaptivity.Step> steps = new ArrayList<>();
  private final List<Matrix> matrices = new ArrayList<>();

  /** The least share of the last change of S that counts as its error. */
  private final double leastShare;

  /**
   * @param smooth whether the field has no singular edge. Otherwise a slow part of the error may
   *     hide behind a fast one, so the whole last change counts.
   */
  ErrorHistory(boolean smooth) {
    leastShare = smooth ? 0.02 : 1;
  }

  /**
   * Records the next solve, and returns its error: infinite until there is one to compare with.
   *
   * @param defect how far S is from unitary and from symmetric, where it must be so
   */
  double add(long unknowns, double residual, Matrix s, double defect) {
    double error =
        Math.max(
            Math.max(fromResiduals(residual, s), defect),
            Math.max(remainingChange(s), carriedOver(residual)));
    steps.add(new GuideAdaptivity.Step(unknowns, residual, error));
    matrices.add(s);
    return error;
  }

  List<GuideAdaptivity.Step> steps() {
    return List.copyOf(steps);
  }

  /**
   * The error falls about as the residual's square, so a clearly coarser solve gives an estimate. A
   * residual may also drop at once while the error does not, so a least share of the change counts
   * too. Only the last two solves are asked, since the errors of earlier ones follow another law.
   */
  private double fromResiduals(double residual, Matrix s) {
    double error = steps.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (int step = steps.size() - 1; step >= Math.max(0, steps.size() - 2); step--) {
      double ratio = Math.pow(steps.get(step).residual() / residual, 2);
      double change = Network.distance(s, matrices.get(step));
      if (ratio >= COARSER) {
        return Math.max(error, Math.max(leastShare, SAFETY / (ratio - 1)) * change);
      }
      error = Math.max(error, change);
    }
    // A residual that has not fallen is at the level of rounding, or stalls.
    return SAFETY * error;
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
    if (steps.size() < 2) {
      return 0;
    }
    GuideAdaptivity.Step last = steps.getLast();
    double ratio = Math.pow(last.residual() / residual, 2);
    return ratio >= COARSER ? last.error() / ratio : 0;
  }
}
