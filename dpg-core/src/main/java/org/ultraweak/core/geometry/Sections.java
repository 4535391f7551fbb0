package org.ultraweak.core.geometry;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;

/**
 * Intervals, rectangles, and discs and rings with exact circles.
 *
 * <pre>{@code
 * Section line = Sections.interval(0, 0.3, 1);
 * Section box = Sections.rectangle(2, 1, 4, 2).withRegions(p -> p.x() < 1 ? "glass" : "air");
 * Section disc = Sections.rings(6, 0, 0.5, 1);
 * }</pre>
 */
public final class Sections {
  private Sections() {}

  /** The cells + 1 equally spaced coordinates that cut an interval into equal cells. */
  public static double[] steps(double from, double to, int cells) {
    return IntStream.rangeClosed(0, cells)
        .mapToDouble(i -> from + (to - from) * i / cells)
        .toArray();
  }

  /**
   * The cells between the given x, with the boundaries "left" and "right".
   *
   * @throws BadInputException unless there are two or more x, finite and rising
   */
  public static Section interval(double... x) {
    requireRising(x);
    Section.Builder builder = Section.builder();
    for (double position : x) {
      builder.vertex(position, 0);
    }
    int last = x.length - 1;
    for (int i = 0; i < last; i++) {
      builder.cell("", i, i + 1);
    }
    return builder.boundary("left", 0, 0).boundary("right", last, last).build();
  }

  /**
   * The rectangle from the origin to (width, height) in equal cells, with the boundaries "left",
   * "right", "bottom" and "top".
   *
   * @throws BadInputException unless all four arguments are positive
   */
  public static Section rectangle(double width, double height, int cellsX, int cellsY) {
    return rectangle(steps(0, width, cellsX), steps(0, height, cellsY));
  }

  /**
   * The grid on the given lines, with the boundaries "left", "right", "bottom" and "top".
   *
   * @throws BadInputException unless each array has two or more coordinates, finite and rising
   */
  public static Section rectangle(double[] x, double[] y) {
    requireRising(x);
    requireRising(y);
    Section.Builder builder = Section.builder();
    int n = x.length;
    for (int k = 0; k < n * y.length; k++) {
      builder.vertex(x[k % n], y[k / n]);
    }
    int top = n * (y.length - 1);
    for (int k = 0; k < top; k++) {
      if (k % n + 1 < n) {
        builder.cell("", k, k + 1, k + n + 1, k + n);
      }
    }
    for (int i = 0; i + 1 < n; i++) {
      builder.boundary("bottom", i, i + 1).boundary("top", top + i, top + i + 1);
    }
    for (int k = 0; k < top; k += n) {
      builder.boundary("left", k, k + n).boundary("right", k + n - 1, k + 2 * n - 1);
    }
    return builder.build();
  }

  /**
   * The rings between the given radii around the origin, each in equal sectors. A first radius of 0
   * gives a disc. The regions are "ring 1", "ring 2", … outwards, the boundaries "inner" and
   * "outer".
   *
   * @throws BadInputException if there are fewer than 3 sectors, or the radii are negative or do
   *     not rise
   */
  public static Section rings(int sectors, double... radii) {
    if (sectors < 3) {
      throw new BadInputException("a ring needs at least 3 sectors");
    }
    return polar(sectors, sectors, 2 * Math.PI, radii);
  }

  /**
   * The part of {@link #rings} from the x axis up to an angle, with the further boundaries "start"
   * and "end".
   *
   * @param angle in radians
   * @throws BadInputException unless the angle is positive, at most 2π and at most 120° for each
   *     sector, and the radii rise from 0 or more
   */
  public static Section wedge(double angle, int sectors, double... radii) {
    if (!(angle > 0 && angle <= Math.min(2 * Math.PI, 2.1 * sectors))) {
      throw new BadInputException("a wedge's angle must be positive, and at most 120° per sector");
    }
    return polar(sectors, sectors + 1, angle, radii);
  }

  /**
   * A disc around the origin in a rectangular grid, whose cells are cut off at an exact circle. The
   * axes are always lines of the grid. The boundary is "outer".
   *
   * @param x the lines across x; those outside the first circle are ignored
   * @param y the same across y
   * @param radii that of the circle, and then those of any rings around it
   * @throws BadInputException unless the radii are positive and rise, and the lines rise
   */
  public static Section clippedGrid(double[] x, double[] y, double... radii) {
    requireRising(x);
    requireRising(y);
    requireRising(DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(radii)).toArray());
    return ClippedGrid.of(x, y, radii.clone());
  }

  private static Section polar(int sectors, int rays, double angle, double[] radii) {
    requireRising(radii);
    if (radii[0] < 0) {
      throw new BadInputException("a radius cannot be negative");
    }
    Section.Builder builder = Section.builder();
    double step = angle / sectors;
    int[][] at = new int[radii.length][sectors + 1];
    for (int r = 0; r < radii.length; r++) {
      for (int s = 0; s <= sectors; s++) {
        boolean again = s == rays || (s > 0 && radii[r] == 0);
        at[r][s] =
            again
                ? at[r][0]
                : builder.vertex(radii[r] * Math.cos(s * step), radii[r] * Math.sin(s * step));
      }
    }
    int last = radii.length - 1;
    for (int r = 0; r < last; r++) {
      String region = "ring " + (r + 1);
      for (int s = 0; s < sectors; s++) {
        if (radii[r] == 0) {
          int[] corners = {at[0][0], at[1][s], at[1][s + 1]};
          builder.cell(region, corners, CellMaps.sector(radii[1], s * step, step));
        } else {
          int[] corners = {at[r][s], at[r + 1][s], at[r + 1][s + 1], at[r][s + 1]};
          builder.cell(region, corners, CellMaps.ring(radii[r], radii[r + 1], s * step, step));
        }
      }
      builder.boundary("start", at[r][0], at[r + 1][0]);
      builder.boundary("end", at[r][sectors], at[r + 1][sectors]);
    }
    for (int s = 0; s < sectors; s++) {
      builder.boundary("inner", at[0][s], at[0][s + 1]);
      builder.boundary("outer", at[last][s], at[last][s + 1]);
    }
    return builder.build();
  }

  static void requireRising(double[] values) {
    if (values.length < 2
        || !IntStream.range(1, values.length)
            .allMatch(
                i -> values[i] > values[i - 1] && Double.isFinite(values[i] - values[i - 1]))) {
      throw new BadInputException("the ends of cells must be finite and rise, and be two or more");
    }
  }
}
