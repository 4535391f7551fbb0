package org.ultraweak.cli.fibre;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ultraweak.cli.guide.method.ModeList;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.Dispersion;
import org.ultraweak.envelope.GuidedMode;
import org.ultraweak.envelope.OpenModes;
import org.ultraweak.envelope.OpenSearch;
import org.ultraweak.envelope.OpenSection;
import org.ultraweak.io.Vtu;
import org.ultraweak.maxwell.Maxwell;

/** The command {@code modes} for an open guide. */
record OpenModesJob(Case input, IndexedSection profile, Supplier<OpenModes> search) {
  private static final String COSTLY = "the size of the section, or the number of its cells";

  static Job of(Case input, IndexedSection profile) {
    OpenSection section = profile.section();
    int cells = profile.cells().elements().size();
    if (input.root().has("search")) {
      ModeList.acceptSolveKeys(input);
      Table table = input.table("search");
      int count = table.get("count", 2).integer(1, OpenSearch.LIMIT);
      OpenSearch search = search(table, count, input.table("method").find("tolerance"));
      return new Job(
          ModeList.estimate(cells, count, COSTLY),
          run ->
              new OpenModesJob(input, profile, () -> section.modes(input.omega(), search))
                  .run(run.report()));
    }
    ModeSearch search = ModeList.search(input, section.search()).withAccurate(0);
    int guided = input.frequency().blame(() -> section.expectedModes(input.omega()));
    return new Job(
        ModeList.estimate(cells, guided + search.more(), COSTLY),
        run ->
            new OpenModesJob(input, profile, () -> section.modes(input.omega(), search))
                .run(run.report()));
  }

  private static OpenSearch search(Table table, int count, Optional<Value> tolerance) {
    OpenSearch all = OpenSearch.of(count);
    OpenSearch near = table.find("near").map(v -> all.near(v.positive())).orElse(all);
    OpenSearch bent = table.find("bend").map(v -> v.blame(() -> near.bent(v.real()))).orElse(near);
    return tolerance
        .map(v -> bent.withTolerance(v.real(ModeSearch.LEAST_TOLERANCE, 0.1)))
        .orElse(bent);
  }

  private Result run(boolean report) {
    OpenModes found = input.blame(search);
    profile.check();
    Map<String, Dispersion> dispersion = found.dispersion(omega -> profile.at(input, omega));
    Result result =
        ModeList.result(
            found.modes().list().stream().map(mode -> row(mode, found, dispersion)).toList(),
            found.refined().size(),
            found.unknowns(),
            found.error());
    found.diagnostics().forEach(result::warn);
    List<String> lost =
        found.refined().stream()
            .map(GuidedMode::name)
            .filter(n -> !dispersion.containsKey(n))
            .toList();
    if (!lost.isEmpty()) {
      result.warn(
          new Warning(
              "no-dispersion",
              String.join(", ", lost)
                  + " cannot be followed to the neighbouring frequencies, so there is no group index",
              "run a study over the wavelength"));
    }
    result.modes("", found.modes(), profile::core);
    if (report) {
      Modes refined = found.modes().select(IntStream.range(0, found.refined().size()).toArray());
      BeamReport pictures = new BeamReport(input, profile, found.modes(), refined);
      pictures.addModes(result);
      result.figure("mesh", () -> pictures.mesh(found.mesh()));
      result.file(
          "modes.vtu",
          "E and H of each refined mode",
          path ->
              Vtu.write(
                  path, profile.shown(found.mesh()), profile.shown(refined), Maxwell.E, Maxwell.H));
    }
    return result;
  }

  private Map<String, Object> row(Mode mode, OpenModes found, Map<String, Dispersion> dispersion) {
    Map<String, Object> row = ModeList.row(mode, input.omega());
    for (GuidedMode own : found.refined()) {
      if (own.name().equals(mode.name())) {
        own.group().ifPresent(group -> row.put("group", group));
        row.put("te_fraction", own.teFraction());
        Optional<Dispersion> slopes = Optional.ofNullable(dispersion.get(own.name()));
        slopes.ifPresent(d -> row.put("group_index", d.groupIndex()));
        input
            .metresPerUnit()
            .ifPresent(metres -> {
              slopes.ifPresent(d -> row.put("dispersion", d.parameter(metres)));
              row.put("loss_db_per_m", own.loss() / metres);
            });
        row.put("effective_area", own.effectiveArea());
        row.put("mode_field_diameter", own.modeFieldDiameter());
      }
    }
    return row;
  }
}
