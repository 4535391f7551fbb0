package org.ultraweak.envelope.carrier;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.waveguide.plan.Layering;

/** The carrier and the layers of one piece, for one class of fields. */
public final class SpanLayers {
  /** The error along z that layers are chosen for, where doubling makes them cheap. */
  private static final double FINE = 3e-4;

  /** The same where each layer has to be computed. */
  private static final double COARSE = 3e-3;

  /** More layers than this that all differ are spent only on the launched modes. */
  private static final int MOST_DISTINCT = 64;

  private static final int LEAST_DISTINCT = 4;

  private final PlacedSegment placed;
  private final int order;
  private final long layers;

  private final Beats beats;
  private final DoubleUnaryOperator carrier;

  /** What the launched modes, and the variation of ε itself, ask the layers to follow. */
  private final double needed;

  /** The length over which the errors of the layers add up. */
  private final double way;

  /**
   * Chooses what the piece and the method leave open.
   *
   * @param coupled whether light can reach other modes than the launched ones
   */
  public SpanLayers(
      PlacedSegment placed, Beats beats, Set<String> launched, boolean coupled, Choices method) {
    this.placed = placed;
    this.beats = beats;
    FibreSegment piece = placed.piece();
    Double given = piece.carrier() != null ? piece.carrier() : method.carrier();
    double mean =
        IntStream.range(0, 8)
            .mapToDouble(k -> beats.carrier((k + 0.5) / 8))
            .average()
            .orElseThrow();
    carrier =
        given != null ? share -> given : piece.taper() != null ? beats::carrier : share -> mean;
    order = method.along() > 0 ? method.along() : piece.varies() ? 5 : 3;
    way = piece.length() * placed.copies();
    double grating = Math.max(beats.modulation, 2 * Math.PI / placed.pitch());
    needed = beats.spread(launched, carrier) + grating;
    double wanted = coupled ? Math.max(needed, beats.fullSpread(carrier)) : needed;
    if (piece.layers() > 0) {
      layers = piece.layers();
    } else if (piece.varies()) {
      long all = Math.max(count(needed, COARSE), count(wanted, 0.75 * Resolution.DOUBTFUL));
      layers =
          Math.max(
              placed.copies() > 1 ? 1 : LEAST_DISTINCT,
              all <= MOST_DISTINCT ? all : count(needed, COARSE));
    } else {
      layers = Layering.doubled(count(wanted, FINE));
    }
  }

  public PlacedSegment placed() {
    return placed;
  }

  public int order() {
    return order;
  }

  public long layers() {
    return layers;
  }

  /** In a taper, at its middle. */
  public double carrier() {
    return carrier.applyAsDouble(0.5);
  }

  public boolean resolves(String mode) {
    return follows(beats.spread(Set.of(mode), carrier));
  }

  /** Whether a mode that runs back towards the inlet is resolved too. */
  public boolean resolvesBackward() {
    return follows(beats.fullSpread(share -> -carrier.applyAsDouble(share)));
  }

  public Optional<Warning> warning() {
    return layering()
        .unresolved(
            needed, way, String.format(Locale.ROOT, "the layers from z = %.6g", placed.start()));
  }

  /** The piece's segments. In a taper the carrier follows the modes from layer to layer. */
  public Run run(FirstOrderSystem system, int dimension) {
    FibreSegment piece = placed.piece();
    double length = piece.length();
    Segment whole =
        Segment.of(system, length, layers)
            .withOrder(order)
            .withCarrier(carrier())
            .withShape(placed.shape(dimension));
    if (piece.taper() == null) {
      return whole;
    }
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
    return layering().resolves(spread, way);
  }

  private Layering layering() {
    return new Layering(placed.piece().length(), layers, order);
  }

  private long count(double spread, double error) {
    double each = Layering.errorPerElement(error, error, spread * way);
    return Math.min(
        Run.MOST_LAYERS, Layering.of(placed.piece().length(), spread, order, each).layers());
  }
}
