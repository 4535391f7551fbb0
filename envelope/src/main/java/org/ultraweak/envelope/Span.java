package org.ultraweak.envelope;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SmoothMap;

/**
 * A length of open guide. Points keep the coordinates of the unstretched, straight section, with z
 * counted from the inlet.
 *
 * @param eps its permittivity, if that is not the section's own
 * @param symmetry what that permittivity keeps
 * @param curvature 1/radius of a bend towards −x
 * @param layers how many, or 0 to choose them from the beat lengths
 * @param carrier its own k, in place of the propagation's
 */
public record Span(
    double length,
    @Nullable Coefficient eps,
    Symmetry symmetry,
    double curvature,
    SmoothMap.@Nullable Profile taper,
    long layers,
    @Nullable Double carrier)
    implements Course {
  public Span {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException("a span's length must be positive and finite, not " + length);
    }
    if (!Double.isFinite(curvature) || (curvature != 0 && taper != null)) {
      throw new BadInputException("a bend needs a radius other than 0, and cannot taper as well");
    }
    if (layers < 0 || layers > Run.MOST_LAYERS) {
      throw new BadInputException("a span needs between 1 and 2^40 layers, not " + layers);
    }
  }

  /** A straight length of the section as it is. */
  public static Span of(double length) {
    return new Span(length, null, Symmetry.QUARTER, 0, null, 0, null);
  }

  /** Any ε(x, y, z) that is smooth within each cell; Im ε > 0 is gain. */
  public Span withEps(Coefficient permittivity) {
    return withEps(permittivity, Symmetry.NONE);
  }

  /** An ε that keeps a symmetry, which makes it much cheaper. A false promise is refused. */
  public Span withEps(Coefficient permittivity, Symmetry kept) {
    return new Span(length, permittivity, kept, curvature, taper, layers, carrier);
  }

  /** Bent in the plane xz; a positive radius bends towards −x. */
  public Span bent(double radius) {
    return new Span(length, eps, symmetry, 1 / radius, taper, layers, carrier);
  }

  /** The whole section grows linearly by a ratio, and stays so in the spans that follow. */
  public Span tapered(double ratio) {
    return tapered(share -> 1 + (ratio - 1) * share);
  }

  /** The same with the ratio a function of the share of the length, which is 1 at 0. */
  public Span tapered(SmoothMap.Profile ratio) {
    if (Math.abs(ratio.applyAsDouble(0) - 1) > 1e-12
        || !IntStream.rangeClosed(0, 64).allMatch(k -> ratio.applyAsDouble(k / 64.0) > 0)) {
      throw new BadInputException("a taper's ratio must start at 1 and stay positive");
    }
    return new Span(length, eps, symmetry, curvature, ratio, layers, carrier);
  }

  public Span withLayers(long count) {
    return new Span(length, eps, symmetry, curvature, taper, count, carrier);
  }

  public Span withCarrier(double wavenumber) {
    return new Span(length, eps, symmetry, curvature, taper, layers, wavenumber);
  }

  /** Whether the section's modes pass through unchanged. */
  boolean isPlain() {
    return eps == null && curvature == 0 && taper == null;
  }

  /** Whether its layers differ from each other. */
  boolean varies() {
    return taper != null || (eps != null && eps.dependence() == Dependence.GENERAL);
  }

  double ratio(double share) {
    return taper == null ? 1 : taper.applyAsDouble(share);
  }
}
