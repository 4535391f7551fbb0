package org.ultraweak.cli.scattering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.core.Workers;
import org.ultraweak.io.text.MeasurementCsv;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.OrthogonalitySampling;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.simulation.SensorSphere;
import org.ultraweak.scattering.wave.Phasor;

/** Reads what the command image needs for a medium in unbounded vacuum. */
final class MediumImaging {
  private final Case input;
  private final Value size;
  private final SamplingCube cube;

  private MediumImaging(Case input) {
    this.input = input;
    Table image = input.table("image");
    boolean hasMedium = !image.has("data") || input.root().has("medium");
    size =
        hasMedium && !image.has("size")
            ? image.chose("size", 2 * MediumReader.medium(input.table("medium")).radius())
            : image.get("size");
    Vector3D centre = VectorReader.point(image.get("centre", VectorReader.ORIGIN));
    cube = new SamplingCube(centre, size.positive(), image.get("points", 64).integer(3, 256));
  }

  static Job job(Case input) {
    input.root().ignore("output");
    MediumImaging imaging = new MediumImaging(input);
    Table image = input.table("image");
    ImageJob<Measurement> source =
        image.find("data").map(imaging::measured).orElseGet(imaging::simulated);
    Value stated = image.get("polarisation", "auto");
    Optional<Phasor> polarisation =
        Optional.of(stated).filter(p -> !p.is("auto")).map(VectorReader::amplitude);
    ImageJob.Indicator<Measurement> indicator =
        (waves, noise, random, run) ->
            OrthogonalitySampling.image(
                input.omega(),
                waves.stream().map(wave -> wave.withNoise(noise, random)).toList(),
                imaging.cube,
                wave -> polarisation.orElseGet(wave::strongestPolarisation),
                new Workers(run.threads()),
                run.progress());
    Estimate data = source.estimate();
    double bytes = data.bytes() + 250 * Math.pow(imaging.cube.points(), 3);
    return new Job(
        new Estimate(data.unknowns(), bytes, "image.points, " + data.keys()),
        source.work(input, "waves", "Raise image.size, or move image.centre.", indicator));
  }

  private ImageJob<Measurement> measured(Value file) {
    input.root().ignore("medium", "incident", "method", "sensors");
    List<Measurement> waves = new ArrayList<>();
    for (var rows : MeasurementCsv.readWaves(file.file())) {
      var kind = rows.far() ? Measurement.Kind.FAR : Measurement.Kind.NEAR;
      var values = rows.values().stream().map(e -> new Phasor(e.get(0), e.get(1), e.get(2)));
      waves.add(new Measurement(kind, rows.sensors(), values.toList()));
      check(new SensorSphere(kind, rows.sensors()));
    }
    return ImageJob.measured(waves);
  }

  private ImageJob<Measurement> simulated() {
    MediumSetup setup = MediumSetup.read(input, 0.01);
    check(setup.sensors());
    return new ImageJob<>(
        setup.estimate(),
        (run, result) -> setup.solve(run, result).measure(setup.sensors()),
        List.of());
  }

  private void check(SensorSphere sensors) {
    if (sensors.kind() == Measurement.Kind.NEAR
        && sensors.places().stream().anyMatch(s -> cube.distance(s) == 0)) {
      throw size.error("a sensor lies in the image's cube. Make the cube smaller.");
    }
    cube.diagnostics(input.omega(), sensors.places().size()).stream()
        .filter(warning -> warning.code().equals("few-sensors"))
        .forEach(size::warn);
  }
}
