package org.ultraweak.waveguide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The ends of cells along one axis. */
final class GridLines {
  /** Each cell towards a singular edge is this share of the one before. */
  static final double GRADING = 0.17;

  private static final double SAME = 1e-9;

  private GridLines() {}

  static double[] edges(List<Patch> patches, int axis) {
    return patches.stream().flatMapToDouble(patch -> patch.edges(axis)).toArray();
  }

  /** The bounds, the edges, and enough lines between them for about so many equal cells. */
  static double[] through(double[] bounds, double[] edges, double cells) {
    double extent = bounds[1] - bounds[0];
    double[] fixed =
        DoubleStream.concat(DoubleStream.of(bounds), DoubleStream.of(edges)).sorted().toArray();
    DoubleStream.Builder lines = DoubleStream.builder().add(fixed[0]);
    for (int k = 1; k < fixed.length; k++) {
      double gap = fixed[k] - fixed[k - 1];
      int parts =
          gap > SAME * extent ? (int) Math.max(1, Math.ceil(gap / extent * cells - SAME)) : 0;
      for (int part = 1; part <= parts; part++) {
        lines.add(part == parts ? fixed[k] : fixed[k - 1] + gap * part / parts);
      }
    }
    return lines.build().toArray();
  }

  /** Adds lines that close in geometrically on each singular one, down to a given cell size. */
  static double[] graded(double[] lines, double[] singular, double smallest) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int k = 0; k < lines.length; k++) {
      double line = lines[k];
      all.add(line);
      boolean edge =
          Arrays.stream(singular)
              .anyMatch(s -> Math.abs(s - line) <= SAME * (lines[lines.length - 1] - lines[0]));
      for (int side = -1; side <= 1 && edge; side += 2) {
        if (k + side >= 0 && k + side < lines.length) {
          for (double d : distances(Math.abs(lines[k + side] - line), smallest)) {
            all.add(line + side * d);
          }
        }
      }
    }
    return all.build().sorted().toArray();
  }

  /** The rising distances from a singular edge of the lines within a cell of the given size. */
  static double[] distances(double size, double smallest) {
    return DoubleStream.iterate(smallest, d -> d < 0.4 * size, d -> d / GRADING).toArray();
  }
}
