package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.core.guide.SmoothMap;

/**
 * One [[segment]] or part of a period, apart from its length and its layers.
 *
 * @param before the factors by which tapers have stretched x and y at its start
 * @param after those at its end
 */
record Stretch(Table table, Filling filling, Area opening, double[] before, double[] after) {
  static Stretch read(
      Table table, String name, double[] before, Physics physics, CrossSection section) {
    Outline outline = section.outline();
    Area opening =
        table
            .find("opening")
            .map(v -> Area.read(v.table(), outline, "the opening of " + name))
            .orElse(Area.WHOLE);
    if (outline.samples(List.of(opening)).stream().noneMatch(opening::contains)) {
      throw table.get("opening").error("the opening of " + name + " holds no part of the section.");
    }
    List<String> shapes =
        List.of("taper", "bend", "twist_deg").stream().filter(table::has).toList();
    if (shapes.size() > 1) {
      throw table
          .get(shapes.get(1))
          .error(shapes.get(0) + " is given too. A segment has one shape: split it in two.");
    }
    double[] after = before.clone();
    Optional<Value> taper = table.find("taper");
    for (int axis = 0; axis < outline.dimension() && taper.isPresent(); axis++) {
      after[axis] = taper.get().spread(outline.dimension()).get(axis).real(1e-3, 1e3);
    }
    return new Stretch(
        table, section.filling().overlaid(table, physics, outline), opening, before, after);
  }

  /** The fills and the opening, whose edges the mesh must follow. */
  List<Area> areas() {
    List<Area> areas = new ArrayList<>(filling.areas());
    areas.add(opening);
    return areas;
  }

  boolean isStraight() {
    return Arrays.equals(before, after) && !table.has("bend") && !table.has("twist_deg");
  }

  /** Whether its shape couples modes of different dependence on x (0) or y (1). */
  boolean deforms(int axis) {
    return before[axis] != after[axis]
        || table.has("twist_deg")
        || (table.has("bend") && bendAxis() == axis);
  }

  /** By how much at most its shape lengthens a path along z. */
  double lengthening(Outline outline) {
    return table.has("bend") ? 1 + halfWidth(outline) / Math.abs(table.get("bend").real()) : 1;
  }

  /** The radians through which a twist turns the section. */
  double twist() {
    return table.find("twist_deg").map(degrees -> Math.toRadians(degrees.real())).orElse(0.0);
  }

  SmoothMap shape(Outline outline, double length) {
    int n = outline.dimension();
    double[] factors = Arrays.copyOf(before, n);
    if (table.has("taper")) {
      boolean linear = table.get("profile", "linear").word("linear", "cosine").equals("linear");
      SmoothMap.Profile[] profiles = new SmoothMap.Profile[n];
      for (int axis = 0; axis < n; axis++) {
        double from = before[axis];
        double change = after[axis] - from;
        profiles[axis] =
            z -> from + change * (linear ? z / length : (1 - Math.cos(Math.PI * z / length)) / 2);
      }
      return SmoothMap.taper(new double[] {outline.centre(0), outline.centre(1)}, length, profiles);
    }
    if (table.has("bend")) {
      Value radius = table.get("bend");
      if (bendAxis() >= n) {
        throw table
            .get("bend_plane")
            .error("a duct over an interval bends in the plane \"xz\" only.");
      }
      if (Math.abs(radius.real()) <= 1.01 * halfWidth(outline)) {
        throw radius.error(
            "the inner wall would cross itself. Give a radius above "
                + 1.01 * halfWidth(outline)
                + ".");
      }
      return SmoothMap.bend(
              n + 1, bendAxis(), before[bendAxis()] * outline.centre(bendAxis()), radius.real())
          .after(factors);
    }
    if (table.has("twist_deg")) {
      if (n == 1) {
        throw table
            .get("twist_deg")
            .error("a duct over an interval cannot twist. Use a rectangle.");
      }
      return SmoothMap.twist(
              before[0] * outline.centre(0), before[1] * outline.centre(1), twist() / length)
          .after(factors);
    }
    return SmoothMap.scaled(factors);
  }

  private int bendAxis() {
    return table.get("bend_plane", "xz").word("xz", "yz").equals("xz") ? 0 : 1;
  }

  private double halfWidth(Outline outline) {
    return before[bendAxis()] * outline.extent(bendAxis()) / 2;
  }
}
