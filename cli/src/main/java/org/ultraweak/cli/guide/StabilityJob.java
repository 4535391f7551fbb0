package org.ultraweak.cli.guide;

import java.util.Locale;
import org.ultraweak.cli.guide.device.DeviceFormulas;
import org.ultraweak.cli.guide.mesh.Cost;
import org.ultraweak.cli.guide.mesh.MeshedDevice;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.stability.Stability;

/** The command {@code stability}. */
final class StabilityJob {
  /** The bytes per unknown of the vectors of the eigenvalue iteration. */
  private static final double LANCZOS = 16 * 30;

  private StabilityJob() {}

  static Job of(Case input, MeshedDevice plan) {
    input.root().ignore("exact");

    if (plan.guide.run().layers() > Stability.MAX_LAYERS) {
      throw input
          .root()
          .error(
              "stability takes at most "
                  + Stability.MAX_LAYERS
                  + " layers. Shorten the segment, or lower its layers.");
    }
    double fields = Cost.fieldUnknowns(plan.guide);
    if (fields > Stability.MAX_UNKNOWNS) {
      throw input
          .root()
          .error(
              String.format(
                  Locale.ROOT,
                  "stability takes at most %,d unknowns, and this guide has over %,.0f. Measure a shorter guide, as alpha of a uniform one falls as 1/L.",
                  Stability.MAX_UNKNOWNS,
                  fields));
    }
    Reports reports = Reports.read(input, plan);
    Estimate solve = Cost.of(plan.guide).estimate(true);
    return new Job(
        new Estimate(solve.unknowns(), solve.bytes() + LANCZOS * solve.unknowns(), solve.keys()),
        run -> {
          Stability stability = Stability.of(plan.guide, run.solver());
          DeviceFormulas.check(input, plan.device, plan.guide, plan.origin);
          Result result =
              new Result().put("alpha", stability.alpha()).put("gamma", stability.gamma());
          result
              .put("length", plan.device.length)
              .put("layers", plan.guide.run().layers())
              .put("beta2", plan.guide.norm().beta2());
          plan.warnings.forEach(result::warn);
          stability.diagnostics().forEach(result::warn);
          reports.stability(result, stability);
          return result;
        });
  }
}
