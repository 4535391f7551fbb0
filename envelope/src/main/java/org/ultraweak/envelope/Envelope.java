package org.ultraweak.envelope;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.waveguide.plan.Carriers;
import org.ultraweak.waveguide.plan.Layering;

/**
 * The full envelope ansatz u = ũ e^{−ikz}, for any system. A mode of wavenumber k_m has the
 * envelope e^{−i(k_m − k)z}, so the layers need only resolve the differences k_m − k. Results are
 * those of u, with the carrier put back.
 *
 * <pre>{@code
 * Modes modes = DuctModes.of(1, 4);
 * Envelope envelope = Envelope.of(modes.list().get(0).wavenumber(), modes.list().get(1).wavenumber());
 * Segment duct = Segment.of(new Acoustics(2, 4).system(Coefficient.ONE), 1000, 1);
 * Segment layered = envelope.applyTo(duct, 2);
 * }</pre>
 */
public final class Envelope {
  private final double carrier;
  private final double spread;

  private Envelope(double carrier, double spread) {
    this.carrier = carrier;
    this.spread = spread;
  }

  /**
   * The envelope whose carrier lies midway between the wavenumbers of some modes.
   *
   * @throws BadInputException if no wavenumber is given
   */
  public static Envelope of(Complex... wavenumbers) {
    return around(Carriers.middle(wavenumbers), wavenumbers);
  }

  /**
   * The envelope with a given carrier, for the modes of these wavenumbers.
   *
   * @throws BadInputException if the carrier is not finite
   */
  public static Envelope around(double carrier, Complex... wavenumbers) {
    return new Envelope(Carriers.finite(carrier), Carriers.spread(carrier, wavenumbers));
  }

  /** The carrier's wavenumber k. */
  public double carrier() {
    return carrier;
  }

  /** The largest |k_m − k|, which is the wavenumber of the fastest envelope. */
  public double spread() {
    return spread;
  }

  /**
   * A copy of the segment with this carrier, and with enough layers for the envelope. Their number
   * is a power of two, which takes the fewest joins.
   *
   * @param radiansPerLayer the largest phase through which an envelope may turn in one layer
   * @throws BadInputException if that phase is not positive
   */
  public Segment applyTo(Segment segment, double radiansPerLayer) {
    if (!(radiansPerLayer > 0)) {
      throw new BadInputException("the phase per layer must be positive, not " + radiansPerLayer);
    }
    return segment
        .withCarrier(carrier)
        .withLayers(Layering.doubled(Layering.count(spread * segment.length(), radiansPerLayer)));
  }

  /**
   * Whether layers of this thickness and order along z resolve the envelope of a mode with this
   * wavenumber.
   */
  public boolean resolves(Complex wavenumber, double thickness, int order) {
    return new Layering(thickness, 1, order).resolves(wavenumber.subtract(carrier).abs(), 0);
  }

  /** The text of {@link #diagnostic}. */
  public Optional<String> warning(double thickness, int order) {
    return diagnostic(thickness, order).map(Warning::text);
  }

  /** A warning if layers of this thickness and order along z do not resolve the envelope. */
  public Optional<Warning> diagnostic(double thickness, int order) {
    return new Layering(thickness, 1, order).unresolved(spread, 0, "the layers");
  }
}
