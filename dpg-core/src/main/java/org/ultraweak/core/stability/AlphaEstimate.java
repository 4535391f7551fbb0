package org.ultraweak.core.stability;

import java.util.function.DoubleUnaryOperator;

/**
 * α from inf-sup constants, for a mesh too coarse to give it directly.
 *
 * <p>In the graph norm with weight β, γ implies α = βγ/√(1 − γ²). The error of the trial space
 * raises that value, the more the larger β is, and the L² norm is the worst case. The error of the
 * test space lowers it, the more the smaller β is. Between the two lies a plateau at the true α,
 * which is sought at β = 10α, 3α and α.
 *
 * @param value the best estimate
 * @param check the estimate at the next smaller β; the two agree on the plateau
 */
record AlphaEstimate(double value, double check) {
  /** Estimates that differ by less than this share count as equal. */
  static final double EQUAL = 1e-3;

  private static final int MOST_STEPS = 4;

  /**
   * Searches for the plateau.
   *
   * @param direct α from the L² test norm
   * @param implied the α that γ implies, as a function of β
   */
  static AlphaEstimate of(double direct, DoubleUnaryOperator implied) {
    // The direct value may be many times too large, so 10α is found by iteration.
    double previous = direct;
    double at10 = implied.applyAsDouble(10 * previous);
    for (int step = 1; !(at10 > 0.7 * previous); step++) {
      if (step == MOST_STEPS || !(at10 > 0)) {
        return new AlphaEstimate(direct, at10);
      }
      previous = at10;
      at10 = implied.applyAsDouble(10 * previous);
    }
    double at3 = implied.applyAsDouble(3 * at10);
    double at1 = implied.applyAsDouble(at10);
    // The values also level off at the direct one for a large β, which is not the plateau.
    double fall = at10 / at3;
    return fall <= Math.max(1 + EQUAL, direct / at10) && !(fall > at3 / at1)
        ? new AlphaEstimate(at10, at3)
        : new AlphaEstimate(at3, at1);
  }

  /** Whether the value and its check differ by at most this share. */
  boolean isWithin(double share) {
    return Math.abs(value - check) <= share * value;
  }
}
