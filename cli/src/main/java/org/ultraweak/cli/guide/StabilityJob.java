package org.ultraweak.cli.guide;

import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.stability.Stability;
import org.ultraweak.core.stability.StabilityEstimate;
import org.ultraweak.waveguide.DevicePlan;
import org.ultraweak.waveguide.plan.GuideCost;

/** The command {@code stability}. */
final class StabilityJob {
  private StabilityJob() {}

  static Job of(PlannedCase planned) {
    planned.input().root().ignore("exact");
    planned.input().table("output").ignore("normalisation");
    DevicePlan plan = planned.plan();
    Guide guide = plan.guide();
    Estimate estimate =
        planned.estimate(planned.input().blame(() -> GuideCost.bytesForStability(guide)));
    Reports reports = Reports.read(planned);
    return new Job(
        estimate,
        run -> {
          StabilityEstimate found = StabilityEstimate.of(guide, run.solver());
          Stability stability = found.stability();
          Result result =
              new Result()
                  .put("alpha", stability.alpha())
                  .put("gamma", stability.gamma())
                  .put("error_estimate", found.errorEstimate())
                  .error("alpha", found.alphaError())
                  .error("gamma", found.gammaError())
                  .put("length", plan.length())
                  .put("layers", guide.run().layers())
                  .put("beta2", guide.norm().beta2());
          plan.checkCoefficients().forEach(result::warn);
          stability.diagnostics().forEach(result::warn);
          reports.stability(result, stability);
          return result;
        });
  }
}
