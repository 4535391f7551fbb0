package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;

/**
 * A length of guide with one system, cut into layers of equal thickness.
 *
 * @param order the order along z, or 0 for the one that each cell of the cross-section has
 * @param carrier the k of the ansatz u = ũ e^{−ikz}, so that the layers need only resolve ũ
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
  /** Says by their centres which unrefined cells are open; the others are wall. */
  @FunctionalInterface
  public interface Opening extends Predicate<Point>, Serializable {
    Opening WHOLE = centre -> true;
  }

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

  /** A straight segment, open over the whole cross-section and without a carrier. */
  public static Segment of(FirstOrderSystem system, double length, long layers) {
    return new Segment(
        system, length, layers, 0, 0, SmoothMap.straight(system.dimension()), Opening.WHOLE);
  }

  public Segment withLayers(long count) {
    return new Segment(system, length, count, order, carrier, shape, opening);
  }

  public Segment withOrder(int alongZ) {
    return new Segment(system, length, layers, alongZ, carrier, shape, opening);
  }

  public Segment withCarrier(double wavenumber) {
    return new Segment(system, length, layers, order, wavenumber, shape, opening);
  }

  public Segment withShape(SmoothMap map) {
    return new Segment(system, length, layers, order, carrier, map, opening);
  }

  public Segment withOpening(Opening open) {
    return new Segment(system, length, layers, order, carrier, shape, open);
  }

  /** The stretch between two distances from this segment's start, in so many layers. */
  public Segment part(double from, double to, long count) {
    return new Segment(system, to - from, count, order, carrier, shape.from(from), opening);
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
