package org.ultraweak.core.modes;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;

/**
 * Which modes of a cross-section to compute, and how well.
 *
 * <pre>{@code
 * ModeSearch precise = ModeSearch.standard().withMore(10).withTolerance(1e-9);
 * ModeSearch leaky = ModeSearch.standard().near(1.44, 2);
 * }</pre>
 *
 * @param more how many modes to find beyond the propagating ones. A few more are returned if this
 *     would split a degenerate set.
 * @param accurate how many of these further modes must meet the tolerance, as all propagating ones
 *     must
 * @param tolerance the error allowed in n_eff = k/ω; relative where an evanescent mode has |n_eff|
 *     above 1. With 0 the mesh is not refined.
 * @param cladding a mode propagates if Re n_eff² exceeds the square of this; 0 in a closed guide
 * @param target if positive, the search finds only the {@code more} modes nearest to this n_eff
 * @param budget the number of unknowns at which refinement stops, with a warning
 * @param algebra does the dense linear algebra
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

  /** The smallest tolerance that can be asked for, since rounding hides smaller errors. */
  public static final double LEAST_TOLERANCE = 1e-12;

  /**
   * Checks the arguments.
   *
   * @throws BadInputException if a count or an index is negative, {@code more} exceeds {@link
   *     #LIMIT}, or the tolerance is neither 0 nor between {@link #LEAST_TOLERANCE} and 1
   */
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

  /**
   * A copy that finds this many modes beyond the propagating ones.
   *
   * @throws BadInputException unless the count lies between 0 and {@link #LIMIT}
   */
  public ModeSearch withMore(int count) {
    return new ModeSearch(count, accurate, tolerance, cladding, target, budget, algebra);
  }

  /**
   * A copy in which this many of the modes that do not propagate must meet the tolerance.
   *
   * @throws BadInputException if the count is negative
   */
  public ModeSearch withAccurate(int count) {
    return new ModeSearch(more, count, tolerance, cladding, target, budget, algebra);
  }

  /**
   * A copy that refines the mesh until the error of each n_eff is below this.
   *
   * @throws BadInputException unless it is 0, or lies between {@link #LEAST_TOLERANCE} and 1
   */
  public ModeSearch withTolerance(double error) {
    return new ModeSearch(more, accurate, error, cladding, target, budget, algebra);
  }

  /**
   * A copy that computes the modes on the mesh as it is, without refinement or an estimate of the
   * error.
   */
  public ModeSearch onGivenMesh() {
    return withTolerance(0);
  }

  /**
   * A copy for an open guide, whose guided modes have n_eff above this index.
   *
   * @throws BadInputException if the index is negative or not finite
   */
  public ModeSearch withCladding(double index) {
    return new ModeSearch(more, accurate, tolerance, index, target, budget, algebra);
  }

  /**
   * A copy that finds only the modes nearest to an n_eff, such as leaky ones. The ranks in their
   * names count only the modes found, so they may differ from those of a full search.
   *
   * @throws BadInputException if the index is negative or not finite, or the count lies outside 0
   *     to {@link #LIMIT}
   */
  public ModeSearch near(double index, int count) {
    return new ModeSearch(count, count, tolerance, cladding, index, budget, algebra);
  }

  /** A copy that stops refining, with a warning, at this many unknowns. */
  public ModeSearch withBudget(int unknowns) {
    return new ModeSearch(more, accurate, tolerance, cladding, target, unknowns, algebra);
  }

  /** A copy that uses another library of dense linear algebra. */
  public ModeSearch with(Algebra library) {
    return new ModeSearch(more, accurate, tolerance, cladding, target, budget, library);
  }
}
