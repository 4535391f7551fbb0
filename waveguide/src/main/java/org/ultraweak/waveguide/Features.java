package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ultraweak.core.geometry.Point;

/**
 * What in a device shapes its field, and so its mesh.
 *
 * @param patches all fills and openings
 * @param singular those that start or stop between segments, where fields are singular at edges
 * @param corners those of the cross-section
 * @param varies for x and y, whether anything couples modes of different dependence on it
 * @param wavenumber a bound on the local wavenumber anywhere
 * @param meshOmega the frequency for which that bound holds, if it is not the device's own
 * @param level how many times the error to aim at is divided by ten
 */
record Features(
    List<Patch> patches,
    List<Patch> singular,
    SharpCorners corners,
    boolean[] varies,
    double wavenumber,
    OptionalDouble meshOmega,
    int level) {
  /** Looks at the segments; {@code driven} says that formulas, not modes, excite the guide. */
  static Features of(
      List<FilledSegment> segments,
      Physics physics,
      FilledSection section,
      double length,
      boolean driven,
      Method method) {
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
    OptionalDouble meshOmega =
        method.meshOmega.stream().map(omega -> Math.max(omega, physics.omega())).findAny();
    double wavenumber = meshOmega.orElse(physics.omega()) * index;
    return new Features(
        patches,
        singular,
        SharpCorners.of(segments, section),
        varies,
        wavenumber,
        meshOmega,
        method.level.orElse(0));
  }

  /** The same with other patches for the mesh to follow. */
  Features withPatches(List<Patch> others) {
    return new Features(others, singular, corners, varies, wavenumber, meshOmega, level);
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
