package org.ultraweak.envelope;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.envelope.route.Stretch;

/**
 * A length of open guide. Points keep the coordinates of the unstretched, straight section, with z
 * counted from the inlet.
 */
public final class Span extends Course {
  private final Stretch.Piece own;

  private Span(
      double length,
      @Nullable Coefficient eps,
      double curvature,
      SmoothMap.@Nullable Profile taper,
      long layers,
      @Nullable Double carrier) {
    if (curvature != 0 && taper != null) {
      throw new BadInputException("a span cannot both bend and taper; split it in two");
    }
    own = new Stretch.Piece(length, eps, curvature, taper, layers, carrier);
  }

  /** A straight length of the section as it is. */
  public static Span of(double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException("a span's length must be positive and finite, not " + length);
    }
    return new Span(length, null, 0, null, 0, null);
  }

  /**
   * Any ε(x, y, z) that is smooth within each cell; Im ε &gt; 0 is gain. In a round fibre it is
   * much cheaper if it is even in y, or in both x and y, to 1e-12; samples tell.
   */
  public Span withEps(Coefficient eps) {
    return new Span(own.length(), eps, own.curvature(), own.taper(), own.layers(), own.carrier());
  }

  /** Bent in the plane xz; a positive radius bends towards −x. */
  public Span bent(double radius) {
    if (!Double.isFinite(1 / radius)) {
      throw new BadInputException("a bend needs a radius other than 0");
    }
    return new Span(own.length(), own.eps(), 1 / radius, own.taper(), own.layers(), own.carrier());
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
    return new Span(own.length(), own.eps(), own.curvature(), ratio, own.layers(), own.carrier());
  }

  /** In so many equal layers, instead of those that the beat lengths ask for. */
  public Span withLayers(long count) {
    if (count < 1 || count > Run.MOST_LAYERS) {
      throw new BadInputException("a span needs between 1 and 2^40 layers, not " + count);
    }
    return new Span(own.length(), own.eps(), own.curvature(), own.taper(), count, own.carrier());
  }

  /** With its own k for the envelope; 0 for none. */
  public Span withCarrier(double wavenumber) {
    return new Span(
        own.length(),
        own.eps(),
        own.curvature(),
        own.taper(),
        own.layers(),
        Envelope.around(wavenumber).carrier());
  }

  @Override
  Stretch stretch() {
    return own;
  }
}
