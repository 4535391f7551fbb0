package org.ultraweak.envelope.carrier;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.envelope.route.Placed;
import org.ultraweak.envelope.route.Stretch;

/** The carrier and the layers of one piece, for one class of fields. */
public final class Layering {
  /** The error along z that layers are chosen for, where doubling makes them cheap. */
  private static final double FINE = 3e-4;

  /** The same where each layer has to be computed. */
  private static final double COARSE = 3e-3;

  /** More layers than this that all differ are spent only on the launched modes. */
  private static final int MOST_DISTINCT = 64;

  private static final int LEAST_DISTINCT = 4;

  private final Placed placed;
  private final int order;
  private final long layers;

  private final Beats beats;
  private final DoubleUnaryOperator carrier;

  /** What the launched modes, and the variation of ε itself, ask the layers to follow. */
  private final double needed;

  private final AxialError axial;

  /**
   * Chooses what the piece and the method leave open.
   *
   * @param coupled whether light can reach other modes than the launched ones
   */
  public Layering(
      Placed placed, Beats beats, Set<String> launched, boolean coupled, Choices method) {
    this.placed = placed;
    this.beats = beats;
    Stretch.Piece piece = placed.piece();
    Double given = piece.carrier() != null ? piece.carrier() : method.carrier();
    double mean =
        IntStream.range(0, 8)
            .mapToDouble(k -> beats.carrier((k + 0.5) / 8))
            .average()
            .orElseThrow();
    carrier =
        given != null ? share -> given : piece.taper() != null ? beats::carrier : share -> mean;
    order = method.along() > 0 ? method.along() : piece.varies() ? 5 : 3;
    axial = new AxialError(order, piece.length() * placed.copies());
    double grating = Math.max(beats.modulation, 2 * Math.PI / placed.pitch());
    needed = beats.spread(launched, carrier) + grating;
    double wanted = coupled ? Math.max(needed, beats.fullSpread(carrier)) : needed;
    if (piece.layers() > 0) {
      layers = piece.layers();
    } else if (piece.varies()) {
      long all = Math.max(count(needed, COARSE), count(wanted, 0.75 * AxialError.DOUBTFUL));
      layers =
          Math.max(
              placed.copies() > 1 ? 1 : LEAST_DISTINCT,
              all <= MOST_DISTINCT ? all : count(needed, COARSE));
    } else {
      layers = AxialError.doubled(count(wanted, FINE));
    }
  }

  public Placed placed() {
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
    return follows(needed)
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "envelope-unresolved",
                "the layers from z = %.6g do not resolve the envelope, which turns by %.3g radians in each",
                "use at least "
                    + count(needed, COARSE)
                    + ", or move the envelope's wavenumber closer to the modes'",
                placed.start(),
                needed * placed.piece().length() / (double) layers));
  }

  /** The piece's segments. In a taper the carrier follows the modes from layer to layer. */
  public Run run(FirstOrderSystem system, int dimension) {
    Stretch.Piece piece = placed.piece();
    double length = piece.length();
    double scale = placed.scale();
    double height = dimension == 1 ? 1 : scale;
    Segment segment = Segment.of(system, length, layers).withOrder(order).withCarrier(carrier());
    SmoothMap.Profile ratio = piece.taper();
    if (ratio == null) {
      return segment.withShape(
          piece.curvature() == 0
              ? SmoothMap.scaled(scale, height)
              : SmoothMap.bend(3, 0, 0, 1 / piece.curvature()).after(scale, height));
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
    return axial.of(spread, placed.piece().length() / (double) layers) <= AxialError.DOUBTFUL;
  }

  private long count(double spread, double error) {
    double thickness = axial.thickness(spread, error);
    return (long)
        Math.max(
            1, Math.min((double) Run.MOST_LAYERS, Math.ceil(placed.piece().length() / thickness)));
  }
}
