package org.ultraweak.envelope.route;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.SmoothMap;

/** A length of one fibre: a piece, or copies of several stretches in a row. */
public sealed interface Stretch {
  double length();

  /** The factor by which its tapers have stretched the section, a distance into it. */
  double ratio(double distance);

  /**
   * A stretch with one shape and one formula for ε.
   *
   * @param eps its permittivity, if that is not the section's own
   * @param curvature 1/radius of a bend towards −x
   * @param taper the factor on the section by the share of the length, which is 1 at 0
   * @param layers how many, or 0 to choose them from the beat lengths
   * @param carrier its own k, in place of the propagation's
   */
  record Piece(
      double length,
      @Nullable Coefficient eps,
      double curvature,
      SmoothMap.@Nullable Profile taper,
      long layers,
      @Nullable Double carrier)
      implements Stretch {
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

    @Override
    public double ratio(double distance) {
      return taper == null ? 1 : taper.applyAsDouble(Math.max(0, Math.min(1, distance / length)));
    }
  }

  /** So many copies of a period. */
  record Copies(List<Stretch> period, long count) implements Stretch {
    @Override
    public double length() {
      return (double) count * pitch();
    }

    @Override
    public double ratio(double distance) {
      double pitch = pitch();
      double rest =
          distance - pitch * Math.max(0, Math.min(count - 1.0, Math.floor(distance / pitch)));
      double ratio = 1;
      for (Stretch part : period) {
        ratio *= rest > 0 ? part.ratio(Math.min(rest, part.length())) : 1;
        rest -= part.length();
      }
      return ratio;
    }

    double pitch() {
      return period.stream().mapToDouble(Stretch::length).sum();
    }
  }
}
