package org.ultraweak.io.guide;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ultraweak.io.plot.HeatMap;

/** Turns values on a curved grid into pixels. */
final class Raster {
  private static final int MOST_PIXELS = 500;
  private static final int LEAST_PIXELS = 120;

  private Raster() {}

  /** Lets the colours start at zero, so that rounding in a constant field draws no pattern. */
  static HeatMap fromZero(HeatMap map, double[][] values) {
    double top = finite(values).map(Math::abs).max().orElse(0);
    return map.range(0, top > 0 ? top : 1);
  }

  /**
   * Fills each quadrilateral of a grid bilinearly. Entry [j][i] of the three arrays belongs to one
   * node, and a node whose value is NaN is outside.
   */
  static HeatMap paint(HeatMap map, double[][] x, double[][] y, double[][] values) {
    var xs = finite(x).summaryStatistics();
    var ys = finite(y).summaryStatistics();
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double pixel = Math.max(width, height) / MOST_PIXELS;
    double[][] image =
        new double[(int) Math.max(LEAST_PIXELS, width / pixel)]
            [(int) Math.max(LEAST_PIXELS, height / pixel)];
    Arrays.stream(image).forEach(column -> Arrays.fill(column, Double.NaN));
    double[][] across = scaled(x, xs.getMin(), image.length / width);
    double[][] up = scaled(y, ys.getMin(), image[0].length / height);
    for (int j = 0; j + 1 < x.length; j++) {
      for (int i = 0; i + 1 < x[0].length; i++) {
        int m = steps(across[j + 1][i] - across[j][i], up[j + 1][i] - up[j][i]);
        int n = steps(across[j][i + 1] - across[j][i], up[j][i + 1] - up[j][i]);
        for (int k = 0; k < m * n; k++) {
          double s = (k % m + 0.5) / m;
          double t = (Math.floorDiv(k, m) + 0.5) / n;
          double value = between(values, j, i, s, t);
          image[(int) between(across, j, i, s, t)][(int) between(up, j, i, s, t)] =
              Double.isNaN(value) ? values[j + (int) (2 * s)][i + (int) (2 * t)] : value;
        }
      }
    }
    return fromZero(map, values).values(xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax(), image);
  }

  private static int steps(double dx, double dy) {
    return 1 + (int) (1.6 * Math.hypot(dx, dy));
  }

  private static double between(double[][] f, int j, int i, double s, double t) {
    return (1 - s) * ((1 - t) * f[j][i] + t * f[j][i + 1])
        + s * ((1 - t) * f[j + 1][i] + t * f[j + 1][i + 1]);
  }

  private static double[][] scaled(double[][] f, double least, double factor) {
    return Stream.of(f)
        .map(row -> DoubleStream.of(row).map(v -> (v - least) * factor * (1 - 1e-12)).toArray())
        .toArray(double[][]::new);
  }

  private static DoubleStream finite(double[][] values) {
    return Stream.of(values).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
  }
}
