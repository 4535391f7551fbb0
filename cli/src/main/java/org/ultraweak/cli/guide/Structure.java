package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

/**
 * What in a device shapes its field, and so its mesh.
 *
 * @param areas all fills and openings
 * @param singular those that start or stop between segments, where fields are singular at edges
 * @param varies for x and y, whether anything couples modes of different dependence on it
 * @param wavenumber a bound on the local wavenumber anywhere
 */
record Structure(List<Area> areas, List<Area> singular, boolean[] varies, double wavenumber) {
  private static final int LEVELS_ALONG_Z = 7;

  /** Looks at the stretches; {@code driven} says that formulas, not modes, excite the guide. */
  static Structure of(
      Layout layout, Physics physics, CrossSection section, double length, boolean driven) {
    Outline outline = section.outline();
    List<Stretch> stretches = layout.stretches();
    List<Area> areas = stretches.stream().flatMap(s -> s.areas().stream()).distinct().toList();
    List<Area> singular =
        areas.stream()
            .filter(area -> !stretches.stream().allMatch(s -> s.areas().contains(area)))
            .toList();
    boolean[] varies = new boolean[2];
    Arrays.fill(varies, driven || section.hasLossyWalls() || !outline.isBox());
    double index = 0;
    for (Stretch stretch : stretches) {
      List<Point> points = points(stretch, outline, length);
      index = Math.max(index, index(stretch, physics, points));
      for (int axis = 0; axis < outline.dimension(); axis++) {
        varies[axis] |=
            stretch.deforms(axis)
                || Lines.edges(areas, axis).length > 0
                || !stretch.filling().isIsotropic(points)
                || stretch.filling().varies(axis, points, outline.extent(axis) / 97)
                || !section.dualWalls().isEmpty();
      }
    }
    return new Structure(
        areas,
        singular.stream().filter(area -> !area.equals(Area.WHOLE)).toList(),
        varies,
        physics.omega() * index);
  }

  /** Points across a stretch; at several z within the guide's length if its material needs them. */
  static List<Point> points(Stretch stretch, Outline outline, double length) {
    List<Point> points = new ArrayList<>();
    int levels = stretch.filling().dependence() == Dependence.GENERAL ? LEVELS_ALONG_Z : 1;
    for (Point point : outline.samples(stretch.areas())) {
      IntStream.range(0, levels).forEach(k -> points.add(point.atZ(length * (k + 0.37) / levels)));
    }
    return points;
  }

  static double index(Stretch stretch, Physics physics, List<Point> points) {
    return points.stream()
        .mapToDouble(p -> physics.index(stretch.filling(), p))
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  /** Whether singular edges run along both x and y, which makes grading costly. */
  boolean isSingularBothWays() {
    return Lines.edges(singular, 0).length > 0 && Lines.edges(singular, 1).length > 0;
  }
}
