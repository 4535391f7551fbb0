package org.ultraweak.cli.open;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.ScatteredWave;
import org.ultraweak.study.json.Json;

/** The probes and pictures of the field around an obstacle in its transparent cylinder. */
public final class NearField {
  private final Obstacle obstacle;
  private final double radius;
  private final double length;
  private final Pictures pictures;
  private final List<Value> entries;

  /**
   * @param length the period, or the gap
   * @param check throws a BadInputException for a point that is no place for a probe
   */
  public NearField(
      Case input, Obstacle obstacle, double radius, double length, Consumer<Vector3D> check) {
    this.obstacle = obstacle;
    this.radius = radius;
    this.length = length;
    pictures = new Pictures(input);
    entries = Vectors.listed(input.table("output"), "probes");
    for (Value entry : entries) {
      Vector3D probe = Vectors.point(entry);
      entry.blame(
          () -> {
            check.accept(probe);
            return probe;
          });
    }
  }

  public List<Vector3D> probes() {
    return entries.stream().map(Vectors::point).toList();
  }

  /** Adds the probes' values, and pictures of a cut across the obstacle and of one along it. */
  public void report(ScatteredWave wave, RunOptions run, Result result) {
    result.put("probes", entries.stream().map(entry -> probe(wave, entry)).toList());
    result.put("unknowns", wave.unknowns()).put("residual", wave.residual());
    result.put(
        "series", Json.object("azimuthal", wave.azimuthalOrders(), "axial", wave.axialOrders()));
    result.figure("field-xy", () -> across(wave, run));
    result.figure("field-xz", () -> along(wave, run));
  }

  private static Object probe(ScatteredWave wave, Value entry) {
    Vector3D p = Vectors.point(entry);
    Fields field =
        wave.at(p)
            .orElseThrow(() -> entry.error("this point is just inside the obstacle. Move it."));
    return Json.object(
        "point", p.toArray(), "E", field.e().components(), "H", field.h().components());
  }

  private HeatMap across(ScatteredWave wave, RunOptions run) {
    double x = obstacle.axis().getX();
    double y = obstacle.axis().getY();
    double z = obstacle.hasEnds() ? (obstacle.bottom() + obstacle.top()) / 2 : length / 2;
    double half = 2 * radius;
    HeatMap map = cut(wave, 2, z, new double[] {x - half, x + half, y - half, y + half}, run);
    Pictures.outline(map, obstacle.outline());
    Pictures.outline(map, Curve.circle(radius).shifted(x, y));
    List<Vector3D> probes = probes();
    for (int k = 0; k < probes.size(); k++) {
      Vector3D p = probes.get(k);
      if (Math.max(Math.abs(p.getX() - x), Math.abs(p.getY() - y)) < half) {
        map.marker(p.getX(), p.getY(), "probe " + (k + 1));
      }
    }
    return map;
  }

  private HeatMap along(ScatteredWave wave, RunOptions run) {
    double x = obstacle.axis().getX();
    double[] box = {x - 2 * radius, x + 2 * radius, 0, length};
    return cut(wave, 1, obstacle.axis().getY(), box, run);
  }

  private HeatMap cut(ScatteredWave wave, int normal, double level, double[] box, RunOptions run) {
    return Pictures.fill(
        pictures.map("Scattered field", "|E|", normal, level),
        box,
        run,
        (u, v) ->
            wave.at(Pictures.point(normal, level, u, v)).map(f -> f.e().norm()).orElse(Double.NaN));
  }
}
