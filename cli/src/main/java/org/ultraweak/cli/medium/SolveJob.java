package org.ultraweak.cli.medium;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.open.Pictures;
import org.ultraweak.cli.open.Vectors;
import org.ultraweak.scattering.medium.Powers;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;
import org.ultraweak.study.json.Json;

/** The command solve: fields, cross-sections and the data that image reads. */
final class SolveJob {
  private final Simulation simulation;
  private final Sensors sensors;
  private final Figures figures;
  private final List<Vector3D> directions;
  private final List<Vector3D> probes;

  SolveJob(Case input) {
    input.root().ignore("image");
    simulation = new Simulation(input);
    sensors = Sensors.read(input.table("sensors"), simulation.medium());
    figures = new Figures(input);
    Table output = input.table("output");
    directions = Vectors.listed(output, "directions").stream().map(Vectors::direction).toList();
    probes = Vectors.listed(output, "probes").stream().map(Vectors::point).toList();
  }

  Job job() {
    return new Job(simulation.estimate(), this::run);
  }

  private Result run(RunOptions run) {
    Outcome outcome = simulation.run(run);
    Result result = new Result();
    outcome.describe(result);
    addPowers(outcome, result);
    result.put("far_field", fields(outcome, "direction", directions, ScatteredField::far));
    result.put("probes", fields(outcome, "point", probes, ScatteredField::near));
    for (Vector3D probe : probes) {
      if (outcome.solver().isNearJump(probe)) {
        result.warn(
            "The probe at "
                + Arrays.toString(probe.toArray())
                + " is within two cells of a jump in the material, where the grid smears the"
                + " field. Move it, or raise method.grid.");
      }
    }
    result.figure("pattern", () -> figures.pattern(outcome.fields().get(0)));
    for (int normal : new int[] {1, 0}) {
      result.figure("field-" + Pictures.plane(normal), () -> figures.field(outcome, normal));
    }
    return result.file(
        "measurements.csv",
        "the scattered field at the sensors, as image.data takes it",
        path -> MeasurementFile.write(path, sensors.measure(outcome)));
  }

  private static void addPowers(Outcome outcome, Result result) {
    List<JsonObject> crossSections = new ArrayList<>();
    List<JsonObject> dipolePowers = new ArrayList<>();
    for (int w = 0; w < outcome.waves().size(); w++) {
      Powers powers = outcome.fields().get(w).powers();
      if (outcome.waves().get(w) instanceof PlaneWave wave) {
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
      Outcome outcome,
      String key,
      List<Vector3D> places,
      BiFunction<ScatteredField, Vector3D, Phasor> value) {
    List<JsonObject> rows = new ArrayList<>();
    for (int w = 0; w < outcome.fields().size(); w++) {
      for (Vector3D place : places) {
        Phasor e = value.apply(outcome.fields().get(w), place);
        rows.add(Json.object("wave", w + 1, key, place.toArray(), "E", e.components()));
      }
    }
    return rows;
  }
}
