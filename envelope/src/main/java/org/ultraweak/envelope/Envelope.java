package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Segment;

/**
 * The full envelope ansatz u = ũ e^{−ikz}, for any system. A mode of wavenumber k_m has the
 * envelope e^{−i(k_m − k)z}, so the layers need only resolve the beats. Results stay physical.
 *
 * @param carrier k
 * @param spread the largest |k_m − k| among the modes that matter
 */
public record Envelope(double carrier, double spread) implements Serializable {
  /** The error of an envelope within a layer at which a result becomes doubtful. */
  static final double DOUBTFUL = 0.02;

  /** The carrier midway between the given modes' wavenumbers. */
  public static Envelope of(Complex... wavenumbers) {
    if (wavenumbers.length == 0) {
      throw new BadInputException("an envelope needs a mode to take its wavenumber from");
    }
    var range = Arrays.stream(wavenumbers).mapToDouble(Complex::getReal).summaryStatistics();
    return around((range.getMin() + range.getMax()) / 2, wavenumbers);
  }

  /** A given carrier. */
  public static Envelope around(double carrier, Complex... wavenumbers) {
    return new Envelope(
        carrier,
        Arrays.stream(wavenumbers).mapToDouble(k -> k.subtract(carrier).abs()).max().orElse(0));
  }

  /** The segment under this carrier, in a power of two of layers that turn by at most a phase. */
  public Segment applyTo(Segment segment, double radiansPerLayer) {
    long needed =
        (long)
            Math.min(Segment.MOST_LAYERS, Math.ceil(spread * segment.length() / radiansPerLayer));
    return segment
        .withCarrier(carrier)
        .withLayers(needed <= 1 ? 1 : Long.highestOneBit(needed - 1) * 2);
  }

  /**
   * The error at the end of a way through layers of this thickness and order. A layer in which the
   * envelope turns by θ passes it on with a quarter of the error of the (p, p) Padé approximant of
   * e^{iθ}, as measured for p = 2 to 6; so over many beats this exceeds the error within a layer.
   */
  double error(double thickness, int order, double way) {
    double phase = spread * thickness;
    return Math.max(
        Resolution.error(order, phase), spread * way * drift(order) * Math.pow(phase, 2 * order));
  }

  /** The thickness at which that error has a given size. */
  double thickness(int order, double way, double error) {
    double overWay = Math.pow(error / (spread * way * drift(order)), 0.5 / order);
    return Math.min(Resolution.phase(order, error), overWay) / spread;
  }

  private static double drift(int order) {
    double ratio =
        CombinatoricsUtils.factorialDouble(order) / CombinatoricsUtils.factorialDouble(2 * order);
    return ratio * ratio / (2 * order + 1) / 4;
  }

  /** Whether layers of this thickness and order along z can follow a mode's envelope. */
  public boolean resolves(Complex wavenumber, double thickness, int order) {
    return Resolution.error(order, wavenumber.subtract(carrier).abs() * thickness) <= DOUBTFUL;
  }

  /** Says so if layers of this thickness and order along z do not resolve the envelope. */
  public Optional<String> warning(double thickness, int order) {
    if (resolves(new Complex(carrier + spread), thickness, order)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the layers do not resolve the envelope, which turns by %.3g radians in each: make them at most %.3g thick, or move the envelope's wavenumber closer to the modes'",
            spread * thickness,
            Resolution.phase(order, DOUBTFUL / 10) / spread));
  }
}
