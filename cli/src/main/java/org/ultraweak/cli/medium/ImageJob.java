package org.ultraweak.cli.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.open.Imaging;
import org.ultraweak.cli.open.Vectors;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.OrthogonalitySampling;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.wave.Phasor;

/** The command image: an indicator from simulated or measured data, and its peaks. */
final class ImageJob {

  private final double omega;
  private final SamplingCube cube;
  private final Imaging.Source<Measurement> source;

  private final Optional<Phasor> polarisation;
  private final Imaging imaging;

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
            Vectors.point(image.get("centre", Vectors.ORIGIN)),
            size.positive(),
            image.get("points", 64).integer(3, 256));
    source = file.isPresent() ? measured(input, file.get(), size) : simulated(input, size);
    polarisation =
        Optional.of(image.get("polarisation", "auto"))
            .filter(p -> !p.is("auto"))
            .map(Vectors::amplitude);
    imaging = new Imaging(input);
  }

  Job job() {
    Estimate data = source.estimate();
    double bytes = data.bytes() + 250 * Math.pow(cube.points(), 3);
    return new Job(new Estimate(data.unknowns(), bytes, "image.points, " + data.keys()), this::run);
  }

  private Imaging.Source<Measurement> measured(Case input, Value file, Value size) {
    input.root().ignore("medium", "incident", "method", "sensors");
    List<Measurement> waves = MeasurementFile.read(file.file());
    waves.forEach(wave -> checkSensors(wave.kind(), wave.sensors(), size));
    return Imaging.Source.of(waves);
  }

  private Imaging.Source<Measurement> simulated(Case input, Value size) {
    Simulation simulation = new Simulation(input);
    Sensors sensors = Sensors.read(input.table("sensors"), simulation.medium());
    checkSensors(sensors.kind(), sensors.places(), size);
    return new Imaging.Source<>(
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

  private Result run(RunOptions run) {
    Result result = new Result();
    Random random = imaging.random();
    List<Measurement> waves = new ArrayList<>(source.data().apply(run, result));
    waves.replaceAll(wave -> wave.withNoise(imaging.noise(), random));
    Image image =
        OrthogonalitySampling.image(
            omega,
            waves,
            cube,
            wave -> polarisation.orElseGet(wave::strongestPolarisation),
            new Workers(run.threads()),
            run.progress());
    result.put("waves", waves.size());
    if (cube.spacing() * omega > Math.PI / 2) {
      result.warn(
          "The image's points are over a quarter wavelength apart, so peaks can fall between them."
              + " Raise image.points, or lower image.size.");
    }
    return imaging.report(
        image, Optional.empty(), "Raise image.size, or move image.centre.", result);
  }
}
