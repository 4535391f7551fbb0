package org.ultraweak.waveguide;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Part of a cross-section: ranges of x, y and the radius, and a named region, all at once. It says
 * where a fill lies, or what an iris leaves open. Built-in meshes follow its edges.
 *
 * <pre>{@code
 * Patch window = Patch.x(6, 16).and(Patch.y(2, 8));
 * }</pre>
 */
public final class Patch implements Serializable {
  static final Patch WHOLE =
      new Patch(new double[][] {unbounded(), unbounded(), unbounded()}, null);

  /** For a patch that cuts a cell. */
  static final String CURE =
      "Draw that edge in the mesh file, or name a region of the mesh instead.";

  private static final long serialVersionUID = 1;
  private static final List<String> AXES = List.of("x", "y", "r");

  /** {from, to} for x, y and r; infinite where none is given. */
  final double[][] ranges;

  private final @Nullable String region;

  private Patch(double[][] ranges, @Nullable String region) {
    this.ranges = ranges;
    this.region = region;
  }

  /** The points whose x lies in a range. */
  public static Patch x(double from, double to) {
    return along(0, from, to);
  }

  /** The points whose y lies in a range. */
  public static Patch y(double from, double to) {
    return along(1, from, to);
  }

  /** The points whose distance from the origin lies in a range. */
  public static Patch r(double from, double to) {
    return along(2, from, to);
  }

  /** A named region of a meshed section. */
  public static Patch region(String name) {
    return new Patch(WHOLE.ranges, name);
  }

  /**
   * The points that lie in both patches.
   *
   * @throws BadInputException if they name different regions
   */
  public Patch and(Patch other) {
    if (region != null && other.region != null && !region.equals(other.region)) {
      throw new BadInputException("no point lies in two regions. Name one.");
    }
    double[][] both = new double[3][];
    for (int axis = 0; axis < both.length; axis++) {
      both[axis] =
          new double[] {
            Math.max(ranges[axis][0], other.ranges[axis][0]),
            Math.min(ranges[axis][1], other.ranges[axis][1])
          };
    }
    return new Patch(both, region != null ? region : other.region);
  }

  /** Whether a point lies in it. */
  public boolean contains(Point p) {
    return within(0, p.x())
        && within(1, p.y())
        && within(2, Math.hypot(p.x(), p.y()))
        && (region == null || region.equals(p.region()));
  }

  /**
   * This patch in a section, as a new object: patches are equal only to themselves, since the fills
   * that they bound differ.
   *
   * @param what names it in messages
   */
  Patch in(Domain outline, PartPath path, String what) {
    double[][] inside = WHOLE.ranges.clone();
    for (int axis = 0; axis < inside.length; axis++) {
      if (!Arrays.equals(ranges[axis], unbounded())) {
        inside[axis] = range(outline, axis, path.child(AXES.get(axis)), what);
      }
    }
    List<String> names = outline.regions().stream().filter(name -> !name.isEmpty()).toList();
    if (region != null && !names.contains(region)) {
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
    return new Patch(inside, region);
  }

  /** The first of the keys x, y, r and region that states it. */
  String firstKey() {
    return IntStream.range(0, 3)
        .filter(axis -> !Arrays.equals(ranges[axis], unbounded()))
        .mapToObj(AXES::get)
        .findFirst()
        .orElse("region");
  }

  /** Whether it was written alike. */
  boolean coincides(Patch other) {
    return Arrays.deepEquals(ranges, other.ranges) && Objects.equals(region, other.region);
  }

  /** The finite ends of the range of x (0), y (1) or r (2). */
  DoubleStream edges(int axis) {
    return DoubleStream.of(ranges[axis]).filter(Double::isFinite);
  }

  private static Patch along(int axis, double from, double to) {
    double[][] ranges = WHOLE.ranges.clone();
    ranges[axis] = new double[] {from, to};
    return new Patch(ranges, null);
  }

  private boolean within(int axis, double value) {
    return value >= ranges[axis][0] && value <= ranges[axis][1];
  }

  /** An end on the section's own boundary is no edge, and becomes infinite. */
  private double[] range(Domain outline, int axis, PartPath path, String what) {
    if (!outline.hasAxis(axis)) {
      throw path.error(
          "the mesh of this section cannot follow such an edge. Use " + outline.axes() + ".");
    }
    double[] range = ranges[axis];
    double[] bounds = outline.bounds(axis);
    double slack = 1e-9 * (bounds[1] - bounds[0]);
    if (!(range[1] - range[0] > 1000 * slack)) {
      throw path.error(what + " is empty. Give [from, to] with from below to.");
    }
    if (range[0] < bounds[0] - slack || range[1] > bounds[1] + slack) {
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
    return new double[] {
      range[0] <= bounds[0] + slack ? Double.NEGATIVE_INFINITY : range[0],
      range[1] >= bounds[1] - slack ? Double.POSITIVE_INFINITY : range[1]
    };
  }

  private static double[] unbounded() {
    return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  }
}
