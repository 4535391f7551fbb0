package org.ultraweak.cli.plates;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.cli.open.NearField;
import org.ultraweak.cli.open.Pictures;
import org.ultraweak.core.Workers;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.plot.HeatMap;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.cylinder.Obstacle;
import org.ultraweak.scattering.plates.Dipole;
import org.ultraweak.scattering.plates.Image;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.plates.Reading;
import org.ultraweak.scattering.shape.Curve;

/** The command image: where the obstacle is, from simulated or measured readings. */
final class ImageJob {
  /**
   * Where the readings come from. Getting them may add to the result.
   *
   * @param free the distance from the z axis to the nearest source or sensor
   */
  private record Source(
      Estimate estimate,
      double free,
      Optional<Curve> outline,
      BiFunction<Run, Result, List<Reading>> readings) {}

  private final Plates plates;
  private final Source source;
  private final double radius;
  private final double noise;
  private final long seed;
  private final Pictures pictures;

  ImageJob(Case input) {
    input.root().ignore("incident", "output");
    plates = Setup.plates(input);
    Table image = input.table("image");
    source =
        image.find("data").map(file -> measured(input, file)).orElseGet(() -> simulated(input));
    Value searched = image.get("radius", 0.8 * source.free);
    radius = searched.positive();
    if (radius >= source.free) {
      throw searched.error(
          "a source or a sensor lies in the image. Give a radius below "
              + (float) source.free
              + ".");
    }
    noise = image.get("noise", 0).real(0, 10);
    seed = image.get("seed", 1).count(0, Integer.MAX_VALUE);
    pictures = new Pictures(input);
  }

  Job job() {
    return new Job(source.estimate, this::run);
  }

  private Source measured(Case input, Value file) {
    input.root().ignore("plates", "obstacle", "method", "sources", "sensors");
    List<Reading> readings = ReadingFile.read(file.file(), plates);
    if (Image.freeRadius(readings) == 0) {
      throw file.error("the sources and sensors must surround the z axis, and none lie on it.");
    }
    return new Source(
        new Estimate(0, 0, "image.data"),
        Image.freeRadius(readings),
        Optional.empty(),
        (run, result) -> readings);
  }

  private Source simulated(Case input) {
    Setup setup = Setup.read(input, 1e-2, 1e-1);
    Obstacle obstacle = setup.scatterer().enclosure().obstacle();
    double reach = obstacle.outline().max(Math::hypot);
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
    return new Source(
        setup.estimate(),
        Math.min(inner, outer),
        Optional.of(obstacle.outline()),
        (run, result) -> {
          Reached<List<Reading>> reached =
              setup.scatterer().measure(sources, sensors, setup.method().accuracy(run));
          setup.method().report(reached, result);
          result.file(
              "readings.csv",
              "the simulated readings without noise, as image.data takes them",
              path -> ReadingFile.write(path, reached.result()));
          return reached.result();
        });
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
    return Dipole.tangential(
        ringRadius,
        table.get("count", angles).integer(1, 1000),
        table.get("z", heights).list().stream()
            .mapToDouble(z -> z.real(0, plates.gap()))
            .toArray());
  }

  private Result run(Run run) {
    Result result = new Result();
    List<Reading> readings =
        Reading.withNoise(source.readings.apply(run, result), noise, new Random(seed));
    Image image = new Image(plates, readings, radius, new Workers(run.threads()));
    Point centre = image.centre();
    result
        .put("centre", NearField.coordinates(centre))
        .put("peak", NearField.coordinates(image.peak()))
        .put("maximum", image.maximum())
        .put("readings", readings.size())
        .put("noise", noise);
    if (Math.hypot(image.peak().x(), image.peak().y()) > radius * (1 - 2.0 / image.across())) {
      result.warn(
          "The indicator is largest at the image's rim, so the obstacle may lie beyond it. Raise"
              + " image.radius, or move the sources and sensors outwards.");
    }
    // Noise alone explains about nine readings' worth of the energy at any point.
    if (image.maximum() * readings.size() < 30) {
      result.warn(
          "No point explains the readings much better than it would explain noise. Use more"
              + " sources and sensors, and check the frequency and the gap.");
    }
    result.figure("indicator-xy", () -> across(image, centre));
    return result.figure("indicator-xz", () -> along(image, centre));
  }

  private HeatMap across(Image image, Point centre) {
    int n = image.across();
    int k = (int) (centre.z() / plates.gap() * image.heights());
    String title = String.format(Locale.ROOT, "Indicator at z = %.4g", image.point(k * n * n).z());
    double edge = radius * n / (n - 1);
    HeatMap map =
        pictures
            .map(title, "y", "share of the data explained")
            .values(-edge, edge, -edge, edge, slice(image, k * n * n, n, n))
            .marker(centre.x(), centre.y(), "centre");
    source.outline.ifPresent(outline -> Pictures.outline(map, outline));
    return map;
  }

  private HeatMap along(Image image, Point centre) {
    int n = image.across();
    int j = (int) Math.round((centre.y() / radius + 1) / 2 * (n - 1));
    String title = String.format(Locale.ROOT, "Indicator at y = %.4g", image.point(j * n).y());
    double edge = radius * n / (n - 1);
    return pictures
        .map(title, "z", "share of the data explained")
        .values(-edge, edge, 0, plates.gap(), slice(image, j * n, n * n, image.heights()))
        .marker(centre.x(), centre.z(), "centre");
  }

  /** The rows along x that start at first, first + stride, …. */
  private static double[][] slice(Image image, int first, int stride, int rows) {
    double[] values = image.values();
    double[][] slice = new double[image.across()][rows];
    for (int i = 0; i < slice.length; i++) {
      for (int row = 0; row < rows; row++) {
        slice[i][row] = values[first + row * stride + i];
      }
    }
    return slice;
  }
}
