package org.ultraweak.cli.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.DataTable;
import org.ultraweak.study.json.ErrorBars;
import org.ultraweak.study.json.JsonValues;

/**
 * A table of text, for the terminal and the report alike. One with no header lists names and
 * values.
 */
public record Sheet(String title, List<String> header, List<List<String>> rows) {
  private static final int DIGITS = 6;
  private static final int TERMINAL_ROWS = 50;
  private static final String SCATTERING = "S-parameters";

  /** The whole S-matrix of twelve channels. */
  private static final int TERMINAL_ENTRIES = 144;

  /** The results whose unit does not stand in their key. */
  private static final Map<String, String> LABELS =
      Map.of(
          "line_impedance", "line impedance (ohms)",
          "pump", "pump (W)",
          "heat", "heat (total in W, rise in K)",
          "threshold", "threshold (W)");

  private static final String SOLVER = "solver";

  /** The keys that say how a result was found, and not what was asked. */
  private static final Set<String> DETAILS =
      Set.of(
          """
          section basis_size residual unknowns layers cells order beta2 envelope symmetry classes
          error_sampled_from_layers estimated_error grid iterations series passes steps step
          resumed_steps balance seconds
          """
              .strip()
              .split("\\s+"));

  /**
   * Lays out a result with the digits that its errors support: what was asked, the single answers
   * and their error, a table for each group of answers, and last the solver's details.
   *
   * @param asked names and values that come first
   */
  public static List<Sheet> of(JsonObject values, List<List<String>> asked) {
    ErrorBars bars = new ErrorBars(values);
    List<List<String>> facts = new ArrayList<>(asked);
    List<List<String>> details = new ArrayList<>();
    List<Sheet> sheets = new ArrayList<>(List.of(new Sheet("", List.of(), facts)));
    List<Sheet> last = new ArrayList<>(List.of(new Sheet(SOLVER, List.of(), details)));
    values
        .asMap()
        .forEach((key, value) -> {
          if (Set.of("warnings", "diagnostics", "error_estimate", ErrorBars.KEY).contains(key)) {
            return;
          }
          if (value instanceof JsonObject object && !DETAILS.contains(key)) {
            sheets.add(key.equals("s") ? scattering(object, bars) : named(key, object, bars));
          } else if (value instanceof JsonArray array
              && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
            (DETAILS.contains(key) ? last : sheets)
                .add(
                    listed(
                        key,
                        array.asList().stream().map(JsonElement::getAsJsonObject).toList(),
                        bars));
          } else {
            String shown = show(value, key, key, bars);
            (DETAILS.contains(key) ? details : facts)
                .add(
                    List.of(
                        label(key),
                        shown.length() > 200 ? shown.substring(0, 200) + " ..." : shown));
          }
        });
    if (values.has("error_estimate")) {
      facts.add(List.of("error estimate", Digits.of(bars.estimate(), 2)));
    }
    sheets.addAll(last);
    sheets.removeIf(sheet -> sheet.rows.isEmpty());
    return sheets;
  }

  /** Whether this holds the solver's details, which follow the answers and the warnings. */
  public boolean isDetail() {
    return title.equals(SOLVER) || DETAILS.contains(title);
  }

  private static String label(String key) {
    return LABELS.containsKey(key)
        ? LABELS.get(key)
        : key.replaceFirst("_db$", " (dB)").replaceFirst("_hz$", " (Hz)").replace('_', ' ');
  }

  private static String show(JsonElement value, String key, String inner, ErrorBars bars) {
    // The modes of a fibre differ only in the late digits of their indices.
    int digits =
        inner.contains("n_eff")
            ? 11
            : inner.contains("error") || inner.equals("residual") ? 3 : DIGITS;
    return JsonValues.show(value, digits, size -> bars.of(key, inner, size));
  }

  /** A table with one row for each object and one column for each key. */
  public static Sheet listed(String title, List<JsonObject> objects) {
    return listed(title, objects, new ErrorBars(new JsonObject()));
  }

  private static Sheet listed(String title, List<JsonObject> objects, ErrorBars bars) {
    Set<String> columns = new LinkedHashSet<>();
    objects.forEach(object -> columns.addAll(object.keySet()));
    List<List<String>> rows = new ArrayList<>();
    for (JsonObject object : objects) {
      rows.add(
          columns.stream()
              .map(c -> object.has(c) ? show(object.get(c), title, c, bars) : "")
              .toList());
    }
    return new Sheet(title.replace('_', ' '), List.copyOf(columns), rows);
  }

  private static Sheet named(String title, JsonObject object, ErrorBars bars) {
    List<List<String>> rows = new ArrayList<>();
    object
        .asMap()
        .forEach((name, value) -> rows.add(List.of(name, show(value, title, name, bars))));
    return new Sheet(label(title), List.of(), rows);
  }

  private static Sheet scattering(JsonObject s, ErrorBars bars) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, JsonElement> entry : s.entrySet()) {
      Complex c = JsonValues.complex(entry.getValue());
      double error = bars.estimate();
      // Of an entry below its error, only a bound is known.
      boolean faint = c.abs() <= error;
      rows.add(
          List.of(
              entry.getKey(),
              faint ? "0" : JsonValues.show(entry.getValue(), DIGITS, _ -> error),
              faint ? "0" : Digits.of(c.abs(), DIGITS, error),
              c.abs() == 0
                  ? ""
                  : faint
                      ? "< " + (int) Math.ceil(20 * Math.log10(2 * error))
                      : Digits.of(20 * Math.log10(c.abs()), 5, bars.decibels(c.abs())),
              faint ? "" : Digits.of(Math.toDegrees(c.getArgument()), 5, bars.degrees(c.abs()))));
    }
    return new Sheet(SCATTERING, List.of("out,in", "value", "magnitude", "dB", "degrees"), rows);
  }

  /** The sheets in aligned columns, with the warnings before the solver's details. */
  public static String text(List<Sheet> sheets, List<String> warnings) {
    List<String> parts = new ArrayList<>();
    sheets.stream().filter(sheet -> !sheet.isDetail()).map(Sheet::aligned).forEach(parts::add);
    warnings.forEach(warning -> parts.add("warning: " + warning + "\n"));
    sheets.stream().filter(Sheet::isDetail).map(Sheet::aligned).forEach(parts::add);
    return String.join("\n", parts);
  }

  private String aligned() {
    int most = title.equals(SCATTERING) ? TERMINAL_ENTRIES : TERMINAL_ROWS;
    List<List<String>> lines = new ArrayList<>(rows.subList(0, Math.min(rows.size(), most)));
    if (!header.isEmpty()) {
      lines.add(0, header);
    }
    DataTable table = new DataTable(title, lines.get(0).toArray(String[]::new));
    lines.stream().skip(1).forEach(line -> table.add(line.toArray()));
    StringBuilder text =
        new StringBuilder(
            title.isEmpty() ? table.toString() : title + "\n" + table.toString().indent(2));
    if (rows.size() > most) {
      text.append("  ... and ")
          .append(rows.size() - most)
          .append(" more rows; --json and --out give all\n");
    }
    return text.toString();
  }
}
