package org.ultraweak.cli.guide;

import java.util.List;
import org.ultraweak.cli.guide.method.ModeList;
import org.ultraweak.cli.guide.section.CrossSection;
import org.ultraweak.cli.guide.section.LocalSection;
import org.ultraweak.cli.guide.section.Patch;
import org.ultraweak.cli.guide.section.Physics;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.sampling.MeshSampling;

/** The command {@code modes}: those of the table [section]. */
final class ModesJob {
  private static final double TOLERANCE = 1e-7;

  private ModesJob() {}

  static Job of(Case input, Physics physics, CrossSection section) {
    ModeSearch search = ModeList.search(input, TOLERANCE);
    if (section.hasLossyWalls()) {
      input
          .table("section")
          .get("conductivity")
          .warn("modes are those of perfect walls. For the attenuation, solve a length of guide.");
    }
    LocalSection slice =
        new LocalSection(0, physics, section, section.filling(), Patch.WHOLE, new double[] {1, 1});
    int cells = slice.isPlain() ? 0 : section.outline().coarsest(List.of()).cells().size();
    return new Job(
        ModeList.estimate(
            cells,
            input.frequency().blame(slice::expectedModes) + search.more(),
            "the frequency, output.modes or the number of cells in section.mesh"),
        run -> {
          int beyond = search.more() + 1;
          int[] most = {slice.halfPeriods(0) + beyond, slice.halfPeriods(1) + beyond};
          Spectrum spectrum = slice.modes(most, search);
          section.filling().check(MeshSampling.of(spectrum.mesh()));
          Modes modes = spectrum.modes();
          Result result =
              ModeList.result(
                  modes.list().stream().map(mode -> ModeList.row(mode, physics.omega())).toList(),
                  slice.isPlain() || search.more() <= search.accurate()
                      ? modes.list().size()
                      : modes.propagating().length + search.accurate(),
                  spectrum.unknowns(),
                  spectrum.error());
          Warning.from(spectrum.warnings()).forEach(result::warn);
          result.modes("", spectrum.modes(), spectrum::mesh);
          Reports.modes(result, input, physics, spectrum);
          return result;
        });
  }
}
