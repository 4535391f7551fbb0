package org.ultraweak.cli.scattering;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.io.plot.PlaneCut;
import org.ultraweak.io.text.MeasurementCsv;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.medium.Powers;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.simulation.MediumSolution;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;
import org.ultraweak.study.json.Json;

/** The command solve for a medium: fields, cross-sections and the data that image reads. */
final class MediumJob {
  private final MediumSetup setup;
  private final List<Vector3D> directions;
  private final List<Vector3D> probes;

  MediumJob(Case input) {
    input.root().ignore("image");
    setup = MediumSetup.read(input, 1e-3);
    Table output = input.table("output");
    directions =
        VectorReader.listed(output, "directions").stream().map(VectorReader::direction).toList();
    probes = VectorReader.listed(output, "probes").stream().map(VectorReader::point).toList();
  }

  Job job() {
    return new Job(setup.estimate(), this::run);
  }

  private Result run(RunOptions run) {
    Result result = new Result();
    MediumSolution solution = setup.solve(run, result);
    addPowers(solution, result);
    addErrors(solution, result);
    result.put("far_field", fields(solution, "direction", directions, ScatteredField::far));
    result.put("probes", fields(solution, "point", probes, ScatteredField::near));
    KeyCures.warn(result, probes.stream().flatMap(p -> solution.diagnosticAt(p).stream()).toList());
    result.figure("pattern", () -> pattern(solution.fields().get(0)));
    for (int normal : new int[] {1, 0}) {
      result.figure("field-" + PlaneCut.axes(normal), () -> field(solution, normal, run));
    }
    return result.file(
        "measurements.csv",
        "the scattered field at the sensors, as image.data takes it",
        path ->
            MeasurementCsv.writeWaves(
                path, solution.measure(setup.sensors()).stream().map(MediumJob::rows).toList()));
  }

  private void addErrors(MediumSolution solution, Result result) {
    solution
        .errorEstimate()
        .ifPresent(far -> {
          double near =
              solution
                  .errorEstimate((fine, coarse) ->
                      probes.stream()
                          .mapToDouble(p -> fine.near(p).minus(coarse.near(p)).norm())
                          .max()
                          .orElse(0))
                  .orElseThrow();
          result.put("error_estimate", Math.max(far, near)).error("far_field", far);
          // A power has twice the relative error of its field.
          double relative =
              2
                  * solution
                      .fields()
                      .getFirst()
                      .errorLeft(solution.coarser().getFirst(), solution.change());
          for (String key : List.of("cross_sections", "dipole_powers")) {
            result.values().getAsJsonArray(key).asList().stream()
                .mapToDouble(row -> Math.abs(row.getAsJsonObject().get("extinction").getAsDouble()))
                .max()
                .ifPresent(largest -> result.error(key, relative * largest));
          }
        });
  }

  private static MeasurementCsv.WaveRows rows(Measurement wave) {
    var values = wave.values().stream().map(Phasor::components).toList();
    return new MeasurementCsv.WaveRows(wave.kind() == Measurement.Kind.FAR, wave.sensors(), values);
  }

  private static LinePlot pattern(ScatteredField field) {
    double[] degrees = IntStream.rangeClosed(-180, 180).asDoubleStream().toArray();
    LinePlot plot = new LinePlot("Far field of wave 1", "angle from +z (degrees)", "|E∞|");
    for (int normal : new int[] {1, 0}) {
      Vector3D side = normal == 1 ? Vector3D.PLUS_I : Vector3D.PLUS_J;
      List<Vector3D> circle =
          Arrays.stream(degrees)
              .map(Math::toRadians)
              .mapToObj(t -> new Vector3D(Math.sin(t), side, Math.cos(t), Vector3D.PLUS_K))
              .toList();
      double[] size = field.far(circle).stream().mapToDouble(Phasor::norm).toArray();
      plot.line(PlaneCut.axes(normal) + " plane", degrees, size);
    }
    return plot;
  }

  /** The total field in the ball, on the layer of cells next to the origin. */
  private HeatMap field(MediumSolution solution, int normal, RunOptions run) {
    int cells = solution.cellsAcross();
    double edge = cells * solution.solver().spacing() / 2;
    double[] box = {-edge, edge, -edge, edge};
    var cut = new PlaneCut(normal, solution.firstCentre(), box, setup.input().unit().orElse(""));
    double[][] values =
        cut.sample(cells, cells, new Workers(run.threads()), p -> solution.total(0, p));
    return cut.map("Total field of wave 1", "|E|", values);
  }

  private static void addPowers(MediumSolution solution, Result result) {
    List<JsonObject> crossSections = new ArrayList<>();
    List<JsonObject> dipolePowers = new ArrayList<>();
    for (int w = 0; w < solution.problem().waves().size(); w++) {
      Powers powers = solution.fields().get(w).powers();
      if (solution.problem().waves().get(w) instanceof PlaneWave wave) {
        crossSections.add(row(w, powers.crossSections(wave)));
      } else {
        dipolePowers.add(row(w, powers));
      }
    }
    result.put("cross_sections", crossSections).put("dipole_powers", dipolePowers);
  }

  private static JsonObject row(int wave, Powers p) {
    return Json.object(
        "wave", wave + 1,
        "extinction", p.extinguished(),
        "scattering", p.scattered(),
        "absorption", p.absorbed());
  }

  private static List<JsonObject> fields(
      MediumSolution solution,
      String key,
      List<Vector3D> places,
      BiFunction<ScatteredField, Vector3D, Phasor> value) {
    List<JsonObject> rows = new ArrayList<>();
    for (int w = 0; w < solution.fields().size(); w++) {
      for (Vector3D place : places) {
        Phasor e = value.apply(solution.fields().get(w), place);
        rows.add(Json.object("wave", w + 1, key, place.toArray(), "E", e.components()));
      }
    }
    return rows;
  }
}
