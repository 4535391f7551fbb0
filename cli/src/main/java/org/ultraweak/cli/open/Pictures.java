package org.ultraweak.cli.open;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Run;
import org.ultraweak.core.Workers;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.shape.Curve;

/** Heat maps with the case's unit on their axes. */
public final class Pictures {
  private static final int PIXELS = 10_000;

  private final String unit;

  public Pictures(Case input) {
    unit = input.unit().map(name -> " (" + name + ")").orElse("");
  }

  /** An empty map of x against another coordinate. */
  public HeatMap map(String title, String vertical, String quantity) {
    return new HeatMap(title, "x" + unit, vertical + unit, quantity);
  }

  /** Fills a map with a field over the box {x0, x1, y0, y1}. */
  public static HeatMap fill(HeatMap map, double[] box, Run run, DoubleBinaryOperator field) {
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
