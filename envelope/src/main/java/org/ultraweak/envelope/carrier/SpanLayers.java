package org.ultraweak.envelope.carrier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.guide.Resolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.waveguide.plan.Layering;
import org.ultraweak.waveguide.plan.LobattoNodes;

/** The carrier and the layers of one piece, for one class of fields. */
public final class SpanLayers {
  /** The error along z that layers are chosen for, where doubling makes them cheap. */
  private static final double FINE = 3e-4;

  /** The same where each layer has to be computed. */
  private static final double COARSE = 3e-3;

  /** More layers than this that all differ are spent only on the modes that carry light. */
  private static final int MOST_DISTINCT = 64;

  private static final int LEAST_DISTINCT = 4;

  /** The points at which a carrier that varies is interpolated. */
  private static final int CARRIER_NODES = 40;

  /** A period of fewer half wavelengths than this sends light back. */
  public static final double SHORT_PERIOD = 10;

  /** A formula of wavenumber q does so if q ≥ this times k: by its square at k, by itself at 2k. */
  private static final double REFLECTING = 0.8;

  private final PlacedSegment placed;
  private final int order;
  private final long layers;

  private final Beats beats;

  /** By the share of the length. */
  private final DoubleUnaryOperator carrier;

  private final boolean carrierVaries;

  /** What the modes that carry light, and the variation of ε itself, ask the layers to follow. */
  private final double needed;

  /** The length over which the errors of the layers add up. */
  private final double way;

  /**
   * Chooses what the pieces of a route and the method leave open. If one of them reflects, all go
   * without an envelope.
   *
   * @param coupled whether light can reach other modes than the launched ones
   */
  public static List<SpanLayers> of(
      List<Beats> pieces, Set<String> launched, boolean coupled, Choices method) {
    Set<String> reached = launched;
    for (Beats piece : pieces) {
      reached = piece.reached(reached);
    }
    Double given =
        method.carrier() == null && reflects(pieces) ? Double.valueOf(0) : method.carrier();
    List<SpanLayers> all = new ArrayList<>();
    for (Beats piece : pieces) {
      Set<String> lit = piece.placed.piece().varies() ? reached : launched;
      all.add(new SpanLayers(piece, lit, coupled, given, method));
    }
    return all;
  }

  private SpanLayers(
      Beats beats, Set<String> lit, boolean coupled, @Nullable Double ofRoute, Choices method) {
    placed = beats.placed;
    this.beats = beats;
    FibreSegment piece = placed.piece();
    Double given = piece.carrier() != null ? piece.carrier() : ofRoute;
    double constant = given != null ? given : beats.meanCarrier();
    Optional<DoubleUnaryOperator> following =
        given != null ? Optional.empty() : following(beats, lit);
    carrierVaries = following.isPresent();
    carrier = following.orElse(share -> constant);
    order = method.along() > 0 ? method.along() : piece.varies() ? 5 : 3;
    way = piece.length() * placed.copies();
    needed = beats.spread(lit, carrier) + beats.grating();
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

  /** At the middle of the piece. */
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

  public Segment segment(FirstOrderSystem system, int taperedAxes) {
    double length = placed.piece().length();
    Segment segment =
        Segment.of(system, length, layers).withOrder(order).withShape(placed.shape(taperedAxes));
    return carrierVaries
        ? segment.withVaryingCarrier(z -> carrier.applyAsDouble(z / length))
        : segment.withCarrier(carrier());
  }

  /**
   * Whether a formula is phase-matched to a backward wave, or a period may be. The latter counts
   * only where doubling makes all layers cheap; elsewhere it draws a warning.
   */
  private static boolean reflects(List<Beats> pieces) {
    boolean doubled = pieces.stream().noneMatch(p -> p.placed.piece().varies());
    return pieces.stream()
        .anyMatch(p ->
            p.modulation > REFLECTING * p.meanCarrier()
                || (doubled && p.placed.pitch() * p.meanCarrier() < SHORT_PERIOD * Math.PI));
  }

  /** The carrier that follows the launched modes, if it saves a radian against a constant one. */
  private static Optional<DoubleUnaryOperator> following(Beats beats, Set<String> lit) {
    FibreSegment piece = beats.placed.piece();
    // The copies of a period share one carrier, but not one ε(z).
    if (!piece.varies() || (piece.epsVaries() && beats.placed.copies() > 1)) {
      return Optional.empty();
    }
    LobattoNodes nodes = LobattoNodes.between(0, 1, CARRIER_NODES);
    Complex[] values =
        DoubleStream.of(nodes.points())
            .mapToObj(s -> new Complex(beats.carrier(s)))
            .toArray(Complex[]::new);
    DoubleUnaryOperator following = share -> nodes.interpolate(values, share).getReal();
    double mean = beats.meanCarrier();
    double saved = beats.spread(lit, share -> mean) - beats.spread(lit, following);
    return saved * piece.length() > 1 ? Optional.of(following) : Optional.empty();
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
