package org.ultraweak.cli.fibre;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.GuidedMode;
import org.ultraweak.envelope.OpenModes;

/** The command {@code modes} for an open guide. */
final class ModesJob {
  private ModesJob() {}

  static Job of(Case input, Profile profile) {
    input.root().ignore("inlet", "outlet", "segment");
    input.table("output").ignore("planes", "window");
    Table method = input.table("method");
    method.ignore("order", "enrichment", "beta2", "envelope");
    ModeSearch search =
        OpenModes.search()
            .withTolerance(
                method
                    .get("tolerance", OpenModes.search().tolerance())
                    .real(ModeSearch.LEAST_TOLERANCE, 0.1))
            .withMore(input.table("output").get("modes", 4).integer(0, 200))
            .withAccurate(0);
    double unknowns = 100.0 * profile.cells().elements().size() + 2000;
    return new Job(
        new Estimate(
            unknowns, 2e4 * unknowns, "section.radii or the number of cells in section.mesh"),
        run -> {
          OpenModes found = profile.section().modes(input.omega(), search);
          Result result = new Result();
          result.put(
              "modes",
              found.modes().list().stream().map(mode -> row(mode, found, input.omega())).toList());
          result.put("unknowns", found.unknowns()).put("error_estimate", found.error());
          found.warnings().forEach(result::warn);
          Pictures pictures = new Pictures(input, profile, found.modes());
          pictures.addModes(result);
          result.figure("mesh", () -> pictures.mesh(profile.cells()));
          return result;
        });
  }

  private static Object row(Mode mode, OpenModes found, double omega) {
    List<Object> entries =
        new ArrayList<>(
            List.of(
                "name",
                mode.name(),
                "n_eff",
                mode.wavenumber().divide(omega),
                "propagating",
                mode.propagating()));
    for (GuidedMode guided : found.guided()) {
      if (guided.name().equals(mode.name())) {
        guided.group().ifPresent(group -> entries.addAll(List.of("group", group)));
        entries.addAll(
            List.of("group_index", guided.groupIndex(), "effective_area", guided.effectiveArea()));
      }
    }
    return Json.object(entries.toArray());
  }
}
