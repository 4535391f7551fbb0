package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.element.CarrierPhase;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;

/**
 * A length of guide with one system, cut into layers of equal thickness.
 *
 * <pre>{@code
 * FirstOrderSystem empty = Maxwell.system(2.5, Material.VACUUM);
 * Segment straight = Segment.of(empty, 10, 16);
 * Segment iris = Segment.of(empty, 0.1, 1).withOpening(centre -> centre.x() < 1);
 * Segment bend = straight.withShape(SmoothMap.bend(3, 0, 1, 20));
 * }</pre>
 *
 * @param system the equations in this segment
 * @param length along z
 * @param layers their number
 * @param order the order along z, or 0 for the one that each cell of the cross-section has
 * @param carrier the k of the ansatz u = ũ e^{−ikz}, so that the layers need only resolve ũ; its
 *     mean after {@link #withVaryingCarrier}
 * @param shape how the segment is bent, tapered or twisted
 * @param opening the part of the cross-section that is open
 */
public record Segment(
    FirstOrderSystem system,
    double length,
    long layers,
    int order,
    double carrier,
    SmoothMap shape,
    Opening opening)
    implements Run {
  /**
   * Chooses the cells of the unrefined cross-section that are open, by their centres. The others
   * are filled with wall.
   */
  @FunctionalInterface
  public interface Opening extends Predicate<Point>, Serializable {
    /** Leaves the whole cross-section open. */
    Opening WHOLE = centre -> true;
  }

  /**
   * Checks the size.
   *
   * @throws BadInputException unless the length is positive and finite and the layers number from 1
   *     to {@link Run#MOST_LAYERS}, or if the length exceeds 1e14 wavelengths of the carrier
   */
  public Segment {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException("a segment's length must be positive and finite, not " + length);
    }
    if (layers < 1 || layers > MOST_LAYERS) {
      throw new BadInputException("a segment needs between 1 and 2^40 layers, not " + layers);
    }
    // Beyond this, rounding moves the far end by a radian, and a port's thin layer to nothing.
    if (Math.abs(carrier) * length > 2 * Math.PI * 1e14) {
      throw new BadInputException(
          "a length of "
              + length
              + " is over 1e14 wavelengths, too many for double precision. Shorten it.");
    }
  }

  /**
   * A straight segment, open over the whole cross-section and without a carrier.
   *
   * @throws BadInputException unless the length is positive and finite, and the layers number from
   *     1 to {@link Run#MOST_LAYERS}
   */
  public static Segment of(FirstOrderSystem system, double length, long layers) {
    return new Segment(
        system, length, layers, 0, 0, SmoothMap.straight(system.dimension()), Opening.WHOLE);
  }

  /**
   * A copy with this many equal layers. A power of two takes the fewest joins.
   *
   * @throws BadInputException unless the count lies between 1 and {@link Run#MOST_LAYERS}
   */
  public Segment withLayers(long count) {
    return new Segment(system, length, count, order, carrier, shape, opening);
  }

  /** A copy with this order along z in all cells; 0 for the one that each cell has. */
  public Segment withOrder(int alongZ) {
    return new Segment(system, length, layers, alongZ, carrier, shape, opening);
  }

  /**
   * A copy that is solved for the envelope ũ in u = ũ e^{−ikz}, with this k; 0 for none.
   *
   * @throws BadInputException if the length exceeds 1e14 of its wavelengths
   */
  public Segment withCarrier(double wavenumber) {
    return new Segment(
        system, length, layers, order, wavenumber, shape, VaryingCarrier.plain(opening));
  }

  /**
   * A copy that is solved for the envelope ũ in u = ũ e^{−i∫k dz}. If k(z) follows the wavenumber
   * of a mode, the layers need only resolve how the guide changes. No two of them are equal then.
   *
   * <p>The carrier is a polynomial through 64 values of k, which {@link #carrierAt} gives. Where it
   * strays from the mode, that costs layers, but the equations stay exact.
   *
   * <pre>{@code
   * Coefficient eps = p -> new Complex(1 + p.z() / 1e4);
   * Segment ramp = Segment.of(Maxwell.system(4, Material.dielectric(eps)), 1e4, 4)
   *     .withVaryingCarrier(z -> Math.sqrt(16 * (1 + z / 1e4) - Math.PI * Math.PI));
   * }</pre>
   *
   * @param wavenumber k by the distance from the segment's start
   * @throws BadInputException if k is not finite, or the length exceeds 1e14 of its wavelengths
   */
  public Segment withVaryingCarrier(SmoothMap.Profile wavenumber) {
    CarrierPhase phase = CarrierPhase.of(wavenumber, length);
    double mean = phase.mean(0, length);
    if (!Double.isFinite(mean)) {
      throw new BadInputException("a carrier must be finite all along its segment");
    }
    return new Segment(
        system,
        length,
        layers,
        order,
        mean,
        shape,
        new VaryingCarrier(VaryingCarrier.plain(opening), phase));
  }

  /** The carrier's k at a distance from the segment's start. */
  public double carrierAt(double distance) {
    return carrier
        + VaryingCarrier.departure(this).wavenumber(Math.max(0, Math.min(length, distance)));
  }

  boolean carrierVaries() {
    return opening instanceof VaryingCarrier;
  }

  /** A copy that is bent, tapered or twisted by a map, in place of its present shape. */
  public Segment withShape(SmoothMap map) {
    return new Segment(system, length, layers, order, carrier, map, opening);
  }

  /**
   * A copy with conditions of its own on the section's boundaries, as for a liner in a hard duct.
   * They must leave the same traces unknown on the section's rim as the guide's do, so an impedance
   * may replace a hard wall, but not a soft one. The guide keeps its periods, and the conditions
   * that it alone names. A {@link ReducedGuide} does not take them.
   */
  public Segment withWalls(Boundaries walls) {
    return withOpening(new OwnWalls(VaryingCarrier.plain(opening), walls));
  }

  /** A copy that is open only in some cells of the cross-section, as an iris is. */
  public Segment withOpening(Opening open) {
    Opening bare = VaryingCarrier.plain(open);
    Opening plain = OwnWalls.of(opening).map(own -> own.around(bare)).orElse(bare);
    return new Segment(
        system,
        length,
        layers,
        order,
        carrier,
        shape,
        opening instanceof VaryingCarrier varying
            ? new VaryingCarrier(plain, varying.phase())
            : plain);
  }

  /**
   * The part between two distances from this segment's start, cut into this many layers.
   *
   * @throws BadInputException unless {@code to} exceeds {@code from} and the count is positive
   */
  public Segment part(double from, double to, long count) {
    if (!carrierVaries() || !(to > from)) {
      return new Segment(system, to - from, count, order, carrier, shape.from(from), opening);
    }
    CarrierPhase departure = VaryingCarrier.departure(this);
    return new Segment(
        system,
        to - from,
        count,
        order,
        carrier + departure.mean(from, to),
        shape.from(from),
        new VaryingCarrier(VaryingCarrier.plain(opening), departure.from(from)));
  }

  @Override
  public double phase() {
    return carrier * length;
  }

  @Override
  public List<Segment> segments() {
    return List.of(this);
  }

  @Override
  public Run map(Function<Segment, Run> change) {
    return change.apply(this);
  }
}
