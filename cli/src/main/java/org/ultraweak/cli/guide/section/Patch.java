package org.ultraweak.cli.guide.section;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.sampling.CutCells;
import org.ultraweak.core.sampling.Sampling;

/**
 * Part of a cross-section: ranges of x, y and the radius, and a named region, all at once.
 *
 * @param ranges {from, to} for x, y and r; infinite where none is given
 */
public record Patch(double[][] ranges, @Nullable String region) implements Serializable {
  public static final List<String> KEYS = List.of("x", "y", "r", "region");
  public static final Patch WHOLE =
      new Patch(new double[][] {unbounded(), unbounded(), unbounded()}, null);

  /** For a patch that cuts a cell. */
  public static final String CURE =
      "Draw that edge in the mesh file, or name a region of the mesh instead.";

  /** Reads a patch that must lie within the section; {@code what} is for the messages. */
  public static Patch read(Table table, SectionShape outline, String what) {
    if (KEYS.stream().noneMatch(table::has)) {
      throw table.error(what + " needs a place. Give x = [from, to], y, r or region.");
    }
    double[][] ranges = {unbounded(), unbounded(), unbounded()};
    for (int axis = 0; axis < ranges.length; axis++) {
      Optional<Value> given = table.find(KEYS.get(axis));
      if (given.isPresent()) {
        ranges[axis] = range(given.get(), outline, axis, what);
      }
    }
    String[] regions =
        outline.regions().stream().filter(name -> !name.isEmpty()).toArray(String[]::new);
    if (table.has("region") && regions.length == 0) {
      throw table.get("region").error("the section has no named regions. Give x, y or r instead.");
    }
    return new Patch(ranges, table.find("region").map(name -> name.word(regions)).orElse(null));
  }

  /** Whether it was written alike. Patches are equal only to themselves, since fills differ. */
  public boolean coincides(Patch other) {
    return Arrays.deepEquals(ranges, other.ranges) && Objects.equals(region, other.region);
  }

  public boolean contains(Point p) {
    return within(0, p.x())
        && within(1, p.y())
        && within(2, Math.hypot(p.x(), p.y()))
        && (region == null || region.equals(p.region()));
  }

  /** The finite ends of the range of x (0), y (1) or r (2). */
  public DoubleStream edges(int axis) {
    return DoubleStream.of(ranges[axis]).filter(Double::isFinite);
  }

  /**
   * A place where an edge runs through a cell of a mesh file; other sections follow all edges.
   *
   * @param margin the share of a cell, along its own edges, that does not count
   */
  public Optional<String> cut(SectionShape outline, double margin) {
    if (outline.kind() != SectionShape.Kind.MESH) {
      return Optional.empty();
    }
    List<Point> probes = new ArrayList<>();
    for (int k = 0; k < 256; k++) {
      double[] at = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        double from = Math.max(ranges[axis][0], outline.bounds(axis)[0]);
        double to = Math.min(ranges[axis][1], outline.bounds(axis)[1]);
        at[axis] = from + (to - from) * Sampling.coordinate(k, axis);
      }
      probes.add(new Point(at[0], at[1], 0));
      probes.add(new Point(at[2] * Math.cos(k), at[2] * Math.sin(k), 0));
    }
    return CutCells.find(Mesh.of(outline.coarsest(List.of()), 1), this::contains, margin, probes)
        .map(point -> Sampling.place(point, Dependence.TRANSVERSE));
  }

  private boolean within(int axis, double value) {
    return value >= ranges[axis][0] && value <= ranges[axis][1];
  }

  /** An end on the section's own boundary is no edge, and becomes infinite. */
  private static double[] range(Value value, SectionShape outline, int axis, String what) {
    if (!outline.hasAxis(axis)) {
      throw value.error(
          "the mesh of this section cannot follow such an edge. Use " + outline.axes() + ".");
    }
    double[] range = value.reals(2);
    double[] bounds = outline.bounds(axis);
    double slack = 1e-9 * (bounds[1] - bounds[0]);
    if (!(range[1] - range[0] > 1000 * slack)) {
      throw value.error(what + " is empty. Give [from, to] with from below to.");
    }
    if (range[0] < bounds[0] - slack || range[1] > bounds[1] + slack) {
      throw value.error(
          what
              + " reaches outside the section, which spans "
              + bounds[0]
              + " to "
              + bounds[1]
              + ". Narrow it, or widen the section.");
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
