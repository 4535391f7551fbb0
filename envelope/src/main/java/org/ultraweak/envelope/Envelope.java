package org.ultraweak.envelope;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.envelope.carrier.AxialError;
import org.ultraweak.envelope.carrier.Carriers;

/**
 * The full envelope ansatz u = ũ e^{−ikz}, for any system. A mode of wavenumber k_m has the
 * envelope e^{−i(k_m − k)z}, so the layers need only resolve the beats. Results stay physical.
 */
public final class Envelope {
  private final double carrier;
  private final double spread;

  private Envelope(double carrier, double spread) {
    this.carrier = carrier;
    this.spread = spread;
  }

  /** The carrier midway between the given modes' wavenumbers. */
  public static Envelope of(Complex... wavenumbers) {
    if (wavenumbers.length == 0) {
      throw new BadInputException("an envelope needs a mode to take its wavenumber from");
    }
    return around(Carriers.middle(wavenumbers), wavenumbers);
  }

  /** A given carrier, for the modes of these wavenumbers. */
  public static Envelope around(double carrier, Complex... wavenumbers) {
    if (!Double.isFinite(carrier)) {
      throw new BadInputException("a carrier must be finite");
    }
    return new Envelope(carrier, Carriers.spread(carrier, wavenumbers));
  }

  /** k. */
  public double carrier() {
    return carrier;
  }

  /** The largest |k_m − k|: the radians per length by which the quickest envelope turns. */
  public double spread() {
    return spread;
  }

  /** The segment under this carrier, in a power of two of layers that turn by at most a phase. */
  public Segment applyTo(Segment segment, double radiansPerLayer) {
    if (!(radiansPerLayer > 0)) {
      throw new BadInputException("the phase per layer must be positive, not " + radiansPerLayer);
    }
    long needed =
        (long)
            Math.min(Segment.MOST_LAYERS, Math.ceil(spread * segment.length() / radiansPerLayer));
    return segment.withCarrier(carrier).withLayers(AxialError.doubled(needed));
  }

  /** Whether layers of this thickness and order along z can follow a mode's envelope. */
  public boolean resolves(Complex wavenumber, double thickness, int order) {
    return Resolution.error(order, wavenumber.subtract(carrier).abs() * thickness)
        <= AxialError.DOUBTFUL;
  }

  /** The text of {@link #diagnostic}. */
  public Optional<String> warning(double thickness, int order) {
    return diagnostic(thickness, order).map(Warning::text);
  }

  /** A warning if layers of this thickness and order along z do not resolve the envelope. */
  public Optional<Warning> diagnostic(double thickness, int order) {
    if (resolves(new Complex(carrier + spread), thickness, order)) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.of(
            "envelope-unresolved",
            "the layers do not resolve the envelope, which turns by %.3g radians in each",
            String.format(
                Locale.ROOT,
                "make them at most %.3g thick, or move the envelope's wavenumber closer to the modes'",
                Resolution.phase(order, AxialError.DOUBTFUL / 10) / spread),
            spread * thickness));
  }
}
