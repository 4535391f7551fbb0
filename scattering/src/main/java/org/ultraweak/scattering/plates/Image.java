package org.ultraweak.scattering.plates;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Workers;
import org.ultraweak.core.geometry.Point;

/**
 * A {@link SamplingIndicator} on a grid in a cylinder about the z axis. The grid has twelve points
 * to a wavelength or more; point (i, j, k) has the number i + across (j + across k).
 */
public final class Image {
  private static final double MOST_POINTS = 4e6;

  private final double radius;
  private final double gap;
  private final int across;
  private final int heights;
  private final double[] values;

  /** Searches up to a radius, within which there must be no source and no sensor. */
  public Image(Plates plates, List<Reading> readings, double radius, Workers workers) {
    double step = 2 * Math.PI / plates.omega() / 12;
    if (!(radius > 0 && Math.pow(2 * radius / step, 2) * (4 + plates.gap() / step) < MOST_POINTS)) {
      throw new BadInputException(
          "the image's radius must be above 0, and small enough for 4 million points");
    }
    if (radius >= freeRadius(readings)) {
      throw new BadInputException(
          "a source or a sensor lies in the image; give a radius below "
              + (float) freeRadius(readings));
    }
    this.radius = radius;
    gap = plates.gap();
    across = 1 + 2 * (int) Math.max(12, Math.ceil(radius / step));
    heights = (int) Math.max(4, Math.ceil(gap / step));
    SamplingIndicator indicator = new SamplingIndicator(plates, readings);
    values = new double[across * across * heights];
    workers.forEach(
        values.length,
        n -> {
          Point p = point(n);
          values[n] = Math.hypot(p.x(), p.y()) > radius * (1 + 1e-9) ? Double.NaN : indicator.at(p);
        });
  }

  /** The distance from the z axis to the nearest source or sensor. */
  public static double freeRadius(List<Reading> readings) {
    return readings.stream()
        .mapToDouble(r -> Math.min(r.source().distanceFromAxis(), r.sensor().distanceFromAxis()))
        .min()
        .orElse(0);
  }

  /** The number of points along x and along y. */
  public int across() {
    return across;
  }

  /** The number of points along z. */
  public int heights() {
    return heights;
  }

  public Point point(int n) {
    int k = n / (across * across);
    int j = n / across % across;
    return new Point(
        radius * (2.0 * (n % across) / (across - 1) - 1),
        radius * (2.0 * j / (across - 1) - 1),
        gap * (k + 0.5) / heights);
  }

  /** The indicator at all points; NaN beyond the radius. */
  public double[] values() {
    return values.clone();
  }

  public double maximum() {
    return Arrays.stream(values).filter(Double::isFinite).max().orElseThrow();
  }

  /** Where the indicator is largest. On an obstacle of a wavelength or more, that is at its rim. */
  public Point peak() {
    return point(
        IntStream.range(0, values.length)
            .filter(n -> Double.isFinite(values[n]))
            .boxed()
            .max(Comparator.comparingDouble(n -> values[n]))
            .orElseThrow());
  }

  /** The centre of mass of what the indicator has above half its maximum. */
  public Point centre() {
    double half = maximum() / 2;
    double[] sum = new double[4];
    for (int n = 0; n < values.length; n++) {
      if (values[n] > half) {
        double[] terms = {point(n).x(), point(n).y(), point(n).z(), 1};
        for (int c = 0; c < 4; c++) {
          sum[c] += (values[n] - half) * terms[c];
        }
      }
    }
    return new Point(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
  }
}
