package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.cli.run.Report;
import org.ultraweak.cli.run.Sheet;
import org.ultraweak.core.Warning;
import org.ultraweak.io.Touchstone;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.DataTable;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.StudyResult;
import org.ultraweak.study.Sweep;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;
import org.ultraweak.study.modes.ModeTracker;

/** Makes the report of a finished study. */
record StudyReport(CaseTask base, StudyResult result) {
  private static final int MOST_PLOTS = 12;

  /** With the group delays, in those sweeps along a frequency that are fine enough for them. */
  StudyReport withGroupDelay(String axis) {
    Map<GridPoint, Double> cycles = new HashMap<>();
    for (Sweep sweep : result.sweeps(axis)) {
      Sweep solved = sweep.filter(row -> row.scattering().isPresent() && !row.isInterpolated());
      if (solved.rows().isEmpty() || sweep.rows().size() < 5) {
        continue;
      }
      Prepared first = base.at(solved.rows().keySet().iterator().next()).prepare();
      double[] omega =
          Arrays.stream(sweep.x())
              .map(scaled(axis, solved.x()[0], first.input().omega()))
              .toArray();
      // A turn of the phase by over 270° there and back would pass for a small one.
      boolean fine =
          IntStream.range(1, omega.length)
              .allMatch(
                  k -> 2 * first.job().path() * Math.abs(omega[k] - omega[k - 1]) < 1.5 * Math.PI);
      Iterator<GridPoint> points = sweep.rows().keySet().iterator();
      for (int k = 0; fine && k < omega.length; k++) {
        cycles.put(points.next(), first.input().hertz(omega[k]).orElse(omega[k] / (2 * Math.PI)));
      }
    }
    return new StudyReport(
        base, result.withGroupDelay(axis, point -> cycles.getOrDefault(point, Double.NaN)));
  }

  /** A frequency that is known at one number of the axis. It falls along a wavelength. */
  private static DoubleUnaryOperator scaled(String axis, double number, double frequency) {
    return x -> axis.equals("wavelength") ? frequency / (x / number) : frequency * (x / number);
  }

  Report report(List<VaryFlag> flags, Optional<String> frequency) {
    List<Warning> warnings = new ArrayList<>();
    flags.forEach(flag -> warnings.addAll(flag.diagnostics()));
    warnings.addAll(result.diagnostics());
    List<JsonObject> runs = new ArrayList<>();
    JsonObject resolved = null;
    boolean shapeless = false;
    for (Map.Entry<GridPoint, Row> row : result.rows().entrySet()) {
      JsonObject run = Json.object("point", row.getKey().values());
      run.asMap().putAll(JsonValues.parse(row.getValue().toJson()).asMap());
      resolved = resolved == null ? run.getAsJsonObject("case") : resolved;
      shapeless |= hasModesWithoutShapes(run);
      Stream.of("digests", "case", ModeTracker.SHAPES).forEach(run::remove);
      runs.add(JsonValues.withWarnings(run, row.getValue().diagnostics()));
    }
    if (shapeless) {
      warnings.add(
          new Warning(
              "modes-not-stored",
              "Some rows were stored without the shapes of their modes, so names may swap between points.",
              "Add --restart to compute them anew."));
    }

    List<Exhibit> exhibits = new ArrayList<>();
    List<JsonObject> slopes = new ArrayList<>();
    String axis = result.abscissa().orElse(null);
    if (axis != null) {
      result.quantities().stream()
          .limit(MOST_PLOTS)
          .forEach(name -> exhibits.add(new Exhibit.Picture(name, () -> result.plot(name, axis))));
      slopes.addAll(objects(result.exponents(axis)));
      slopes.forEach(slope -> slope.asMap().remove("where", new JsonPrimitive("")));
    }
    exhibits.add(
        new Exhibit.Attachment(
            OutputFolder.TABLE, "every value of every run", result.table()::writeCsv));
    frequency.ifPresent(name -> addNetworks(name, exhibits, warnings));

    JsonObject values = Json.object("points", runs.size());
    values.addProperty("failed", runs.stream().filter(run -> run.has("error")).count());
    values.addProperty("interpolated", runs.stream().filter(r -> r.has("interpolated")).count());
    List<Sheet> sheets = new ArrayList<>(Sheet.of(values, List.of()));
    sheets.add(Sheet.listed("runs", summary()));
    if (!slopes.isEmpty()) {
      sheets.add(Sheet.listed("slopes on log-log axes", slopes));
    }
    values.add("runs", Json.of("runs", runs));
    values.add("slopes", Json.of("slopes", slopes));
    JsonValues.withWarnings(values, warnings);
    resolved = resolved == null ? Case.stated(base.file()) : resolved;
    return new Report("study", base.file().name(), resolved, values, sheets, exhibits);
  }

  /** Whether release 0.1.0 stored the row, and it has more than one mode at an end. */
  private static boolean hasModesWithoutShapes(JsonObject row) {
    return !row.has("diagnostics")
        && (row.has("modes") || (row.get("s") instanceof JsonObject s && s.size() > 4));
  }

  /** The leading columns, with the digits that each row's errors support. */
  private List<JsonObject> summary() {
    List<JsonObject> lines = objects(result.summary());
    Iterator<Row> rows = result.rows().values().iterator();
    for (JsonObject line : lines) {
      Row row = rows.next();
      line.asMap()
          .replaceAll((column, cell) ->
              JsonValues.isNumber(cell) && row.error(column) > 0
                  ? new JsonPrimitive(
                      Digits.of(
                          cell.getAsDouble(), column.contains("n_eff") ? 11 : 6, row.error(column)))
                  : cell);
    }
    return lines;
  }

  private static List<JsonObject> objects(DataTable table) {
    List<JsonObject> objects = new ArrayList<>();
    for (List<Object> cells : table.rows()) {
      JsonObject object = new JsonObject();
      for (int k = 0; k < cells.size(); k++) {
        object.add(table.header().get(k), Json.of(table.header().get(k), cells.get(k)));
      }
      objects.add(object);
    }
    return objects;
  }

  /** One Touchstone file for each sweep along the frequency. */
  private void addNetworks(String axis, List<Exhibit> exhibits, List<Warning> warnings) {
    List<Sweep> sweeps = result.sweeps(axis);
    for (int k = 0; k < sweeps.size(); k++) {
      Sweep sweep = sweeps.get(k);
      Sweep solved = sweep.filter(row -> row.scattering().isPresent() && !row.isInterpolated());
      if (solved.rows().isEmpty()) {
        continue;
      }
      Case input = base.at(solved.rows().keySet().iterator().next()).prepare().input();
      if (input.hertz(1).isEmpty()) {
        warnings.add(
            new Warning(
                "touchstone-needs-unit",
                "No Touchstone file is written, since frequencies in hertz need a length unit.",
                "Add, say, unit = \"mm\"."));
        return;
      }

      double hertz = input.hertz(input.omega()).getAsDouble();

      Touchstone file =
          sweep.touchstone(
              scaled(axis, solved.x()[0], hertz),
              "ultraweak " + Report.VERSION + ", " + input.name(),
              sweep.name());
      exhibits.add(
          new Exhibit.Attachment(
              "sweep"
                  + (sweeps.size() == 1 ? "" : "-" + (k + 1))
                  + ".s"
                  + file.ports().size()
                  + "p",
              "Touchstone; ports " + String.join(", ", file.ports()),
              path -> AtomicFiles.write(path, file.text())));
    }
  }
}
