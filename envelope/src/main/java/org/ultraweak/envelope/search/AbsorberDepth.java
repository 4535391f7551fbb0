package org.ultraweak.envelope.search;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.envelope.section.Absorber;

/**
 * The depth to which an absorber is stretched for one mode. A mode near the cladding's index meets
 * it at a grazing angle, and needs far more than the quickest wave does.
 *
 * @param enough false if the limit on the depth left a part of the radiation to return
 */
record AbsorberDepth(double depth, boolean enough) {
  /** The nepers that a wave loses on its way in. It returns with e^−14 of its amplitude. */
  private static final double NEPERS = 7;

  /**
   * Chooses the depth.
   *
   * @param index the mode's Re n_eff
   * @param outer the indices of what lies around the section
   * @param deepest a limit, since the absorber's own modes crowd as it deepens
   */
  static AbsorberDepth of(
      Absorber absorber,
      double omega,
      double index,
      double[] outer,
      double curvature,
      double deepest) {
    if (!absorber.exists()) {
      return new AbsorberDepth(0, true);
    }
    double highest = Arrays.stream(outer).max().orElseThrow();
    double depth = 0;
    boolean enough = true;
    for (double n : outer) {
      double squared = omega * omega * (n * n - index * index);
      double share =
          squared > 0 ? -Absorber.DIRECTION.getImaginary() : Absorber.DIRECTION.getReal();
      double needed = NEPERS / (share * Math.sqrt(Math.abs(squared)));
      double edge = Math.abs(absorber.edge(curvature > 0));
      if (curvature != 0 && squared < 0 && n == highest && edge < Double.MAX_VALUE) {
        needed = inBend(omega, index, n, Math.abs(curvature), edge, deepest, needed);
      }
      enough &= squared < 0 || needed < 2 * deepest;
      depth = Math.max(depth, Math.min(needed, deepest));
    }
    return new AbsorberDepth(depth, enough);
  }

  /**
   * Outside a bend κ² = ω²(n²(1 + x/R)² − n_eff²) is nearly linear in x, with a slope α, and the
   * wave beyond its caustic has the phase 2κ³/(3α).
   *
   * @param otherwise the depth if the caustic is out of reach, so that nothing is radiated to see
   */
  private static double inBend(
      double omega,
      double index,
      double outer,
      double curvature,
      double edge,
      double deepest,
      double otherwise) {
    double slope = 2 * omega * omega * outer * index * curvature;
    double caustic = (index / outer - 1) / curvature;
    for (double depth = deepest / 1000; depth < deepest / 2; depth *= 1.05) {
      Complex squared = Absorber.DIRECTION.multiply(depth).add(edge - caustic).multiply(slope);
      if (-squared.pow(1.5).getImaginary() * 2 / (3 * slope) > NEPERS) {
        return depth;
      }
    }
    return otherwise;
  }
}
