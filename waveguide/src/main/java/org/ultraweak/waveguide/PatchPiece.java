package org.ultraweak.waveguide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * The points that lie in ranges of x, y and the radius, and in one of some regions, all at once.
 *
 * @param ranges those of x, y and r
 * @param regions empty for any
 */
record PatchPiece(List<PieceRange> ranges, Set<String> regions) implements Serializable {
  static final PatchPiece WHOLE =
      new PatchPiece(List.of(PieceRange.ALL, PieceRange.ALL, PieceRange.ALL), Set.of());

  private static final List<String> AXES = List.of("x", "y", "r");

  /** A range, whose ends are infinite where none is given. */
  record PieceRange(double from, double to) implements Serializable {
    static final PieceRange ALL =
        new PieceRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean holds(double value) {
      return value >= from && value <= to;
    }
  }

  static PatchPiece along(int axis, double from, double to) {
    List<PieceRange> ranges = new ArrayList<>(WHOLE.ranges);
    ranges.set(axis, new PieceRange(from, to));
    return new PatchPiece(List.copyOf(ranges), Set.of());
  }

  /** What both hold; empty if they name different regions. */
  Optional<PatchPiece> and(PatchPiece other) {
    Set<String> names = new HashSet<>(regions.isEmpty() ? other.regions : regions);
    if (!other.regions.isEmpty() && names.retainAll(other.regions) && names.isEmpty()) {
      return Optional.empty();
    }
    List<PieceRange> both =
        IntStream.range(0, 3)
            .mapToObj(axis ->
                new PieceRange(
                    Math.max(end(axis, 0), other.end(axis, 0)),
                    Math.min(end(axis, 1), other.end(axis, 1))))
            .toList();
    return Optional.of(new PatchPiece(both, Set.copyOf(names)));
  }

  boolean isEmpty() {
    return ranges.stream().anyMatch(range -> range.to <= range.from);
  }

  boolean contains(Point p) {
    return ranges.get(0).holds(p.x())
        && ranges.get(1).holds(p.y())
        && ranges.get(2).holds(Math.hypot(p.x(), p.y()))
        && (regions.isEmpty() || regions.contains(p.region()));
  }

  /** The start (0) or the end (1) of the range of x (0), y (1) or r (2). */
  double end(int axis, int side) {
    return side == 0 ? ranges.get(axis).from : ranges.get(axis).to;
  }

  /** Those that are finite. */
  DoubleStream edges(int axis) {
    return DoubleStream.of(end(axis, 0), end(axis, 1)).filter(Double::isFinite);
  }

  /** How far from the origin its edges along x and y reach; 0 if it has none. */
  double reachOfStraightEdges() {
    double[] farthest = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      farthest[axis] = Math.max(Math.abs(end(axis, 0)), Math.abs(end(axis, 1)));
    }
    return edges(0).count() + edges(1).count() == 0
        ? 0
        : Math.min(end(2, 1), Math.hypot(farthest[0], farthest[1]));
  }

  String firstKey() {
    return IntStream.range(0, 3)
        .filter(axis -> !ranges.get(axis).equals(PieceRange.ALL))
        .mapToObj(AXES::get)
        .findFirst()
        .orElse("region");
  }

  /** Checked against a section; {@code what} names it in messages. */
  PatchPiece in(Domain outline, PartPath path, String what) {
    List<PieceRange> inside =
        IntStream.range(0, 3)
            .mapToObj(axis ->
                ranges.get(axis).equals(PieceRange.ALL)
                    ? PieceRange.ALL
                    : range(outline, axis, path.child(AXES.get(axis)), what))
            .toList();
    List<String> names = outline.regions().stream().filter(name -> !name.isEmpty()).toList();
    if (!names.containsAll(regions)) {
      throw path.child("region")
          .error(
              names.isEmpty()
                  ? "the " + outline.noun() + " has no named regions. Give x, y or r instead."
                  : "the "
                      + outline.noun()
                      + " has no such region. Choose from "
                      + String.join(", ", names)
                      + ".");
    }
    return new PatchPiece(inside, regions);
  }

  /** An end on the section's own boundary is no edge, and becomes infinite. */
  private PieceRange range(Domain outline, int axis, PartPath path, String what) {
    if (!outline.hasAxis(axis)) {
      throw path.error(
          "the mesh of this section cannot follow such an edge. Use " + outline.axes() + ".");
    }
    PieceRange range = ranges.get(axis);
    double[] bounds = outline.bounds(axis);
    double slack = 1e-9 * (bounds[1] - bounds[0]);
    if (!(range.to - range.from > 1000 * slack)) {
      throw path.error(what + " is empty. Give [from, to] with from below to.");
    }
    if (range.from < bounds[0] - slack || range.to > bounds[1] + slack) {
      throw path.error(
          what
              + " reaches outside the "
              + outline.noun()
              + ", which spans "
              + bounds[0]
              + " to "
              + bounds[1]
              + ". Narrow it, or widen the "
              + outline.noun()
              + ".");
    }
    return new PieceRange(
        range.from <= bounds[0] + slack ? Double.NEGATIVE_INFINITY : range.from,
        range.to >= bounds[1] - slack ? Double.POSITIVE_INFINITY : range.to);
  }
}
