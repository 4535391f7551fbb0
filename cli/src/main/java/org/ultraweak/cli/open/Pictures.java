package org.ultraweak.cli.open;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.text.Digits;
import org.ultraweak.scattering.shape.Curve;

/** Heat maps with the case's unit on their axes. A plane is named by its normal, from 0 for x. */
public final class Pictures {
  private static final int PIXELS = 10_000;

  private static final String AXES = "xyz";

  private final String unit;
  private final double omega;

  public Pictures(Case input) {
    omega = input.omega();
    unit = input.unit().map(name -> " (" + name + ")").orElse("");
  }

  /** The two axes in a plane, such as "xz". */
  public static String plane(int normal) {
    return AXES.substring(0, normal) + AXES.substring(normal + 1);
  }

  /** The point of a plane at a level, with the coordinates u and v along its two axes. */
  public static Vector3D point(int normal, double level, double u, double v) {
    return switch (normal) {
      case 0 -> new Vector3D(level, u, v);
      case 1 -> new Vector3D(u, level, v);
      default -> new Vector3D(u, v, level);
    };
  }

  /** An empty map of a plane, whose level ends the title. */
  public HeatMap map(String title, String quantity, int normal, double level) {
    // What rounding leaves of 0 would show as 1e-17.
    double shown = Math.abs(level * omega) < 1e-9 ? 0 : level;
    return new HeatMap(
        title + " at " + AXES.charAt(normal) + " = " + Digits.of(shown, 3),
        plane(normal).charAt(0) + unit,
        plane(normal).charAt(1) + unit,
        quantity);
  }

  /** Fills a map with a field over the box {x0, x1, y0, y1}. */
  public static HeatMap fill(
      HeatMap map, double[] box, RunOptions run, DoubleBinaryOperator field) {
    double width = box[1] - box[0];
    double height = box[3] - box[2];
    int nx = (int) Math.max(30, Math.min(300, Math.sqrt(PIXELS * width / height)));
    int ny = PIXELS / nx;
    List<double[]> columns =
        new Workers(run.threads())
            .map(
                nx,
                i ->
                    IntStream.range(0, ny)
                        .mapToDouble(j -> box[2] + height * (j + 0.5) / ny)
                        .map(y -> field.applyAsDouble(box[0] + width * (i + 0.5) / nx, y))
                        .toArray());
    return map.values(box[0], box[1], box[2], box[3], columns.toArray(new double[0][]));
  }

  public static HeatMap outline(HeatMap map, Curve curve) {
    List<double[]> points = curve.points();
    return map.outline(
        points.stream().mapToDouble(p -> p[0]).toArray(),
        points.stream().mapToDouble(p -> p[1]).toArray());
  }
}
