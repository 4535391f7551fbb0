package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.geometry.Point;

/**
 * What in a device shapes its field, and so its mesh.
 *
 * @param patches all fills and openings
 * @param singular those that start or stop between segments, where fields are singular at edges
 * @param varies for x and y, whether anything couples modes of different dependence on it
 * @param wavenumber a bound on the local wavenumber anywhere
 */
record Features(List<Patch> patches, List<Patch> singular, boolean[] varies, double wavenumber) {
  /** Looks at the segments; {@code driven} says that formulas, not modes, excite the guide. */
  static Features of(
      List<FilledSegment> segments,
      Physics physics,
      FilledSection section,
      double length,
      boolean driven) {
    SectionShape outline = section.outline();
    List<Patch> patches = segments.stream().flatMap(s -> s.patches().stream()).distinct().toList();
    List<Patch> singular =
        patches.stream()
            .filter(patch -> !patch.equals(Patch.WHOLE))
            .filter(patch -> !segments.stream().allMatch(s -> s.patches().contains(patch)))
            .toList();
    boolean[] varies = new boolean[2];
    Arrays.fill(varies, driven || section.loss().shapesTheField() || !outline.isBox());
    for (int axis = 0; axis < outline.dimension(); axis++) {
      varies[axis] |= GridLines.edges(patches, axis).length > 0 || !section.dualWalls().isEmpty();
    }
    double index = 0;
    for (FilledSegment segment : segments) {
      List<Point> points = segment.points(outline, length);
      index = Math.max(index, segment.index(physics, points));
      boolean isotropic = segment.filling().isIsotropic(points);
      for (int axis = 0; axis < outline.dimension(); axis++) {
        varies[axis] |=
            segment.stated().shape().deforms(axis, segment.before(), outline)
                || !isotropic
                || Liners.isLined(segment.filling())
                || segment.filling().uses(axis);
      }
    }
    return new Features(patches, singular, varies, physics.omega() * index);
  }

  /** Whether there are singular edges across x (0) or y (1). */
  boolean isSingular(int axis) {
    return GridLines.edges(singular, axis).length > 0;
  }

  /** Whether singular edges run along both x and y, which makes grading costly. */
  boolean isSingularBothWays() {
    return isSingular(0) && isSingular(1);
  }
}
