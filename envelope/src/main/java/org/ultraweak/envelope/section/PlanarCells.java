package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * Chooses the grid lines of a planar section, and the levels of grading at its corners.
 *
 * @param mirrored whether x, and y, may be reversed
 */
record PlanarCells(Fills fills, Exterior exterior, boolean[] mirrored) {
  static final List<String> SIDES = List.of("left", "right", "bottom", "top");
  static final String X_AXIS = "x axis";
  static final String Y_AXIS = "y axis";

  /** A cell at an interface spans at most so many of the shortest decay lengths. */
  private static final double DECAY = 2.5;

  private static final int MOST_LINES = 400;

  static String side(int axis, int end) {
    return SIDES.get(2 * axis + end);
  }

  private static boolean isHalved(Parity parity, int axis) {
    return (axis == 0 ? parity.onY() : parity.onX()) != Parity.Wall.NONE;
  }

  private static double aperture(double omega, double high, double low) {
    return omega * Math.sqrt(Math.max(0, high * high - low * low));
  }

  static List<String> sides(Parity parity) {
    return List.of(
        isHalved(parity, 0) ? Y_AXIS : side(0, 0),
        side(0, 1),
        isHalved(parity, 1) ? X_AXIS : side(1, 0),
        side(1, 1));
  }

  /** As {@link IndexProfile#contrast}. */
  double contrast(double omega) {
    DoubleSummaryStatistics all = indices(0, -fills.half(0), fills.half(0));
    return Math.max(aperture(omega, all.getMax(), all.getMin()), 0.5 / fills.half(0));
  }

  /** Those that a class is solved on, graded for an error of n_eff. */
  Section part(double omega, double cladding, Parity parity, double tolerance, Absorber absorber) {
    return PlanarGrid.of(
        withAbsorber(ends(omega, cladding, 0, parity), 0, parity),
        withAbsorber(ends(omega, cladding, 1, parity), 1, parity),
        point -> levels(fills.cornerStrength(point), tolerance),
        sides(parity),
        point -> absorber.contains(point) ? Absorber.REGION : fills.region(point));
  }

  /**
   * Without grading, a corner of strength c leaves an error of n_eff of about 3e-4 c². Each level
   * lowers it by RATIO^2λ, where the field is like r^(λ − 1) and λ falls from 1 to ⅔ with c.
   */
  private static int levels(double strength, double tolerance) {
    double exponent = 2 / Math.PI * Math.acos(strength / 2);
    double gain = Math.log(tolerance / (3e-4 * strength * strength));
    return strength == 0
        ? 0
        : (int) Math.clamp(Math.ceil(gain / (2 * exponent * Math.log(PlanarGrid.RATIO))), 0, 6);
  }

  private double[] lines(int axis) {
    return mirrored[axis] ? fills.mirroredLines(axis) : fills.lines(axis);
  }

  /** The ends of the cells within the box. */
  double[] ends(double omega, double cladding, int axis, Parity parity) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("modes need a positive frequency, not " + omega);
    }
    double[] lines = lines(axis);
    double first = firstWidth(omega);
    DoubleSummaryStatistics all = indices(0, -fills.half(0), fills.half(0));
    // Where nothing can be guided, the modes of interest leak, and may lie far below the cladding.
    double lowest = all.getMax() > cladding + 1e-9 ? cladding : all.getMin();
    List<Double> ends = new ArrayList<>(List.of(lines[0]));
    for (int k = 0; k + 1 < lines.length; k++) {
      double rate = aperture(omega, indices(axis, lines[k], lines[k + 1]).getMax(), lowest);
      if (rate * (lines[k + 1] - lines[k]) / Absorber.CELL_PHASE + ends.size() > MOST_LINES) {
        throw new BadInputException(
            "the section is hundreds of transverse wavelengths wide; check the wavelength and the unit of length");
      }
      boolean[] interfaces = {isInterface(axis, lines, k), isInterface(axis, lines, k + 1)};
      ends.addAll(
          PlanarGrid.divided(
              lines[k], lines[k + 1], interfaces, first, Absorber.CELL_PHASE / rate));
    }
    return ends.stream()
        .mapToDouble(t -> t)
        .filter(t -> t >= 0 || !isHalved(parity, axis))
        .toArray();
  }

  private boolean isInterface(int axis, double[] lines, int k) {
    return k > 0 && k < lines.length - 1 && !(mirrored[axis] && lines[k] == 0);
  }

  /**
   * Of the cells at interfaces. At a corner they are about square, and no two corners share one.
   */
  private double firstWidth(double omega) {
    double[][] lines = {fills.lines(0), fills.lines(1)};
    double width = DECAY / contrast(omega);
    for (int i = 1; i + 1 < lines[0].length; i++) {
      for (int j = 1; j + 1 < lines[1].length; j++) {
        if (fills.cornerStrength(new Point(lines[0][i], lines[1][j], 0)) > 0) {
          width = Math.min(width, Math.min(room(lines[0], i), room(lines[1], j)) / 2);
        }
      }
    }
    return width;
  }

  private static double room(double[] lines, int k) {
    return Math.min(lines[k] - lines[k - 1], lines[k + 1] - lines[k]);
  }

  private double[] withAbsorber(double[] ends, int axis, Parity parity) {
    DoubleStream more =
        IntStream.of(0, 1)
            .filter(end -> exterior.absorberAt(side(axis, end)) > 0)
            .filter(end -> end == 1 || !isHalved(parity, axis))
            .mapToObj(end ->
                DoubleStream.of(Absorber.shares())
                    .map(s -> (2 * end - 1) * (fills.half(axis) + s * exterior.absorber())))
            .flatMapToDouble(s -> s);
    return DoubleStream.concat(DoubleStream.of(ends), more).sorted().toArray();
  }

  /** The indices in the band between two coordinates along an axis. */
  private DoubleSummaryStatistics indices(int axis, double from, double to) {
    double[][] lines = {fills.lines(0), fills.lines(1)};
    lines[axis] =
        DoubleStream.concat(
                DoubleStream.of(from, to),
                DoubleStream.of(lines[axis])
                    .filter(t -> t > from + 1e-9 * (to - from) && t < to - 1e-9 * (to - from)))
            .sorted()
            .toArray();
    Tensor eps = fills.eps();
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (int i = 1; i < lines[0].length; i++) {
      for (int j = 1; j < lines[1].length; j++) {
        Fills.samples(
                new Point(lines[0][i - 1], lines[1][j - 1], 0),
                new Point(lines[0][i], lines[1][j], 0))
            .forEach(p -> all.accept(OuterWall.index(eps, p)));
      }
    }
    return all;
  }
}
