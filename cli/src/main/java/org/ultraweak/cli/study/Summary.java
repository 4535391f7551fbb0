package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.run.Report;
import org.ultraweak.cli.run.Sheet;
import org.ultraweak.core.Warning;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/** Makes the report of a finished study from its rows, given by their points. */
record Summary(Study study, NavigableMap<Integer, JsonObject> rows, List<String> otherVersions) {
  Report report() {
    Grid grid = study.grid();
    Table table = new Table(grid, rows);
    Quantities quantities = new Quantities(grid, table);
    Plots plots = new Plots(grid, table, quantities);
    List<Warning> warnings = warnings();
    List<Exhibit> exhibits = new ArrayList<>();
    List<JsonObject> slopes = grid.abscissa().map(plots::slopes).orElse(List.of());
    grid.abscissa().ifPresent(axis -> exhibits.addAll(plots.pictures(axis)));
    exhibits.add(new Exhibit.Attachment(Table.FILE, "every value of every run", table::writeCsv));
    grid.axes().stream()
        .filter(Axis::isFrequency)
        .forEach(axis -> exhibits.addAll(networks(axis, warnings)));

    JsonObject values =
        Json.object(
            "points", rows.size(), "failed", count("error"), "interpolated", count("interpolated"));
    List<Sheet> sheets = new ArrayList<>(Sheet.of(values));
    sheets.add(table.sheet(quantities.leadingColumns()));
    if (!slopes.isEmpty()) {
      sheets.add(Sheet.listed("slopes on log-log axes", slopes));
    }
    values.add("runs", Json.of("runs", rows.keySet().stream().map(this::run).toList()));
    values.add("slopes", Json.of("slopes", slopes));
    JsonValues.withWarnings(values, warnings);
    JsonObject resolved =
        rows.values().stream()
            .filter(row -> row.has("case"))
            .findFirst()
            .map(row -> row.getAsJsonObject("case"))
            .orElseGet(() -> Case.stated(study.base().file()));
    return new Report("study", study.base().file().name(), resolved, values, sheets, exhibits);
  }

  private long count(String key) {
    return rows.values().stream().filter(row -> row.has(key)).count();
  }

  private JsonObject point(int point) {
    JsonObject values = new JsonObject();
    study
        .grid()
        .axes()
        .forEach(axis -> values.add(axis.key(), axis.json(study.grid().index(point, axis))));
    return values;
  }

  private JsonObject run(int point) {
    JsonObject run = Json.object("point", point(point));
    run.asMap().putAll(row(point).asMap());
    run.remove("digests");
    run.remove("case");
    run.remove(ModeTracker.SHAPES);
    return JsonValues.withWarnings(run, JsonValues.diagnostics(run));
  }

  private JsonObject row(int point) {
    return rows.getOrDefault(point, new JsonObject());
  }

  private List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    study.grid().axes().forEach(axis -> warnings.addAll(axis.diagnostics()));
    List<Integer> failed = rows.keySet().stream().filter(point -> row(point).has("error")).toList();
    if (!failed.isEmpty()) {
      warnings.add(
          new Warning(
              "points-failed",
              first(failed, "failed") + row(failed.get(0)).get("error").getAsString(),
              ""));
    }
    List<Integer> doubtful =
        rows.keySet().stream().filter(point -> !JsonValues.warnings(row(point)).isEmpty()).toList();
    if (!doubtful.isEmpty()) {
      warnings.add(
          new Warning(
              "points-doubtful",
              first(doubtful, "gave warnings")
                  + String.join(" ", JsonValues.warnings(row(doubtful.get(0)))),
              ""));
    }
    if (!otherVersions.isEmpty()) {
      warnings.add(
          new Warning(
              "rows-of-another-version",
              "Some rows come from ultraweak " + String.join(" and ", otherVersions) + ".",
              "Add --restart to compute all with this version."));
    }
    if (rows.values().stream().anyMatch(Summary::hasModesWithoutShapes)) {
      warnings.add(
          new Warning(
              "modes-not-stored",
              "Some rows were stored without the shapes of their modes, so names may swap between points.",
              "Add --restart to compute them anew."));
    }
    return warnings;
  }

  /** Whether release 0.1.0 stored the row, and it has more than one mode at an end. */
  private static boolean hasModesWithoutShapes(JsonObject row) {
    return !row.has("diagnostics")
        && (row.has("modes") || (row.get("s") instanceof JsonObject s && s.size() > 4));
  }

  private String first(List<Integer> points, String what) {
    List<String> settings =
        point(points.get(0)).entrySet().stream()
            .map(e -> e.getKey() + " = " + e.getValue().getAsString())
            .toList();
    return points.size()
        + " of "
        + rows.size()
        + " points "
        + what
        + ". At "
        + String.join(", ", settings)
        + ": ";
  }

  /** One Touchstone file for each line along the frequency. */
  private List<Exhibit> networks(Axis axis, List<Warning> warnings) {
    List<Exhibit> files = new ArrayList<>();
    List<int[]> lines = study.grid().lines(axis);
    for (int k = 0; k < lines.size(); k++) {
      int[] line = lines.get(k);
      int[] points = IntStream.of(line).filter(point -> row(point).has("s")).toArray();
      int solved =
          IntStream.of(points).filter(point -> row(point).has("case")).findFirst().orElse(-1);
      if (solved < 0) {
        continue;
      }
      Case input = study.task(solved).prepare().input();
      if (input.hertz(1).isEmpty()) {
        warnings.add(
            new Warning(
                "touchstone-needs-unit",
                "No Touchstone file is written, since frequencies in hertz need a length unit.",
                "Add, say, unit = \"mm\"."));
        break;
      }
      // The frequency is proportional to the axis, or to its inverse for a wavelength.
      double hertz = input.hertz(input.omega()).getAsDouble();
      double reference = axis.numbers()[study.grid().index(solved, axis)];
      Map<Double, JsonObject> byHertz = new TreeMap<>();
      for (int point : points) {
        double ratio = axis.numbers()[study.grid().index(point, axis)] / reference;
        byHertz.put(
            Double.valueOf(
                Digits.of(axis.key().equals("wavelength") ? hertz / ratio : hertz * ratio, 14)),
            row(point));
      }
      String where = study.grid().name(line, axis);
      List<String> comments = List.of("ultraweak " + Report.VERSION + ", " + input.name(), where);
      files.addAll(
          Networks.of(lines.size() == 1 ? "sweep" : "sweep-" + (k + 1), byHertz, comments));
    }
    return files;
  }
}
