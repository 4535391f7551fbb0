package org.ultraweak.io.guide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/**
 * The box in which the guided modes of an open guide are bright. Pictures are cropped to it, since
 * the cladding is mostly dark.
 *
 * @param x its least and greatest x
 * @param y the same along y; empty for a slab
 */
public record ModeWindow(double[] x, double[] y) {
  /** The share of a mode's peak intensity down to which it is shown. */
  private static final double FAINT = 2e-3;

  private static final int LEADING_MODES = 6;

  /** Around the leading ones of some modes, or around the whole section if there are none. */
  public static ModeWindow of(Mesh cells, Modes modes) {
    Waves guided =
        modes
            .forward()
            .select(IntStream.range(0, modes.list().size()).limit(LEADING_MODES).toArray());
    Map<Point, Double> intensity = new HashMap<>();
    Outline.integrate(
        cells,
        gauss(cells),
        (point, weight) -> {
          Matrix values = guided.at(point);
          intensity.put(
              point,
              IntStream.range(0, guided.count())
                  .mapToDouble(values::columnNorm)
                  .map(a -> a * a)
                  .sum());
        });
    double peak = Collections.max(intensity.values());
    return around(cells, p -> intensity.getOrDefault(p, 0.0) >= FAINT * peak, 0.1);
  }

  /**
   * Around the points of a section that pass a test, or all if none does, with a relative margin.
   */
  public static ModeWindow around(Mesh cells, Predicate<Point> inside, double margin) {
    List<Point> all = new ArrayList<>();
    Outline.integrate(cells, gauss(cells), (point, weight) -> all.add(point));
    List<Point> chosen = all.stream().anyMatch(inside) ? all.stream().filter(inside).toList() : all;
    return new ModeWindow(
        range(chosen, Point::x, margin),
        cells.dimension() == 1 ? new double[0] : range(chosen, Point::y, margin));
  }

  /** As a mesh of one cell. */
  public Mesh mesh() {
    return Mesh.of(y.length == 0 ? Sections.interval(x) : Sections.rectangle(x, y), 1);
  }

  /** The y of its middle, without the rounding that would move it off an axis of symmetry. */
  public double middle() {
    return y.length == 0 || Math.abs(y[0] + y[1]) < 1e-6 * (x[1] - x[0]) ? 0 : (y[0] + y[1]) / 2;
  }

  /** The samples along each axis of a cell; fewer where many cells make them dear. */
  private static int gauss(Mesh cells) {
    return cells.elements().size() > 60 ? 2 : 6;
  }

  private static double[] range(
      List<Point> points, ToDoubleFunction<Point> coordinate, double margin) {
    var range = points.stream().mapToDouble(coordinate).summaryStatistics();
    double more = margin * (range.getMax() - range.getMin());
    return new double[] {range.getMin() - more, range.getMax() + more};
  }
}
