package org.ultraweak.envelope;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;

/** The carrier and the layers of one span, for one class of fields. */
final class Layering {
  /** The error along z that layers are chosen for, where doubling makes them cheap. */
  private static final double FINE = 3e-4;

  /** The same where each layer has to be computed. */
  private static final double COARSE = 3e-3;

  /** More layers than this that all differ are spent only on the launched modes. */
  private static final int MOST_DISTINCT = 64;

  private static final int LEAST_DISTINCT = 4;

  final Route.Placed placed;
  final int order;
  final long layers;

  private final Beats beats;
  private final DoubleUnaryOperator carrier;

  /** What the launched modes, and the variation of ε itself, ask the layers to follow. */
  private final double needed;

  /** The length over which the layers' errors add up. */
  private final double way;

  /**
   * Chooses what the span and the method leave open.
   *
   * @param coupled whether light can reach other modes than the launched ones
   */
  Layering(
      Route.Placed placed,
      Beats beats,
      Set<String> launched,
      boolean coupled,
      Discretisation method) {
    this.placed = placed;
    this.beats = beats;
    Span span = placed.span();
    Double given = span.carrier() != null ? span.carrier() : method.carrier();
    double mean =
        IntStream.range(0, 8)
            .mapToDouble(k -> beats.carrier((k + 0.5) / 8))
            .average()
            .orElseThrow();
    carrier =
        given != null ? share -> given : span.taper() != null ? beats::carrier : share -> mean;
    order = method.along() > 0 ? method.along() : span.varies() ? 5 : 3;
    way = span.length() * (double) placed.copies();
    double grating = Math.max(beats.modulation, 2 * Math.PI / placed.pitch());
    needed = beats.spread(launched, carrier) + grating;
    double wanted = coupled ? Math.max(needed, beats.fullSpread(carrier)) : needed;
    if (span.layers() > 0) {
      layers = span.layers();
    } else if (span.varies()) {
      long all = Math.max(count(needed, COARSE), count(wanted, 0.75 * Envelope.DOUBTFUL));
      layers =
          Math.max(
              placed.copies() > 1 ? 1 : LEAST_DISTINCT,
              all <= MOST_DISTINCT ? all : count(needed, COARSE));
    } else {
      long count = count(wanted, FINE);
      layers = count == 1 ? 1 : 2 * Long.highestOneBit(count - 1);
    }
  }

  double carrier() {
    return carrier.applyAsDouble(0.5);
  }

  boolean resolves(String mode) {
    return follows(beats.spread(Set.of(mode), carrier));
  }

  /** Whether a mode that runs back towards the inlet is resolved too. */
  boolean resolvesBackward() {
    return follows(beats.fullSpread(share -> -carrier.applyAsDouble(share)));
  }

  Optional<String> warning() {
    return follows(needed)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the layers from z = %.6g do not resolve the envelope, which turns by %.3g radians in each: use at least %d, or move the envelope's wavenumber closer to the modes'",
                placed.start(),
                needed * placed.span().length() / (double) layers,
                count(needed, COARSE)));
  }

  /** The span's segments. In a taper the carrier follows the modes from layer to layer. */
  Run run(FirstOrderSystem system, int dimension) {
    Span span = placed.span();
    double length = span.length();
    double scale = placed.scale();
    double height = dimension == 1 ? 1 : scale;
    Segment segment = Segment.of(system, length, layers).withOrder(order).withCarrier(carrier());
    SmoothMap.Profile ratio = span.taper();
    if (ratio == null) {
      return segment.withShape(
          span.curvature() == 0
              ? SmoothMap.scaled(scale, height)
              : SmoothMap.bend(3, 0, 0, 1 / span.curvature()).after(scale, height));
    }
    SmoothMap.Profile factor = z -> scale * ratio.applyAsDouble(z / length);
    Segment whole =
        segment.withShape(
            SmoothMap.taper(new double[2], length, factor, dimension == 1 ? z -> 1 : factor));
    double step = length / (double) layers;
    return new Run.Sequence(
        LongStream.range(0, layers)
            .<Run>mapToObj(
                k ->
                    whole
                        .part(k * step, (k + 1) * step, 1)
                        .withCarrier(carrier.applyAsDouble((k + 0.5) / layers)))
            .toList());
  }

  private boolean follows(double spread) {
    return new Envelope(0, spread).error(placed.span().length() / (double) layers, order, way)
        <= Envelope.DOUBTFUL;
  }

  private long count(double spread, double error) {
    double thickness = new Envelope(0, spread).thickness(order, way, error);
    return (long)
        Math.max(
            1, Math.min((double) Run.MOST_LAYERS, Math.ceil(placed.span().length() / thickness)));
  }
}
