package org.ultraweak.io.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Workers;
import org.ultraweak.io.text.Digits;

/**
 * A rectangle in a coordinate plane of space, on which fields are drawn as heat maps.
 *
 * @param normal the axis normal to it: 0, 1 or 2 for x, y or z
 * @param level its coordinate along that axis
 * @param box {u0, u1, v0, v1}, where u and v are the two other axes in their order
 * @param unit the name of the unit of length, or empty
 */
public record PlaneCut(int normal, double level, double[] box, String unit) {
  private static final int PIXELS = 10_000;
  private static final String AXES = "xyz";

  /** The two axes in the plane with a normal, such as "xz" for 1. */
  public static String axes(int normal) {
    return AXES.substring(0, normal) + AXES.substring(normal + 1);
  }

  /** Draws a line through points [u, v]. */
  public static HeatMap outline(HeatMap map, List<double[]> points) {
    return map.outline(
        points.stream().mapToDouble(p -> p[0]).toArray(),
        points.stream().mapToDouble(p -> p[1]).toArray());
  }

  /** Marks where a point of space projects onto the plane. */
  public void mark(HeatMap map, Vector3D point, String label) {
    map.marker(
        normal == 0 ? point.getY() : point.getX(),
        normal == 2 ? point.getY() : point.getZ(),
        label);
  }

  /** A map of values[i][j] at the i-th u and the j-th v. The level is added to the title. */
  public HeatMap map(String title, String quantity, double[][] values) {
    // What rounding leaves of 0 would show as 1e-17.
    double shown = Math.abs(level) < 1e-10 * (box[1] - box[0]) ? 0 : level;
    String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
    return new HeatMap(
            title + " at " + AXES.charAt(normal) + " = " + Digits.of(shown, 3),
            axes(normal).charAt(0) + suffix,
            axes(normal).charAt(1) + suffix,
            quantity)
        .values(box[0], box[1], box[2], box[3], values);
  }

  /** A field at about 10,000 pixels, which are square unless the box is a sliver. */
  public double[][] sample(Workers workers, ToDoubleFunction<Vector3D> field) {
    int nu =
        (int)
            Math.max(30, Math.min(300, Math.sqrt(PIXELS * (box[1] - box[0]) / (box[3] - box[2]))));
    return sample(nu, PIXELS / nu, workers, field);
  }

  /** A field at the centres of nu by nv pixels. */
  public double[][] sample(int nu, int nv, Workers workers, ToDoubleFunction<Vector3D> field) {
    double[][] values = new double[nu][nv];
    workers.forEach(
        nu,
        i -> {
          double u = box[0] + (box[1] - box[0]) * (i + 0.5) / nu;
          Arrays.setAll(
              values[i],
              j -> field.applyAsDouble(point(u, box[2] + (box[3] - box[2]) * (j + 0.5) / nv)));
        });
    return values;
  }

  private Vector3D point(double u, double v) {
    return switch (normal) {
      case 0 -> new Vector3D(level, u, v);
      case 1 -> new Vector3D(u, level, v);
      default -> new Vector3D(u, v, level);
    };
  }
}
