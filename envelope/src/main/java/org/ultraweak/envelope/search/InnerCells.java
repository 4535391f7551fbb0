package org.ultraweak.envelope.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * The part of a section that can confine light, without the material that light leaks into: the
 * oxide and the core without the wafer, or the glass within a ring of holes. Between metal walls
 * its leading modes resemble the best confined leaky ones, and no mode of the surroundings lies
 * among them.
 *
 * @param lowest the least index in it
 */
record InnerCells(Section section, double lowest) {
  /** Empty if the section has nothing but the outermost material. */
  static Optional<InnerCells> of(IndexProfile profile, Section part) {
    Section whole = part.restricted(p -> !profile.absorber().contains(p));
    List<Section.Cell> cells = whole.cells();
    List<Point> centres = cells.stream().map(InnerCells::centre).toList();
    double[] indices = centres.stream().mapToDouble(p -> profile.index().at(p).getReal()).toArray();
    BitSet outside = outside(cells, centres, indices, profile.cladding());
    List<Point> rest =
        IntStream.range(0, cells.size())
            .filter(c -> !outside.get(c))
            .mapToObj(centres::get)
            .toList();
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics x = range(rest, Point::x);
    DoubleSummaryStatistics y = range(rest, Point::y);
    double radius = range(rest, InnerCells::radius).getMax();
    // What the rest surrounds belongs to it. On a half or a quarter, that reaches to the axes.
    boolean[] halved = {
      range(centres, Point::x).getMin() > 0, range(centres, Point::y).getMin() > 0
    };
    Section inner =
        whole.restricted(p ->
            rest.contains(p)
                || ((halved[0] || p.x() > x.getMin())
                    && p.x() < x.getMax()
                    && (halved[1] || p.y() > y.getMin())
                    && p.y() < y.getMax()
                    && radius(p) < radius));
    return Optional.of(new InnerCells(inner, Arrays.stream(indices).min().orElseThrow()));
  }

  /** The cells with the cladding's index that hang together with the farthest such cells. */
  private static BitSet outside(
      List<Section.Cell> cells, List<Point> centres, double[] indices, double cladding) {
    int[] alike =
        IntStream.range(0, cells.size())
            .filter(c -> Math.abs(indices[c] - cladding) < 1e-9)
            .toArray();
    BitSet outside = new BitSet();
    Set<Integer> vertices = new HashSet<>();
    for (int axis = 0; axis < 2; axis++) {
      ToDoubleFunction<Point> along = axis == 0 ? Point::x : Point::y;
      DoubleSummaryStatistics all = range(centres, along);
      double near = 1e-9 * (all.getMax() - all.getMin());
      for (int c : alike) {
        double t = along.applyAsDouble(centres.get(c));
        // A coordinate that stays positive starts at a mirror plane, and not at the outer wall.
        if (near > 0 && (t > all.getMax() - near || (t < 0 && t < all.getMin() + near))) {
          outside.set(c);
        }
      }
    }
    for (int known = 0; known < outside.cardinality(); ) {
      known = outside.cardinality();
      outside.stream().forEach(c -> Arrays.stream(cells.get(c).corners()).forEach(vertices::add));
      Arrays.stream(alike)
          .filter(c -> Arrays.stream(cells.get(c).corners()).anyMatch(vertices::contains))
          .forEach(outside::set);
    }
    return outside;
  }

  private static Point centre(Section.Cell cell) {
    double[] at = new double[6];
    double middle = cell.shape().centre();
    cell.map().evaluate(middle, cell.shape().dimension() == 1 ? 0 : middle, at);
    return new Point(at[0], at[1], 0, cell.region());
  }

  private static double radius(Point point) {
    return Math.hypot(point.x(), point.y());
  }

  private static DoubleSummaryStatistics range(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).summaryStatistics();
  }
}
