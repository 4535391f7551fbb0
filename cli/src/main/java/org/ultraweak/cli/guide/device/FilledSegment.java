package org.ultraweak.cli.guide.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.cli.guide.section.CrossSection;
import org.ultraweak.cli.guide.section.Filling;
import org.ultraweak.cli.guide.section.Patch;
import org.ultraweak.cli.guide.section.Physics;
import org.ultraweak.cli.guide.section.SectionShape;
import org.ultraweak.cli.guide.segment.SegmentTable;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.SmoothMap;

/** A segment of a closed guide: its shape, what fills it, and the part of it that is open. */
public record FilledSegment(SegmentTable keys, Filling filling, Patch opening) {
  private static final int LEVELS = 7;

  /** A conductor with so many times the least index has a skin too thin to mesh all over. */
  private static final double METAL = 30;

  /** An opening that coincides with an earlier one becomes that one, so it makes no edge. */
  public static FilledSegment read(
      SegmentTable keys, Physics physics, CrossSection section, List<Patch> openings) {
    Table table = keys.table();
    SectionShape outline = section.outline();
    Patch opening = Patch.WHOLE;
    if (table.has("opening")) {
      String what = "the opening of " + keys.name();
      Patch given = Patch.read(table.get("opening").table(), outline, what);
      if (openings.stream().noneMatch(given::coincides)) {
        check(given, table.get("opening"), outline, what);
        openings.add(given);
      }
      opening = openings.stream().filter(given::coincides).findFirst().orElseThrow();
    }
    return new FilledSegment(keys, section.filling().overlaid(table, physics, outline), opening);
  }

  /** The fills and the opening, whose edges the mesh must follow. */
  public List<Patch> patches() {
    List<Patch> patches = new ArrayList<>(filling.patches());
    patches.add(opening);
    return patches;
  }

  /** Points across it; at several z within the guide's length if its material needs them. */
  public List<Point> points(SectionShape outline, double length) {
    List<Point> across = outline.samples(patches());
    boolean alongZ = filling.dependence() == Dependence.GENERAL;
    if (!alongZ && !filling.uses(0) && !filling.uses(1)) {
      return across;
    }
    List<Point> points = new ArrayList<>(outline.scattered(length));
    for (int k = 0; k < (alongZ ? LEVELS : 1); k++) {
      double z = length * (k + 0.37) / LEVELS;
      across.forEach(p -> points.add(p.atZ(z)));
    }
    return points;
  }

  /** A bound on the local wavenumber over ω at such points, but for metal that a formula draws. */
  public double index(Physics physics, List<Point> points) {
    double[] indices =
        points.stream()
            .limit(filling.dependence() == Dependence.CONSTANT ? 1 : points.size())
            .mapToDouble(p -> physics.index(filling, p))
            .toArray();
    double metal =
        filling.uses(0) || filling.uses(1)
            ? METAL * Math.max(1, Arrays.stream(indices).min().orElse(1))
            : Double.POSITIVE_INFINITY;
    return IntStream.range(0, indices.length)
        .filter(k -> indices[k] <= metal || !filling.conducts(points.get(k)))
        .mapToDouble(k -> indices[k])
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  /** Whether its shape couples modes of different dependence on x (0) or y (1). */
  boolean deforms(int axis, SectionShape outline) {
    return keys.before()[axis] != keys.after()[axis]
        || keys.twists()
        || (keys.bends() && keys.bendAxis(outline.dimension()) == axis);
  }

  /** By how much at most its shape lengthens a path along z. */
  public double lengthening(SectionShape outline) {
    return keys.bends() ? 1 + halfWidth(outline) / Math.abs(radius(outline)) : 1;
  }

  public SmoothMap shape(SectionShape outline, double length) {
    int n = outline.dimension();
    double[] factors = Arrays.copyOf(keys.before(), n);
    if (keys.tapers()) {
      SmoothMap.Profile[] profiles = new SmoothMap.Profile[n];
      for (int axis = 0; axis < n; axis++) {
        SmoothMap.Profile factor = keys.factor(axis);
        profiles[axis] = z -> factor.applyAsDouble(z / length);
      }
      return SmoothMap.taper(new double[] {outline.centre(0), outline.centre(1)}, length, profiles);
    }
    if (keys.bends()) {
      int axis = keys.bendAxis(n);
      return SmoothMap.bend(n + 1, axis, factors[axis] * outline.centre(axis), radius(outline))
          .after(factors);
    }
    if (keys.twists()) {
      if (n == 1) {
        throw keys.table()
            .get("twist_deg")
            .error("a duct over an interval cannot twist. Use a rectangle.");
      }
      return SmoothMap.twist(
              factors[0] * outline.centre(0), factors[1] * outline.centre(1), keys.twist() / length)
          .after(factors);
    }
    return SmoothMap.scaled(factors);
  }

  /** A cell is open or closed as a whole, so an edge inside one would be moved. */
  private static void check(Patch opening, Value key, SectionShape outline, String what) {
    // Straight cells can only come close to a circle.
    double margin = opening.edges(2).findAny().isPresent() ? 0.2 : 0.01;
    String message = "an edge of %s runs through a cell of the mesh near %s";
    Optional<String> cut = opening.cut(outline, margin);
    if (cut.isPresent()) {
      throw key.error(message.formatted(what, cut.get()) + ". " + Patch.CURE);
    }
    if (outline.samples(List.of(opening)).stream().noneMatch(opening::contains)) {
      throw key.error(what + " holds no part of the section.");
    }
    opening
        .cut(outline, 1e-4)
        .ifPresent(
            place ->
                key.warn(
                    Warning.of(
                        "opening-off-the-mesh",
                        message + ", and is moved to that cell's edge.",
                        Patch.CURE,
                        what,
                        place)));
  }

  /** The inner wall must not cross itself. */
  private double radius(SectionShape outline) {
    return keys.radius(1.01 * halfWidth(outline));
  }

  private double halfWidth(SectionShape outline) {
    int axis = keys.bendAxis(outline.dimension());
    return keys.before()[axis] * outline.extent(axis) / 2;
  }
}
