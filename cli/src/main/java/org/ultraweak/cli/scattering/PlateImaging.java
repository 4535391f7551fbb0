package org.ultraweak.cli.scattering;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.Workers;
import org.ultraweak.io.text.MeasurementCsv;
import org.ultraweak.io.text.MeasurementCsv.ReadingRow;
import org.ultraweak.scattering.imaging.PlateSampling;
import org.ultraweak.scattering.imaging.Reading;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.simulation.SensorRings;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Phasor;

/** Reads what the command image needs for an obstacle between plates. */
final class PlateImaging {
  private PlateImaging() {}

  static Job job(Case input) {
    input.root().ignore("incident", "output");
    Plates plates = PlatesSetup.plates(input);
    return input
        .table("image")
        .find("data")
        .map(file -> measured(input, plates, file))
        .orElseGet(() -> simulated(input, plates));
  }

  /** The free radius is the distance from the z axis to the nearest source or sensor. */
  private static Job job(Case input, Plates plates, ImageJob<Reading> source, double free) {
    Value searched = input.table("image").get("radius", 0.8 * free);
    double radius = searched.positive();
    if (radius >= free) {
      throw searched.error(
          "a source or a sensor lies in the image. Give a radius below " + (float) free + ".");
    }
    ImageJob.Indicator<Reading> indicator =
        (readings, noise, random, run) ->
            PlateSampling.image(
                plates,
                Reading.withNoise(readings, noise, random),
                radius,
                new Workers(run.threads()));
    String widen = "Raise image.radius, or move the sources and sensors outwards.";
    return new Job(source.estimate(), source.work(input, "readings", widen, indicator));
  }

  private static Job measured(Case input, Plates plates, Value file) {
    input.root().ignore("plates", "obstacle", "method", "sources", "sensors");
    List<Reading> readings = MeasurementCsv.readReadings(file.file(), row -> reading(row, plates));
    double free = PlateSampling.freeRadius(readings);
    if (free == 0) {
      throw file.error("the sources and sensors must surround the z axis, and none lie on it.");
    }
    return job(input, plates, ImageJob.measured(readings), free);
  }

  private static Job simulated(Case input, Plates plates) {
    PlatesSetup setup = PlatesSetup.read(input, plates, 1e-2, 1e-1);
    SensorRings usual = new SensorRings(plates, setup.obstacle().outline());
    double outer = radius(input.table("sensors").get("radius", usual.radius()), usual);
    double inner = radius(input.table("sources").get("radius", outer), usual);
    var sensors =
        rings(input.table("sensors"), plates, outer, usual.angles(outer), usual.heights());
    var sources = rings(input.table("sources"), plates, inner, 6, usual.heights());
    BiFunction<RunOptions, Result, List<Reading>> data =
        (run, result) -> {
          var reached = setup.scatterer().solve(sources, List.of(), setup.method().accuracy(run));
          List<Reading> readings = Reading.of(sources, reached.result(), sensors);
          setup.method().report(reached, result);
          result.file(
              "readings.csv",
              "the simulated readings without noise, as image.data takes them",
              path ->
                  MeasurementCsv.writeReadings(
                      path, readings.stream().map(PlateImaging::row).toList()));
          return readings;
        };
    var source = new ImageJob<>(setup.estimate(), data, setup.obstacle().outline().points());
    return job(input, plates, source, Math.min(inner, outer));
  }

  private static double radius(Value value, SensorRings rings) {
    double radius = value.positive();
    return value.blame(() -> rings.requireOutside(radius));
  }

  private static List<Dipole> rings(
      Table table, Plates plates, double radius, int angles, double[] heights) {
    return Reading.rings(
        radius,
        table.get("count", angles).integer(1, 1000),
        table.get("z", heights).list().stream()
            .mapToDouble(z -> z.real(0, plates.gap()))
            .toArray());
  }

  private static Reading reading(ReadingRow row, Plates plates) {
    plates.requireBetween(row.source());
    plates.requireBetween(row.sensor());
    return new Reading(
        new Dipole(row.source(), Phasor.of(row.sourceMoment())),
        new Dipole(row.sensor(), Phasor.of(row.sensorMoment())),
        row.value());
  }

  private static ReadingRow row(Reading r) {
    return new ReadingRow(
        r.source().position(),
        moment(r.source()),
        r.sensor().position(),
        moment(r.sensor()),
        r.value());
  }

  private static Vector3D moment(Dipole dipole) {
    Phasor p = dipole.moment();
    return new Vector3D(p.x().getReal(), p.y().getReal(), p.z().getReal());
  }
}
