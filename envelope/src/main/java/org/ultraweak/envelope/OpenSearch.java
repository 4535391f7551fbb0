package org.ultraweak.envelope;

import org.ultraweak.core.BadInputException;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.search.ConfinedModes;
import org.ultraweak.envelope.search.FoundModes;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * Asks for a few modes of an open guide that may leak or be bent. Their loss by radiation needs a
 * section with an absorber, which the search stretches as far as each mode needs.
 *
 * <pre>{@code
 * Fibre fibre = Fibre.stepIndex(new double[] {4.1, 35}, new double[] {1.4492, 1.444}).withAbsorber(15);
 * OpenModes bent = fibre.modes(2 * Math.PI / 1.55, OpenSearch.of(2).bent(6000));
 * double decibelsPerMetre = 1e6 * bent.refined().get(0).loss();
 * }</pre>
 */
public final class OpenSearch {
  /** The most modes that one such search returns. */
  public static final int LIMIT = 50;

  private final int count;
  private final double near;
  private final double curvature;
  private final double tolerance;

  private OpenSearch(int count, double near, double curvature, double tolerance) {
    this.count = count;
    this.near = near;
    this.curvature = curvature;
    this.tolerance = tolerance;
  }

  /**
   * So many of the best confined modes: the guided ones by falling n_eff, and then the leaky ones.
   *
   * @throws BadInputException unless the count lies between 1 and {@link #LIMIT}
   */
  public static OpenSearch of(int count) {
    if (count < 1 || count > LIMIT) {
      throw new BadInputException("a search takes between 1 and " + LIMIT + " modes");
    }
    return new OpenSearch(count, 0, 0, 0);
  }

  /**
   * A copy for the modes nearest to an n_eff, the nearest first. Those of an absorber are left out.
   *
   * @throws BadInputException unless the index is positive and finite
   */
  public OpenSearch near(double index) {
    if (!(index > 0 && Double.isFinite(index))) {
      throw new BadInputException("the n_eff to look near must be positive and finite");
    }
    return new OpenSearch(count, index, curvature, tolerance);
  }

  /**
   * A copy for a guide that is bent in the plane xz; a positive radius bends towards −x. The radius
   * and n_eff are those of the line x = 0.
   *
   * @throws BadInputException if the radius is 0 or NaN
   */
  public OpenSearch bent(double radius) {
    if (!Double.isFinite(1 / radius)) {
      throw new BadInputException("a bend needs a radius other than 0");
    }
    return new OpenSearch(count, near, 1 / radius, tolerance);
  }

  /**
   * A copy with this bound on the error of each n_eff. The default is that of {@link
   * OpenSection#search}, or a thousandth of Im n_eff if that is more, but at most 1e-6.
   *
   * @throws BadInputException unless it lies between {@link ModeSearch#LEAST_TOLERANCE} and 1
   */
  public OpenSearch withTolerance(double error) {
    if (!(error >= ModeSearch.LEAST_TOLERANCE && error < 1)) {
      throw new BadInputException("the tolerance of modes must lie between 1e-12 and 1");
    }
    return new OpenSearch(count, near, curvature, error);
  }

  FoundModes in(IndexProfile profile, double omega) {
    ConfinedModes modes = new ConfinedModes(profile, omega, curvature, tolerance);
    return near > 0 ? modes.near(near, count) : modes.best(count);
  }
}
