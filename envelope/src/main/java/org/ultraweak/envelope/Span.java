package org.ultraweak.envelope;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.waveguide.plan.Cascade;

/**
 * A length of open guide. Points keep the coordinates of the unstretched, straight section, with z
 * counted from the inlet.
 *
 * <pre>{@code
 * Span straight = Span.of(1e4);
 * Span bend = Span.of(2e4).bent(1e6);
 * Span taper = Span.of(5e3).tapered(0.8).withLayers(32);
 * }</pre>
 */
public final class Span extends Course {
  private final FibreSegment own;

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
    own = new FibreSegment(length, eps, curvature, taper, layers, carrier);
  }

  /**
   * A straight span with the section's own refractive index.
   *
   * @throws BadInputException unless the length is positive and finite
   */
  public static Span of(double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException("a span's length must be positive and finite, not " + length);
    }
    return new Span(length, null, 0, null, 0, null);
  }

  /**
   * A copy with any ε(x, y, z) that is smooth within each cell; Im ε &gt; 0 is gain. A round fibre
   * is much cheaper to solve if ε is even in y, or in both x and y, to 1e-12. The symmetry is
   * detected by sampling ε.
   */
  public Span withEps(Coefficient eps) {
    return new Span(own.length(), eps, own.curvature(), own.taper(), own.layers(), own.carrier());
  }

  /**
   * A copy that is bent in the plane xz. A positive radius bends towards −x.
   *
   * @throws BadInputException if the radius is 0 or NaN, or the span is tapered
   */
  public Span bent(double radius) {
    if (!Double.isFinite(1 / radius)) {
      throw new BadInputException("a bend needs a radius other than 0");
    }
    return new Span(own.length(), own.eps(), 1 / radius, own.taper(), own.layers(), own.carrier());
  }

  /**
   * A copy in which the whole section grows linearly by a ratio. The spans that follow keep the new
   * size.
   *
   * @throws BadInputException if the ratio is not positive, or the span is bent
   */
  public Span tapered(double ratio) {
    return tapered(share -> 1 + (ratio - 1) * share);
  }

  /**
   * A copy in which the whole section grows along a curve. The spans that follow keep the new size.
   *
   * @param ratio the size relative to the span's start, as a function of z/length between 0 and 1
   * @throws BadInputException unless the ratio starts at 1 and stays positive, or if the span is
   *     bent
   */
  public Span tapered(SmoothMap.Profile ratio) {
    if (Math.abs(ratio.applyAsDouble(0) - 1) > 1e-12
        || !IntStream.rangeClosed(0, 64).allMatch(k -> ratio.applyAsDouble(k / 64.0) > 0)) {
      throw new BadInputException("a taper's ratio must start at 1 and stay positive");
    }
    return new Span(own.length(), own.eps(), own.curvature(), ratio, own.layers(), own.carrier());
  }

  /**
   * A copy with this many equal layers, instead of the number that the beat lengths require.
   *
   * @throws BadInputException unless the count lies between 1 and 2^40
   */
  public Span withLayers(long count) {
    if (count < 1 || count > Run.MOST_LAYERS) {
      throw new BadInputException("a span needs between 1 and 2^40 layers, not " + count);
    }
    return new Span(own.length(), own.eps(), own.curvature(), own.taper(), count, own.carrier());
  }

  /**
   * A copy with its own carrier wavenumber; 0 for no envelope.
   *
   * @throws BadInputException if the wavenumber is not finite
   */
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
  Cascade<FibreSegment> segments() {
    return Cascade.of(own);
  }
}
