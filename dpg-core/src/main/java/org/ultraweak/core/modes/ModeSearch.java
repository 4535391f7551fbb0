package org.ultraweak.core.modes;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;

/**
 * Which modes of a cross-section to compute, and how well.
 *
 * @param more how many to find beyond the propagating ones; a degenerate set is never cut
 * @param accurate how many of those the tolerance holds for, as for all that propagate
 * @param tolerance on n_eff = k/ω, relative for an evanescent one beyond 1; 0 takes the mesh as it
 *     is
 * @param cladding a mode propagates if Re n_eff² exceeds the square of this; 0 in a closed guide
 * @param target if positive, the search finds only the {@code more} modes nearest to this n_eff
 * @param budget the number of unknowns at which refinement stops, with a warning
 */
public record ModeSearch(
    int more,
    int accurate,
    double tolerance,
    double cladding,
    double target,
    int budget,
    Algebra algebra) {

  /** The most modes that one search returns. */
  public static final int LIMIT = 1000;

  /** Rounding hides smaller errors. */
  public static final double LEAST_TOLERANCE = 1e-12;

  public ModeSearch {
    if (more < 0 || more > LIMIT || accurate < 0) {
      throw new BadInputException("the number of further modes must lie between 0 and " + LIMIT);
    }
    if (tolerance != 0 && !(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
      throw new BadInputException("the tolerance of modes must lie between 1e-12 and 1");
    }
    if (!(cladding >= 0 && target >= 0 && Double.isFinite(cladding + target))) {
      throw new BadInputException("a refractive index must be finite, and cannot be negative");
    }
  }

  /** All propagating modes and four more, on a mesh refined until each n_eff is right to 1e-6. */
  public static ModeSearch standard() {
    return new ModeSearch(4, 4, 1e-6, 0, 0, 120_000, Algebra.standard());
  }

  public ModeSearch withMore(int count) {
    return new ModeSearch(count, accurate, tolerance, cladding, target, budget, algebra);
  }

  public ModeSearch withAccurate(int count) {
    return new ModeSearch(more, count, tolerance, cladding, target, budget, algebra);
  }

  public ModeSearch withTolerance(double error) {
    return new ModeSearch(more, accurate, error, cladding, target, budget, algebra);
  }

  /** The modes of the mesh as it is, without refinement. */
  public ModeSearch onGivenMesh() {
    return withTolerance(0);
  }

  /** For an open guide, whose guided modes have n_eff above this index. */
  public ModeSearch withCladding(double index) {
    return new ModeSearch(more, accurate, tolerance, index, target, budget, algebra);
  }

  /**
   * Only the modes nearest to an n_eff, such as leaky ones. Their names count among those found.
   */
  public ModeSearch near(double index, int count) {
    return new ModeSearch(count, count, tolerance, cladding, index, budget, algebra);
  }

  public ModeSearch withBudget(int unknowns) {
    return new ModeSearch(more, accurate, tolerance, cladding, target, unknowns, algebra);
  }

  public ModeSearch with(Algebra library) {
    return new ModeSearch(more, accurate, tolerance, cladding, target, budget, library);
  }
}
