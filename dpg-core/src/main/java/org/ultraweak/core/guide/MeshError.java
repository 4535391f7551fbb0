package org.ultraweak.core.guide;

/**
 * The error that a mesh leaves in an amplitude, from its change against a coarser solve.
 *
 * <p>The error of S_ij is the residual of the wave that enters by j, applied to the adjoint
 * solution of i. By reciprocity that is the wave that enters by i, so the error falls as the
 * product of two residuals. If two solves differ by Δ and their squared residuals ρ² have the ratio
 * θ, the finer one errs by Δθ/(1 − θ). Waves and sharp edges fall at different rates, so that is
 * kept within limits which were fitted to stacks, irises, knife edges and blocks of material.
 */
final class MeshError {
  static final double SAFETY = 2;

  /** Where the field is smooth, one more order leaves less than this share of the error. */
  private static final double SMOOTH = 0.1;

  /** At a sharp edge it leaves up to this share. */
  private static final double SLOWEST = 0.75;

  /** Where the field is smooth, the error over kρ² is up to this multiple of θ. */
  private static final double SMOOTH_PER_RATIO = 0.45;

  private static final double LEAST_PER_RESIDUAL = 5e-4;
  private static final double MOST_PER_RESIDUAL = 1e-2;

  /** The least error over kρ², in case the change is small by chance. */
  private static final double LEAST_BY_CHANCE = 2e-4;

  /** The share of a change in the waves behind which an edge's error can hide. */
  private static final double MOST_HIDDEN = 0.07;

  /**
   * A change below this multiple of kρ² shows that sharp edges inflate the residual, which then
   * falls more slowly than the error. The next two figures hold there.
   */
  private static final double INFLATED = 0.1;

  private static final double SAFETY_AT_EDGES = 1.4;
  private static final double MOST_AT_EDGES = 0.25;

  /** Beyond this change, the coarser solve is too far off to be compared with. */
  private static final double LINEAR = 0.1;

  private MeshError() {}

  /**
   * From a solve with every order lower by one. All figures are for amplitudes of size 1.
   *
   * @param change Δ
   * @param fall θ
   * @param residual kρ², for the wavenumber k
   */
  static double afterRaising(double change, double fall, double residual) {
    double ratio = Math.min(SLOWEST, fall);
    double rest = ratio / (1 - ratio);
    double share =
        change < INFLATED * residual
            ? Math.min(MOST_AT_EDGES, SAFETY_AT_EDGES * rest)
            : SAFETY * rest;
    double typical =
        residual * Math.clamp(SMOOTH_PER_RATIO * ratio, LEAST_PER_RESIDUAL, MOST_PER_RESIDUAL);
    // A phase that is off by many turns in the coarser solve may happen to agree.
    boolean turned = ratio < SMOOTH && typical > Math.PI * ratio;
    double hidden =
        (change < LINEAR && !turned) ? Math.min(MOST_HIDDEN * change, typical) : typical;
    double byChance = Math.min(SAFETY * change, LEAST_BY_CHANCE * residual);
    return Math.min(2, Math.max(share * change, Math.max(byChance, hidden)));
  }

  /**
   * From the mesh before in a refinement. At an edge, or from order 2, the residual may drop at
   * once while the error does not, so all of the change counts unless θ is small.
   */
  static double afterRefining(double change, double fall, boolean fromOrderTwo) {
    double ratio = (fall < SMOOTH / 3 && !fromOrderTwo) ? fall : Math.clamp(fall, 1.0 / 3, SLOWEST);
    return SAFETY * change * ratio / (1 - ratio);
  }
}
