package org.ultraweak.cli.guide.method;

import org.ultraweak.cli.job.Result;
import org.ultraweak.waveguide.plan.HighestOrders;
import org.ultraweak.waveguide.plan.SolveSummary;

/** The keys of a result that say what was solved. */
public final class Summaries {
  private Summaries() {}

  /** Adds them; {@code full} says whether any part was solved on full elements. */
  public static Result put(Result result, SolveSummary summary, HighestOrders order, boolean full) {
    result.put("section", summary.basisSize() == 0 ? "full" : full ? "mixed" : "reduced");
    if (summary.basisSize() > 0) {
      result.put("basis_size", summary.basisSize());
    }
    return result
        .put("residual", summary.residual())
        .put("unknowns", summary.unknowns())
        .put("layers", summary.layers())
        .put("cells", summary.cells())
        .put("order", order.byAxis())
        .put("beta2", summary.beta2());
  }
}
