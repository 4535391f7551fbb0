package org.ultraweak.cli.plates;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.open.Imaging;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.PlateSampling;
import org.ultraweak.scattering.imaging.Reading;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.ScatteredWave;

/** The command image: where the obstacle is, from simulated or measured readings. */
final class ImageJob {
  /**
   * @param free the distance from the z axis to the nearest source or sensor
   * @param outline that of a simulated obstacle
   */
  private record Data(Imaging.Source<Reading> source, double free, Optional<Curve> outline) {}

  private final Plates plates;
  private final Data data;
  private final double radius;
  private final Imaging imaging;

  ImageJob(Case input) {
    input.root().ignore("incident", "output");
    plates = Setup.plates(input);
    Table image = input.table("image");
    data = image.find("data").map(file -> measured(input, file)).orElseGet(() -> simulated(input));
    Value searched = image.get("radius", 0.8 * data.free);
    radius = searched.positive();
    if (radius >= data.free) {
      throw searched.error(
          "a source or a sensor lies in the image. Give a radius below " + (float) data.free + ".");
    }
    imaging = new Imaging(input);
  }

  Job job() {
    return new Job(data.source.estimate(), this::run);
  }

  private Data measured(Case input, Value file) {
    input.root().ignore("plates", "obstacle", "method", "sources", "sensors");
    List<Reading> readings = ReadingFile.read(file.file(), plates);
    double free = PlateSampling.freeRadius(readings);
    if (free == 0) {
      throw file.error("the sources and sensors must surround the z axis, and none lie on it.");
    }
    return new Data(Imaging.Source.of(readings), free, Optional.empty());
  }

  private Data simulated(Case input) {
    Setup setup = Setup.read(input, plates, 1e-2, 1e-1);
    Curve outline = setup.obstacle().outline();
    double reach =
        outline.points().stream().mapToDouble(p -> Math.hypot(p[0], p[1])).max().orElse(0);
    double wavelength = 2 * Math.PI / plates.omega();
    double usual = Math.max(1.5 * reach, reach + 0.75 * wavelength);
    double outer = ringRadius(input.table("sensors"), usual, reach);
    double inner = ringRadius(input.table("sources"), outer, reach);
    int modes = plates.propagatingModes();
    double[] heights =
        IntStream.range(0, modes).mapToDouble(k -> plates.gap() * (k + 0.5) / modes).toArray();
    int angles = 4 * (int) Math.min(250, Math.ceil(plates.omega() * outer / 2) + 1);
    List<Dipole> sensors = ring(input.table("sensors"), outer, angles, heights);
    List<Dipole> sources = ring(input.table("sources"), inner, 6, heights);
    return new Data(
        new Imaging.Source<>(
            setup.estimate(), (run, result) -> simulate(setup, sources, sensors, run, result)),
        Math.min(inner, outer),
        Optional.of(outline));
  }

  private static List<Reading> simulate(
      Setup setup, List<Dipole> sources, List<Dipole> sensors, RunOptions run, Result result) {
    Reached<List<ScatteredWave>> reached =
        setup.scatterer().solve(sources, List.of(), setup.method().accuracy(run));
    setup.method().report(reached, result);
    List<Reading> readings = Reading.of(sources, reached.result(), sensors);
    result.file(
        "readings.csv",
        "the simulated readings without noise, as image.data takes them",
        path -> ReadingFile.write(path, readings));
    return readings;
  }

  private static double ringRadius(Table table, double usual, double reach) {
    Value value = table.get("radius", usual);
    if (value.positive() <= 1.01 * reach) {
      throw value.error(
          "the ring must surround the obstacle. Give a radius above "
              + (float) (1.01 * reach)
              + ".");
    }
    return value.positive();
  }

  private List<Dipole> ring(Table table, double ringRadius, int angles, double[] heights) {
    return Reading.rings(
        ringRadius,
        table.get("count", angles).integer(1, 1000),
        table.get("z", heights).list().stream()
            .mapToDouble(z -> z.real(0, plates.gap()))
            .toArray());
  }

  private Result run(RunOptions run) {
    Result result = new Result();
    List<Reading> readings =
        Reading.withNoise(data.source.data().apply(run, result), imaging.noise(), imaging.random());
    Image image = PlateSampling.image(plates, readings, radius, new Workers(run.threads()));
    result.put("readings", readings.size());
    // Noise alone explains about nine readings' worth of the energy at any point.
    if (image.maximum() * readings.size() < 30) {
      result.warn(
          "No point explains the readings much better than it would explain noise. Use more"
              + " sources and sensors, and check the frequency and the gap.");
    }
    return imaging.report(
        image,
        data.outline,
        "Raise image.radius, or move the sources and sensors outwards.",
        result);
  }
}
