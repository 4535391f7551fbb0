package org.ultraweak.cli.scattering;

import java.util.List;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Formulas;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.cylinder.Rod;
import org.ultraweak.scattering.enclosure.Enclosure;
import org.ultraweak.scattering.grating.Axial;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.PlaneWave;
import org.ultraweak.scattering.wave.ScatteredWave;
import org.ultraweak.study.json.Json;

/** The command solve for a rod. */
final class RodJob {
  private final Table table;
  private final Enclosure enclosure;
  private final Rod rod;
  private final PlaneWave wave;
  private final AccuracyKeys method;
  private final NearField nearField;
  private final Estimate estimate;

  RodJob(Case input) {
    double omega = input.omega();
    Table cylinder = input.table("cylinder");
    table = input.table("obstacle");
    Obstacle endless = table.has("impedance") ? ShapeReader.impenetrable(table) : filled(table);
    boolean periodic = table.has("z") || !endless.isUniform();
    double period =
        (periodic ? cylinder.get("period") : cylinder.get("period", 2 * Math.PI / omega))
            .positive();
    Obstacle obstacle = ShapeReader.part(endless, table, period);
    Rod usual = new Rod(omega, obstacle, period);
    Value radius = cylinder.get("radius", usual.radius());
    double size = radius.positive();
    rod = radius.blame(() -> usual.withRadius(size));
    enclosure = new Enclosure(omega, obstacle, size, period, Enclosure.Ends.PERIODIC);
    wave = wave(input.table("incident"), omega);
    method = AccuracyKeys.read(input.table("method"), obstacle.isUniform() ? 5e-4 : 2e-3);
    nearField = new NearField(input, obstacle, size, period, rod::requireInField);
    estimate = method.estimate(input, rod::cost, "cylinder.radius");
  }

  Job job() {
    return new Job(estimate, this::run);
  }

  private static Obstacle filled(Table table) {
    if (table.permittivity().isEmpty() && !table.has("mu")) {
      throw table.error("the rod has no material. Give eps or mu, or an impedance.");
    }
    Tensor eps = table.permittivity().orElseGet(() -> table.get("eps", 1)).material(3);
    Tensor mu = table.get("mu", 1).material(3);
    return Obstacle.filled(ShapeReader.outline(table), Material.anisotropic(eps, mu));
  }

  private static PlaneWave wave(Table table, double omega) {
    Value axial = table.get("axial_wavenumber", 0);
    double gamma = axial.real();
    Axial amplitude = VectorReader.axial(table);
    return axial.blame(() -> PlaneWave.oblique(omega, gamma, amplitude.ez(), amplitude.hz()));
  }

  private Result run(RunOptions run) {
    Reached<ScatteredWave> reached = rod.solve(wave, nearField.probes(), method.accuracy(run));
    if (enclosure.obstacle().material().isPresent()) {
      Sampling sampling = enclosure.sampling(reached.order());
      List.of("eps", "mu").forEach(key -> Formulas.checkMaterial(table, key, sampling));
    }
    Rod.Widths widths = rod.widths(wave, reached.result());
    Result result = new Result();
    result.put(
        "widths",
        Json.object("scattering", widths.scattering(), "absorption", widths.absorption()));
    nearField.report(reached.result(), run, result);
    // A width is the flux of E through the cylinder, and so has twice its relative error.
    double rim = 2 * Math.PI * rod.radius();
    reached
        .errorEstimate()
        .ifPresent(error ->
            result.error(
                "widths",
                error
                    * Math.sqrt(
                        2
                            * rim
                            * (widths.scattering() + Math.abs(widths.absorption()))
                            / wave.intensity())));
    return method.report(reached, result);
  }
}
