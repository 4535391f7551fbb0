package org.ultraweak.cli.medium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.LinePlot;
import org.ultraweak.scattering.imaging.Indicator;
import org.ultraweak.scattering.imaging.Peak;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.medium.Grid;
import org.ultraweak.scattering.medium.Incident;
import org.ultraweak.scattering.medium.Phasor;
import org.ultraweak.scattering.medium.ScatteredField;

/** The pictures of a report. A plane is named by the axis normal to it, from 0 for x. */
final class Pictures {
  private static final String AXES = "xyz";

  private final double omega;
  private final String unit;

  Pictures(Case input) {
    omega = input.omega();
    unit = input.unit().map(name -> " (" + name + ")").orElse("");
  }

  /** The two axes in a plane, such as "xz". */
  static String plane(int normal) {
    return AXES.substring(0, normal) + AXES.substring(normal + 1);
  }

  LinePlot pattern(ScatteredField field) {
    double[] degrees = IntStream.rangeClosed(-180, 180).asDoubleStream().toArray();
    LinePlot plot = new LinePlot("Far field of wave 1", "angle from +z (degrees)", "|E∞|");
    for (int normal : new int[] {1, 0}) {
      List<Vector3D> directions =
          Arrays.stream(degrees)
              .map(Math::toRadians)
              .mapToObj(t -> point(normal, 0, Math.sin(t), Math.cos(t)))
              .toList();
      double[] size = field.far(directions).stream().mapToDouble(Phasor::norm).toArray();
      plot.line(plane(normal) + " plane", degrees, size);
    }
    return plot;
  }

  /** The total field in the ball, on the layer of cells next to the origin. */
  HeatMap field(Outcome outcome, int normal) {
    Grid grid = outcome.solver().grid();
    Incident wave = outcome.waves().get(0);
    ScatteredField field = outcome.fields().get(0);
    int layer = grid.side() / 2;
    double level = grid.coordinate(layer);
    double edge = grid.coordinate(grid.side() - 0.5);
    return map("Total field of wave 1", "|E|", normal, level)
        .sample(
            -edge,
            edge,
            grid.side(),
            -edge,
            edge,
            grid.side(),
            (u, v) -> {
              Vector3D p = point(normal, level, u, v);
              return p.getNorm() < grid.radius()
                  ? field.near(p).plus(wave.electric(omega, p)).norm()
                  : Double.NaN;
            });
  }

  /** The slice through the strongest peak, with the peaks within a quarter wavelength of it. */
  HeatMap slice(Indicator indicator, List<Peak> peaks, int normal) {
    SamplingCube cube = indicator.cube();
    double[] low = cube.point(-0.5, -0.5, -0.5).toArray();
    Vector3D through = peaks.isEmpty() ? cube.centre() : peaks.get(0).position();
    int layer = (int) ((through.toArray()[normal] - low[normal]) / cube.spacing());
    double level = low[normal] + (layer + 0.5) * cube.spacing();
    double scale = indicator.maximum() > 0 ? indicator.maximum() : 1;
    double[][] values = new double[cube.points()][cube.points()];
    for (int u = 0; u < values.length; u++) {
      for (int v = 0; v < values.length; v++) {
        Vector3D index = point(normal, layer, u, v);
        values[u][v] =
            indicator.at((int) index.getX(), (int) index.getY(), (int) index.getZ()) / scale;
      }
    }
    int across = AXES.indexOf(plane(normal).charAt(0));
    int up = AXES.indexOf(plane(normal).charAt(1));
    double width = cube.size() + cube.spacing();
    HeatMap map =
        map("Indicator", "share of the maximum", normal, level)
            .values(low[across], low[across] + width, low[up], low[up] + width, values)
            .range(0, 1);
    for (int j = 0; j < peaks.size(); j++) {
      double[] p = peaks.get(j).position().toArray();
      if (Math.abs(p[normal] - level) < Math.PI / (2 * omega)) {
        map.marker(p[across], p[up], Integer.toString(j + 1));
      }
    }
    return map;
  }

  private HeatMap map(String title, String value, int normal, double level) {
    return new HeatMap(
        Outcome.format("%s at %c = %.3g", title, AXES.charAt(normal), level),
        plane(normal).charAt(0) + unit,
        plane(normal).charAt(1) + unit,
        value);
  }

  private static Vector3D point(int normal, double level, double u, double v) {
    return switch (normal) {
      case 0 -> new Vector3D(level, u, v);
      case 1 -> new Vector3D(u, level, v);
      default -> new Vector3D(u, v, level);
    };
  }
}
