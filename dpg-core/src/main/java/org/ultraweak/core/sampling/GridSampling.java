package org.ultraweak.core.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

/**
 * Samples a ball about the origin for a solver that reads coefficients on a cubic grid, and that
 * allows for jumps between its nodes. A function is unresolved where its value lies well outside
 * the range of those at the 4³ nodes around.
 *
 * @param node the coordinate of any node, the same along each axis
 */
public record GridSampling(double radius, double spacing, double node, Predicate<Point> inside)
    implements Sampling {
  /** The steps from a cell's lowest corner to the nodes around it, the nearest first. */
  private static final List<int[]> AROUND =
      IntStream.range(0, 64)
          .mapToObj(k -> new int[] {k / 16 - 1, k / 4 % 4 - 1, k % 4 - 1})
          .sorted(Comparator.comparingInt(s -> Arrays.stream(s).map(i -> i * (i - 1)).sum()))
          .toList();

  private static final int POINTS_IN_A_CELL = 8;

  @Override
  public GridSampling where(Predicate<Point> part) {
    return new GridSampling(radius, spacing, node, inside.and(part));
  }

  @Override
  public Stream<Point> points(Dependence dependence) {
    double count = Math.max(2 * POINTS, POINTS_IN_A_CELL * Math.pow(2 * radius / spacing, 3));
    return LongStream.range(0, (long) count)
        .mapToObj(k -> new Point(coordinate(k, 0), coordinate(k, 1), coordinate(k, 2)))
        .filter(p -> p.x() * p.x() + p.y() * p.y() + p.z() * p.z() < radius * radius)
        .filter(inside);
  }

  @Override
  public Optional<Warning> unresolved(Coefficient function) {
    Range everywhere = new Range();
    points(Dependence.GENERAL).limit(POINTS / 16).map(function::at).forEach(everywhere::add);
    return points(Dependence.GENERAL)
        .map(p -> miss(function, p, everywhere.negligible()))
        .max(Comparator.comparingDouble(PointError::error))
        .flatMap(worst -> worst.warning(everywhere, Dependence.GENERAL));
  }

  private PointError miss(Coefficient function, Point p, double negligible) {
    Complex value = function.at(p);
    Range seen = new Range();
    for (int[] step : AROUND) {
      Point near = new Point(node(p.x(), step[0]), node(p.y(), step[1]), node(p.z(), step[2]));
      if (!inside.test(near)) {
        return PointError.NONE;
      }
      seen.add(function.at(near));
      if (seen.distance(value) <= Math.max(negligible, seen.width() / 2)) {
        return PointError.NONE;
      }
    }
    return new PointError(p, seen.distance(value));
  }

  private double coordinate(long k, int axis) {
    return radius * (2 * Sampling.coordinate(k, axis) - 1);
  }

  private double node(double coordinate, int step) {
    return node + spacing * (Math.floor((coordinate - node) / spacing) + step);
  }
}
