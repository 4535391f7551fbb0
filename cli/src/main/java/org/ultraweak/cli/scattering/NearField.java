package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.PlaneCut;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.ScatteredWave;
import org.ultraweak.study.json.Json;

/** The probes and pictures of the field around an obstacle in its transparent cylinder. */
final class NearField {
  private final Obstacle obstacle;
  private final double radius;
  private final double length;
  private final String unit;
  private final List<Value> entries;

  /**
   * @param length the period, or the gap
   * @param check throws a BadInputException for a point that is no place for a probe
   */
  NearField(Case input, Obstacle obstacle, double radius, double length, Consumer<Vector3D> check) {
    this.obstacle = obstacle;
    this.radius = radius;
    this.length = length;
    unit = input.unit().orElse("");
    entries = VectorReader.listed(input.table("output"), "probes");
    for (Value entry : entries) {
      Vector3D probe = VectorReader.point(entry);
      entry.blame(() -> {
        check.accept(probe);
        return probe;
      });
    }
  }

  List<Vector3D> probes() {
    return entries.stream().map(VectorReader::point).toList();
  }

  /** Adds the probes' values, and pictures of a cut across the obstacle and of one along it. */
  void report(ScatteredWave wave, RunOptions run, Result result) {
    result.put("probes", entries.stream().map(entry -> probe(wave, entry)).toList());
    result.put("unknowns", wave.unknowns()).put("residual", wave.residual());
    result.put(
        "series", Json.object("azimuthal", wave.azimuthalOrders(), "axial", wave.axialOrders()));
    result.figure("field-xy", () -> across(wave, run));
    result.figure("field-xz", () -> along(wave, run));
  }

  private static Object probe(ScatteredWave wave, Value entry) {
    Vector3D p = VectorReader.point(entry);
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
    HeatMap map =
        map(
            wave,
            new PlaneCut(2, z, new double[] {x - half, x + half, y - half, y + half}, unit),
            run);
    PlaneCut.outline(map, obstacle.outline().points());
    PlaneCut.outline(map, Curve.circle(radius).shifted(x, y).points());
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
    return map(wave, new PlaneCut(1, obstacle.axis().getY(), box, unit), run);
  }

  private static HeatMap map(ScatteredWave wave, PlaneCut cut, RunOptions run) {
    ToDoubleFunction<Vector3D> size = p -> wave.at(p).map(f -> f.e().norm()).orElse(Double.NaN);
    return cut.map("Scattered field", "|E|", cut.sample(new Workers(run.threads()), size));
  }
}
