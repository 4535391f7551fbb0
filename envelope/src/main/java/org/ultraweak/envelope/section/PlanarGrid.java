package org.ultraweak.envelope.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;

/**
 * The cells of a planar section: a grid of rectangles, graded geometrically towards the corners of
 * its materials. Each of the four rectangles at a corner is cut along parallels of its diagonal,
 * which keeps the cells conforming and adds only four for each level.
 *
 * <pre>
 *     +-------+
 *     | \     |
 *     +   \   |
 *     | \   \ |
 *     o---+---+
 * </pre>
 */
final class PlanarGrid {
  /** The ratio of sizes from one level to the next, near the optimum for hp elements. */
  static final double RATIO = 0.17;

  private final double[] x;
  private final double[] y;
  private final Section.Builder builder = Section.builder();

  /** The vertex on the line from a corner to a neighbour, by their numbers and its level. */
  private final Map<List<Integer>, Integer> cuts = new HashMap<>();

  private PlanarGrid(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /**
   * Builds the cells.
   *
   * @param levels at each inner crossing of two lines. No rectangle may have two graded corners.
   * @param sides the names of the walls at the least and greatest x, and then y
   */
  static Section of(
      double[] x,
      double[] y,
      ToIntFunction<Point> levels,
      List<String> sides,
      Function<Point, String> region) {
    return new PlanarGrid(x, y).build(levels, sides).withRegions(region);
  }

  /**
   * The ends of cells between two coordinates, that grow away from the interfaces among them.
   *
   * @param interfaces whether the materials change at the start, and at the end
   * @param first about the width of a cell at an interface
   * @param widest a bound on the width
   * @return all ends but the start
   */
  static List<Double> divided(
      double from, double to, boolean[] interfaces, double first, double widest) {
    if (interfaces[0] && interfaces[1]) {
      double middle = (from + to) / 2;
      List<Double> both =
          new ArrayList<>(divided(from, middle, new boolean[] {true, false}, first, widest));
      both.addAll(divided(middle, to, new boolean[] {false, true}, first, widest));
      return both;
    }
    double growth = 3;
    double levels = Math.log(1 + (growth - 1) * (to - from) / first) / Math.log(growth);
    int count = interfaces[0] || interfaces[1] ? (int) Math.max(1, Math.ceil(levels - 0.3)) : 1;
    List<Double> ends = new ArrayList<>();
    double start = from;
    for (int k = 1; k <= count; k++) {
      double share =
          (Math.pow(growth, interfaces[0] ? k : count - k) - 1) / (Math.pow(growth, count) - 1);
      double end = k == count ? to : from + (to - from) * (interfaces[0] ? share : 1 - share);
      int parts = (int) Math.max(1, Math.ceil((end - start) / widest - 1e-9));
      for (int part = 1; part < parts; part++) {
        ends.add(start + (end - start) * part / parts);
      }
      ends.add(end);
      start = end;
    }
    return ends;
  }

  private Section build(ToIntFunction<Point> levels, List<String> sides) {
    int n = x.length;
    int[] depth = new int[n * y.length];
    for (int k = 0; k < depth.length; k++) {
      builder.vertex(x[k % n], y[k / n]);
      boolean inner = k % n > 0 && k % n < n - 1 && k / n > 0 && k / n < y.length - 1;
      depth[k] = inner ? levels.applyAsInt(new Point(x[k % n], y[k / n], 0)) : 0;
    }
    int top = n * (y.length - 1);
    for (int k = 0; k < top; k++) {
      if (k % n + 1 < n) {
        add(new int[] {k, k + 1, k + n + 1, k + n}, depth);
      }
    }
    for (int k = 0; k < top; k += n) {
      builder.boundary(sides.get(0), k, k + n).boundary(sides.get(1), k + n - 1, k + 2 * n - 1);
    }
    for (int i = 0; i + 1 < n; i++) {
      builder.boundary(sides.get(2), i, i + 1).boundary(sides.get(3), top + i, top + i + 1);
    }
    return builder.build();
  }

  private void add(int[] rectangle, int[] depth) {
    int c = IntStream.range(0, 4).filter(k -> depth[rectangle[k]] > 0).findFirst().orElse(-1);
    if (c < 0) {
      builder.cell("", rectangle);
      return;
    }
    int corner = rectangle[c];
    int[] neighbours = {rectangle[(c + 1) % 4], rectangle[(c + 3) % 4]};
    builder.cell("", rectangle[(c + 2) % 4], neighbours[1], neighbours[0]);
    int[] outer = neighbours;
    for (int level = 1; level <= depth[corner]; level++) {
      int own = level;
      int[] inner = Arrays.stream(neighbours).map(to -> cut(corner, to, own)).toArray();
      builder.cell("", inner[0], outer[0], outer[1], inner[1]);
      outer = inner;
    }
    builder.cell("", corner, outer[0], outer[1]);
  }

  private int cut(int corner, int neighbour, int level) {
    int n = x.length;
    double share = Math.pow(RATIO, level);
    return cuts.computeIfAbsent(
        List.of(corner, neighbour, level),
        _ ->
            builder.vertex(
                x[corner % n] + share * (x[neighbour % n] - x[corner % n]),
                y[corner / n] + share * (y[neighbour / n] - y[corner / n])));
  }
}
