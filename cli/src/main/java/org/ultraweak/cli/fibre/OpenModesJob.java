package org.ultraweak.cli.fibre;

import java.util.Map;
import org.ultraweak.cli.guide.method.ModeList;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.GuidedMode;
import org.ultraweak.envelope.OpenModes;

/** The command {@code modes} for an open guide. */
final class OpenModesJob {
  private OpenModesJob() {}

  static Job of(Case input, IndexedSection profile) {
    ModeSearch search = ModeList.search(input, OpenModes.search().tolerance()).withAccurate(0);
    int guided = input.frequency().blame(() -> profile.section().expectedModes(input.omega()));
    return new Job(
        ModeList.estimate(
            profile.cells().elements().size(),
            guided + search.more(),
            "section.radii or the number of cells in section.mesh"),
        run -> {
          OpenModes found = profile.section().modes(input.omega(), search);
          profile.check();
          Result result =
              ModeList.result(
                  found.modes().list().stream()
                      .map(mode -> row(mode, found, input.omega()))
                      .toList(),
                  found.guided().isEmpty()
                      ? ModeSearch.standard().accurate()
                      : found.guided().size(),
                  found.unknowns(),
                  found.error());
          found.diagnostics().forEach(result::warn);
          result.modes("", found.modes(), profile::core);
          BeamReport pictures = new BeamReport(input, profile, found.modes());
          pictures.addModes(result);
          result.figure("mesh", () -> pictures.mesh(profile.cells()));
          return result;
        });
  }

  private static Map<String, Object> row(Mode mode, OpenModes found, double omega) {
    Map<String, Object> row = ModeList.row(mode, omega);
    for (GuidedMode guided : found.guided()) {
      if (guided.name().equals(mode.name())) {
        guided.group().ifPresent(group -> row.put("group", group));
        row.put("group_index", guided.groupIndex());
        row.put("effective_area", guided.effectiveArea());
      }
    }
    return row;
  }
}
