package org.ultraweak.envelope.route;

import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.SmoothMap;

/**
 * A length of one fibre with one shape and one formula for ε.
 *
 * @param eps its permittivity, if that is not the section's own
 * @param curvature 1/radius of a bend towards −x
 * @param taper the factor on the section by the share of the length, which is 1 at 0
 * @param layers how many, or 0 to choose them from the beat lengths
 * @param carrier its own k, in place of the propagation's
 */
public record FibreSegment(
    double length,
    @Nullable Coefficient eps,
    double curvature,
    SmoothMap.@Nullable Profile taper,
    long layers,
    @Nullable Double carrier) {

  /** Whether the section's modes pass through unchanged. */
  public boolean isPlain() {
    return eps == null && curvature == 0 && taper == null;
  }

  /** Whether its layers differ from each other. */
  public boolean varies() {
    return taper != null || epsVaries();
  }

  public boolean epsVaries() {
    return eps != null && eps.dependence() == Coefficient.Dependence.GENERAL;
  }

  /** The factor by which it has stretched the section, at a share of its length. */
  public double ratio(double share) {
    return taper == null ? 1 : taper.applyAsDouble(share);
  }
}
