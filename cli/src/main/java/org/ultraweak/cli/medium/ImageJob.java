package org.ultraweak.cli.medium;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.core.Workers;
import org.ultraweak.io.mesh.VtuGrid;
import org.ultraweak.scattering.imaging.Indicator;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.Peak;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.medium.Phasor;

/** The command image: an indicator from simulated or measured data, and its peaks. */
final class ImageJob {
  private static final int MOST_PEAKS = 20;

  /** Where the data come from. Getting them may add to the result. */
  private record Source(Estimate estimate, BiFunction<Run, Result, List<Measurement>> data) {}

  private final double omega;
  private final SamplingCube cube;
  private final Source source;
  private final double noise;
  private final long seed;
  private final double threshold;
  private final Optional<Phasor> polarisation;
  private final Pictures pictures;

  ImageJob(Case input) {
    omega = input.omega();
    input.root().ignore("output");
    Table image = input.table("image");
    Optional<Value> file = image.find("data");
    boolean hasMedium = file.isEmpty() || input.root().has("medium");
    Value size =
        hasMedium && !image.has("size")
            ? image.chose("size", 2 * MediumReader.medium(input.table("medium")).radius())
            : image.get("size");
    cube =
        new SamplingCube(
            MediumReader.vector(image.get("centre", MediumReader.ORIGIN)),
            size.positive(),
            image.get("points", 64).integer(SamplingCube.FEWEST, SamplingCube.MOST));
    source = file.isPresent() ? measured(input, file.get(), size) : simulated(input, size);
    noise = image.get("noise", 0).real(0, 10);
    seed = image.get("seed", 1).count(0, Integer.MAX_VALUE);
    threshold = image.get("threshold", 0.4).real(0, 1);
    polarisation =
        Optional.of(image.get("polarisation", "auto"))
            .filter(p -> !p.is("auto"))
            .map(MediumReader::amplitude);
    pictures = new Pictures(input);
  }

  Job job() {
    Estimate data = source.estimate();
    double bytes = data.bytes() + 250 * Math.pow(cube.points(), 3);
    return new Job(new Estimate(data.unknowns(), bytes, "image.points, " + data.keys()), this::run);
  }

  private Source measured(Case input, Value file, Value size) {
    input.root().ignore("medium", "incident", "method", "sensors");
    List<Measurement> waves = MeasurementFile.read(file.file());
    waves.forEach(wave -> checkSensors(wave.kind(), wave.sensors(), size));
    return new Source(new Estimate(0, 0, "image.data"), (run, result) -> waves);
  }

  private Source simulated(Case input, Value size) {
    Simulation simulation = new Simulation(input);
    Sensors sensors = Sensors.read(input.table("sensors"), simulation.medium());
    checkSensors(sensors.kind(), sensors.places(), size);
    return new Source(
        simulation.estimate(),
        (run, result) -> {
          Outcome outcome = simulation.run(run);
          outcome.describe(result);
          return sensors.measure(outcome);
        });
  }

  private void checkSensors(Measurement.Kind kind, List<Vector3D> sensors, Value size) {
    if (kind == Measurement.Kind.NEAR && sensors.stream().anyMatch(s -> cube.distance(s) == 0)) {
      throw size.error("a sensor lies in the image's cube. Make the cube smaller.");
    }
    // n sensors are √(4π/n) apart, so their sum repeats itself at a distance of √(πn)/ω.
    double needed = Math.ceil(Math.pow(omega * cube.size(), 2) / Math.PI);
    if (sensors.size() < needed) {
      size.warn(
          Outcome.format(
              "%d sensors give false peaks in a cube this large. Use %.0f or more, or a smaller"
                  + " cube.",
              sensors.size(), needed));
    }
  }

  private Result run(Run run) {
    Result result = new Result();
    Random random = new Random(seed);
    List<Measurement> waves = new ArrayList<>(source.data().apply(run, result));
    waves.replaceAll(wave -> wave.withNoise(noise, random));
    Indicator indicator =
        new Indicator(
            omega,
            waves,
            cube,
            wave -> polarisation.orElseGet(wave::strongestPolarisation),
            new Workers(run.threads()),
            run.progress());
    List<Peak> peaks = indicator.peaks(threshold).stream().limit(MOST_PEAKS).toList();
    result
        .put("waves", waves.size())
        .put("noise", noise)
        .put("maximum", indicator.maximum())
        .put(
            "peaks",
            peaks.stream()
                .map(p -> Json.object("position", p.position().toArray(), "height", p.height()))
                .toList());
    addDoubts(indicator, peaks, result);
    for (int normal : new int[] {2, 1, 0}) {
      result.figure(
          "indicator-" + Pictures.plane(normal), () -> pictures.slice(indicator, peaks, normal));
    }
    return result.file(
        "indicator.vtu", "the indicator, for ParaView", path -> writeVtu(path, indicator));
  }

  private void addDoubts(Indicator indicator, List<Peak> peaks, Result result) {
    if (cube.spacing() * omega > Math.PI / 2) {
      result.warn(
          "The image's points are over a quarter wavelength apart, so peaks can fall between them."
              + " Raise image.points, or lower image.size.");
    }
    if (indicator.maximum() == 0) {
      result.warn("The data are zero, so there is nothing to image. Check their source.");
    } else if (peaks.isEmpty() || peaks.get(0).height() < 1) {
      result.warn(
          "The indicator is largest on the cube's surface, so a scatterer may lie outside it."
              + " Raise image.size, or move image.centre.");
    }
  }

  private void writeVtu(Path path, Indicator indicator) {
    double h = cube.spacing();
    int n = cube.points();
    VtuGrid.write(
        path,
        "indicator",
        cube.point(0, 0, 0).toArray(),
        new double[] {h, h, h},
        new int[] {n, n, n},
        indicator.values());
  }
}
