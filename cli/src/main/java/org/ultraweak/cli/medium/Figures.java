package org.ultraweak.cli.medium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.open.Pictures;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Incident;
import org.ultraweak.scattering.wave.Phasor;

/** The pictures of a medium's field. */
final class Figures {
  private final double omega;
  private final Pictures pictures;

  Figures(Case input) {
    omega = input.omega();
    pictures = new Pictures(input);
  }

  LinePlot pattern(ScatteredField field) {
    double[] degrees = IntStream.rangeClosed(-180, 180).asDoubleStream().toArray();
    LinePlot plot = new LinePlot("Far field of wave 1", "angle from +z (degrees)", "|E∞|");
    for (int normal : new int[] {1, 0}) {
      List<Vector3D> directions =
          Arrays.stream(degrees)
              .map(Math::toRadians)
              .mapToObj(t -> Pictures.point(normal, 0, Math.sin(t), Math.cos(t)))
              .toList();
      double[] size = field.far(directions).stream().mapToDouble(Phasor::norm).toArray();
      plot.line(Pictures.plane(normal) + " plane", degrees, size);
    }
    return plot;
  }

  /** The total field in the ball, on the layer of cells next to the origin. */
  HeatMap field(Outcome outcome, int normal) {
    Incident wave = outcome.waves().get(0);
    ScatteredField field = outcome.fields().get(0);
    int side = outcome.solver().gridSize() / 2;
    double spacing = outcome.solver().spacing();
    double level = side % 2 == 0 ? spacing / 2 : 0;
    double edge = side * spacing / 2;
    return pictures
        .map("Total field of wave 1", "|E|", normal, level)
        .sample(
            -edge,
            edge,
            side,
            -edge,
            edge,
            side,
            (u, v) -> {
              Vector3D p = Pictures.point(normal, level, u, v);
              return p.getNorm() < outcome.medium().radius()
                  ? field.near(p).plus(wave.at(omega, p).e()).norm()
                  : Double.NaN;
            });
  }
}
