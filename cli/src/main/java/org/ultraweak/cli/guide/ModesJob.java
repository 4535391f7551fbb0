package org.ultraweak.cli.guide;

import java.util.List;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;

/** The command {@code modes}: those of the table [section]. */
final class ModesJob {
  private ModesJob() {}

  static Job of(Case input, Physics physics, CrossSection section) {
    input.root().ignore("inlet", "outlet", "segment", "source", "exact");
    input.table("output").ignore("window");
    Table method = input.table("method");
    method.ignore("order", "enrichment", "beta2", "envelope", "budget");
    double tolerance = method.get("tolerance", 1e-7).real(ModeSearch.LEAST_TOLERANCE, 0.1);
    int more = input.table("output").get("modes", 4).integer(0, 200);
    if (section.hasLossyWalls()) {
      input
          .table("section")
          .get("conductivity")
          .warn("modes are those of perfect walls. For the attenuation, solve a length of guide.");
    }
    Slice slice = Slice.at(0, physics, section, section.filling(), Area.WHOLE, new double[] {1, 1});
    double unknowns =
        slice.isPlain() ? 0 : 100.0 * section.outline().coarsest(List.of()).cells().size() + 2000;
    return new Job(
        new Estimate(unknowns, 2e4 * unknowns, "the number of cells in section.mesh"),
        run -> {
          int[] most = {slice.halfPeriods(0) + more + 1, slice.halfPeriods(1) + more + 1};
          Spectrum spectrum =
              slice.modes(most, ModeSearch.standard().withMore(more).withTolerance(tolerance));
          Result result = new Result();
          result.put(
              "modes",
              spectrum.modes().list().stream().map(mode -> row(mode, physics.omega())).toList());
          result.put("unknowns", spectrum.unknowns()).put("error_estimate", spectrum.error());
          spectrum.warnings().forEach(result::warn);
          Reports.modes(result, input, physics, spectrum);
          return result;
        });
  }

  private static Object row(Mode mode, double omega) {
    return Json.object(
        "name",
        mode.name(),
        "n_eff",
        mode.wavenumber().divide(omega),
        "propagating",
        mode.propagating());
  }
}
