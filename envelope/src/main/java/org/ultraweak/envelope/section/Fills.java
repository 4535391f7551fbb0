package org.ultraweak.envelope.section;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/**
 * The materials of a planar section: rectangles in a box about the origin, of which each covers
 * those before it. The first is the box itself. Beyond the box, those at its walls go on.
 */
public record Fills(List<Fill> list) implements Serializable {
  /** Coordinates that differ by less than this share of the box differ by rounding alone. */
  private static final double ROUNDING = 1e-12;

  /** The thinnest layer, as a share of the box, that the cells can resolve without rounding. */
  private static final double THINNEST = 1e-6;

  private static final int MOST = 200;

  /** A rectangle from {@code low} to {@code high}, with its permittivity. */
  public record Fill(Point low, Point high, Tensor eps) implements Serializable {
    double end(int axis, int end) {
      Point corner = end == 0 ? low : high;
      return axis == 0 ? corner.x() : corner.y();
    }
  }

  public Fills {
    list = List.copyOf(list);
  }

  public static Fills of(double width, double height, Tensor index) {
    if (!(width > 0 && height > 0 && Double.isFinite(width + height))) {
      throw new BadInputException("the size of a planar section must be positive and finite");
    }
    Point high = new Point(width / 2, height / 2, 0);
    return new Fills(List.of(fill(new Point(-high.x(), -high.y(), 0), high, index)));
  }

  /** With one more rectangle. An infinite bound stands for the wall. */
  public Fills with(double[] x, double[] y, Tensor index) {
    double[][] ranges = {x.clone(), y.clone()};
    for (int axis = 0; axis < 2; axis++) {
      double[] range = ranges[axis];
      double half = half(axis);
      for (int end = 0; end < 2; end++) {
        if (Double.isFinite(range[end]) && Math.abs(range[end]) > half * (1 + 2 * ROUNDING)) {
          throw new BadInputException(
              "the fill reaches beyond the box along " + "xy".charAt(axis) + "; enlarge the box");
        }
        range[end] = Math.clamp(range[end], -half, half);
      }
      if (!(range[1] > range[0])) {
        throw new BadInputException("a fill's range of " + "xy".charAt(axis) + " must rise");
      }
    }
    if (list.size() > MOST) {
      throw new BadInputException("a planar section takes up to " + MOST + " fills; give a mesh");
    }
    List<Fill> all = new ArrayList<>(list);
    all.add(
        fill(
            new Point(ranges[0][0], ranges[1][0], 0),
            new Point(ranges[0][1], ranges[1][1], 0),
            index));
    Fills more = new Fills(all);
    IntStream.of(0, 1).forEach(more::requireThickLayers);
    return more;
  }

  /** Half of the box's size. */
  double half(int axis) {
    return list.getFirst().end(axis, 1);
  }

  /** The rising coordinates of the walls and of all edges between them. */
  double[] lines(int axis) {
    return distinct(
        axis, list.stream().flatMapToDouble(f -> DoubleStream.of(f.end(axis, 0), f.end(axis, 1))));
  }

  /** The same with their mirror images and 0. */
  double[] mirroredLines(int axis) {
    double[] half =
        distinct(
            axis,
            DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(lines(axis)).map(Math::abs)));
    return DoubleStream.concat(DoubleStream.of(half).skip(1).map(t -> -t), DoubleStream.of(half))
        .sorted()
        .toArray();
  }

  /** "background", or "fill 1", "fill 2", …. */
  String region(Point point) {
    int number = number(boxed(point));
    return number == 0 ? "background" : "fill " + number;
  }

  Tensor eps() {
    return Tensor.of(
        3,
        3,
        (i, j) ->
            list.stream().allMatch(fill -> fill.eps.get(i, j).isZero())
                ? Coefficient.ZERO
                : Coefficient.transverse(p -> entry(i, j, p)));
  }

  boolean isIsotropic() {
    return list.stream()
        .allMatch(fill ->
            samples(fill).stream()
                .allMatch(p ->
                    IntStream.range(0, 9)
                        .allMatch(k ->
                            same(
                                fill.eps.get(k / 3, k % 3).at(p),
                                k % 4 == 0 ? fill.eps.get(0, 0).at(p) : Complex.ZERO))));
  }

  /** Whether reversing x (axis 0) or y (axis 1) leaves ε as it is, as far as samples show. */
  boolean isMirrored(int axis) {
    double[] x = mirroredLines(0);
    double[] y = mirroredLines(1);
    for (int k = 0; k < (x.length - 1) * (y.length - 1); k++) {
      int i = k % (x.length - 1);
      int j = k / (x.length - 1);
      for (Point p : samples(new Point(x[i], y[j], 0), new Point(x[i + 1], y[j + 1], 0))) {
        Point image = new Point(axis == 0 ? -p.x() : p.x(), axis == 1 ? -p.y() : p.y(), 0);
        for (int e = 0; e < 9; e++) {
          double sign = (e / 3 == axis) == (e % 3 == axis) ? 1 : -1;
          if (!same(entry(e / 3, e % 3, p), entry(e / 3, e % 3, image).multiply(sign))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * How strongly the materials form a corner at a point: 0 if they form none, and otherwise the
   * largest |ε − ε′| / (|ε| + |ε′|) around it.
   */
  double cornerStrength(Point point) {
    double dx = THINNEST * half(0) / 100;
    double dy = THINNEST * half(1) / 100;
    Point[] around = new Point[4];
    for (int k = 0; k < 4; k++) {
      around[k] = new Point(point.x() + (k % 2 * 2 - 1) * dx, point.y() + (k / 2 * 2 - 1) * dy, 0);
    }
    double alongX = Math.max(jump(around[0], around[1]), jump(around[2], around[3]));
    double alongY = Math.max(jump(around[0], around[2]), jump(around[1], around[3]));
    return Math.min(alongX, alongY) < THINNEST ? 0 : Math.max(alongX, alongY);
  }

  /** A few points in a rectangle, without any symmetry. */
  static List<Point> samples(Point low, Point high) {
    return IntStream.range(0, 7)
        .mapToObj(k ->
            new Point(
                low.x() + (high.x() - low.x()) * (k + 0.4) / 7,
                low.y() + (high.y() - low.y()) * (3 * k % 7 + 0.55) / 7,
                0))
        .toList();
  }

  private static List<Point> samples(Fill fill) {
    return samples(fill.low, fill.high);
  }

  private static Fill fill(Point low, Point high, Tensor index) {
    if (index.rows() != 3 || index.columns() != 3) {
      throw new BadInputException("a tensor of indices is 3 by 3");
    }
    for (Point p : samples(low, high)) {
      for (int k = 0; k < 3; k++) {
        Complex n = index.get(k, k).at(p);
        if (!(n.getReal() > 0 && Double.isFinite(n.abs()))) {
          throw new BadInputException(
              "a refractive index must be finite, with a positive real part");
        }
      }
    }
    return new Fill(low, high, index.times(index));
  }

  private static boolean same(Complex a, Complex b) {
    return a.subtract(b).abs() <= ROUNDING * (1 + a.abs());
  }

  private double jump(Point a, Point b) {
    double size = entry(0, 0, a).abs() + entry(0, 0, b).abs();
    return IntStream.range(0, 9)
        .mapToDouble(k -> entry(k / 3, k % 3, a).subtract(entry(k / 3, k % 3, b)).abs() / size)
        .max()
        .orElseThrow();
  }

  private Complex entry(int i, int j, Point point) {
    Point inside = boxed(point);
    return list.get(number(inside)).eps.get(i, j).at(inside);
  }

  private Point boxed(Point p) {
    double x = half(0) * (1 - 4 * ROUNDING);
    double y = half(1) * (1 - 4 * ROUNDING);
    return new Point(Math.clamp(p.x(), -x, x), Math.clamp(p.y(), -y, y), 0);
  }

  private int number(Point p) {
    for (int k = list.size() - 1; k > 0; k--) {
      Fill f = list.get(k);
      if (p.x() >= f.low.x() && p.x() <= f.high.x() && p.y() >= f.low.y() && p.y() <= f.high.y()) {
        return k;
      }
    }
    return 0;
  }

  private double[] distinct(int axis, DoubleStream coordinates) {
    double[] all = coordinates.sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(k -> k == 0 || all[k] - all[k - 1] > 2 * ROUNDING * half(axis))
        .mapToDouble(k -> all[k])
        .toArray();
  }

  private void requireThickLayers(int axis) {
    double[] lines = lines(axis);
    for (int k = 1; k < lines.length; k++) {
      if (lines[k] - lines[k - 1] < 2 * THINNEST * half(axis)) {
        throw new BadInputException(
            "two edges lie only "
                + (float) (lines[k] - lines[k - 1])
                + " apart along "
                + "xy".charAt(axis)
                + ", below a millionth of the box; give them the same coordinate");
      }
    }
  }
}
