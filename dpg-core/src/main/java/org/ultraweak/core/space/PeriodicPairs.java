package org.ultraweak.core.space;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Period;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.AffineMap;
import org.ultraweak.core.topology.Forest;

/** The entities of one forest that periodicity identifies with others. */
final class PeriodicPairs {
  /**
   * An entity's values are those of {@code entity}, perhaps reversed, turned by the angle and times
   * the phase.
   */
  record PeriodicImage(int entity, boolean flipped, Complex phase, double angle) {
    /** The factor for a quantity that a rotation by θ multiplies by e^{i·spin·θ}. */
    Complex factor(int spin) {
      return spin == 0 ? phase : phase.multiply(new Complex(0, spin * angle).exp());
    }
  }

  /** A vertex or an edge on a boundary: the entity, and where its ends lie. */
  record BoundaryEntity(int entity, double[] start, double[] end) {
    static BoundaryEntity of(Forest forest, int cell, int local) {
      AffineMap place = AffineMap.of(forest.shape(cell), local);
      double[][] ends = new double[2][6];
      for (int t = 0; t < 2; t++) {
        forest.evaluate(
            cell, place.u(t, 0), place.v(t, 0), ends[forest.flipped(cell, local) ? 1 - t : t]);
      }
      return new BoundaryEntity(forest.part(cell, local), ends[0], ends[1]);
    }

    /** The same, turned about the origin. */
    BoundaryEntity turned(double angle) {
      return new BoundaryEntity(entity, turned(start, angle), turned(end, angle));
    }

    private static double[] turned(double[] point, double angle) {
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      return new double[] {cos * point[0] - sin * point[1], sin * point[0] + cos * point[1]};
    }
  }

  private final Forest forest;
  private final Map<Integer, PeriodicImage> roots = new HashMap<>();

  /** The vertices on the axis of a rotation, which are their own images. */
  private final Map<Integer, PeriodicImage> onAxis = new HashMap<>();

  /** The forest grows where one side is refined further than the other. */
  PeriodicPairs(Forest forest) {
    this.forest = forest;
  }

  /** Pairs the unrefined sides of two boundaries, each listed by its entity. */
  void identify(
      Map<Integer, BoundaryEntity> unturned, Map<Integer, BoundaryEntity> to, Period period) {
    Map<Integer, BoundaryEntity> from = new HashMap<>(unturned);
    from.replaceAll((entity, side) -> side.turned(period.angle()));
    double[] shift = {mean(to, 0) - mean(from, 0), mean(to, 1) - mean(from, 1)};
    for (BoundaryEntity side : new TreeMap<>(to).values()) {
      if (period.angle() != 0 && forest.shape(side.entity) != Shape.INTERVAL) {
        throw mismatch(period);
      }
      // A rotation about the origin has no shift to measure the rounding by.
      double length =
          period.angle() == 0
              ? 0
              : Math.hypot(side.end[0] - side.start[0], side.end[1] - side.start[1]);
      double tolerance = 1e-9 * (length + Math.hypot(shift[0], shift[1]));
      BoundaryEntity image =
          from.values().stream()
              .filter(s ->
                  from.size() == to.size()
                      && (meet(s.start, side.start, shift, tolerance)
                          || meet(s.end, side.start, shift, tolerance)))
              .filter(s ->
                  meet(s.end, side.end, shift, tolerance)
                      || meet(s.start, side.end, shift, tolerance))
              .findAny()
              .orElseThrow(() -> mismatch(period));
      boolean flipped = !meet(image.start, side.start, shift, tolerance);
      roots.putIfAbsent(
          side.entity, new PeriodicImage(image.entity, flipped, period.phase(), period.angle()));
      for (int end = 0; end < 2 && forest.shape(side.entity) == Shape.INTERVAL; end++) {
        PeriodicImage link =
            new PeriodicImage(
                forest.part(image.entity, flipped ? 1 - end : end),
                false,
                period.phase(),
                period.angle());
        int vertex = forest.part(side.entity, end);
        (vertex == link.entity ? onAxis : roots).putIfAbsent(vertex, link);
      }
    }
  }

  static BadInputException mismatch(Period period) {
    return new BadInputException(
        "the periodic boundaries "
            + period.from()
            + " and "
            + period.to()
            + (period.angle() == 0
                ? " must be translates of each other"
                : " must be sides of a plane section, and turning the first counter-clockwise by "
                    + period.angle()
                    + " radians must give the second")
            + ", with the same vertices");
  }

  /** The entity that stands for this one, which mostly is the entity itself. */
  PeriodicImage canonical(int entity) {
    PeriodicImage root = roots.isEmpty() ? null : roots.get(forest.root(entity));
    if (root == null) {
      return new PeriodicImage(entity, false, Complex.ONE, 0);
    }
    int parent = forest.parent(entity);
    if (parent == Forest.NONE) {
      PeriodicImage next = canonical(root.entity);
      return new PeriodicImage(
          next.entity,
          next.flipped != root.flipped,
          next.phase.multiply(root.phase),
          next.angle + root.angle);
    }
    PeriodicImage above = canonical(parent);
    int[] halves = forest.bisect(parent);
    int[] periodic = forest.bisect(above.entity);
    if (entity == halves[2]) {
      return new PeriodicImage(periodic[2], false, above.phase, above.angle);
    }
    return new PeriodicImage(
        periodic[(entity == halves[0]) != above.flipped ? 0 : 1],
        above.flipped,
        above.phase,
        above.angle);
  }

  /** Whether a vertex is its own image with a factor other than 1, so that its values are zero. */
  boolean vanishes(int entity, int spin) {
    PeriodicImage own = onAxis.get(entity);
    return own != null && own.factor(spin).subtract(1).abs() > 1e-9;
  }

  private static double mean(Map<Integer, BoundaryEntity> sides, int c) {
    return sides.values().stream().mapToDouble(s -> s.start[c] + s.end[c]).sum()
        / (2 * sides.size());
  }

  private static boolean meet(double[] a, double[] b, double[] shift, double tolerance) {
    return Math.hypot(a[0] + shift[0] - b[0], a[1] + shift[1] - b[1]) < tolerance;
  }
}
