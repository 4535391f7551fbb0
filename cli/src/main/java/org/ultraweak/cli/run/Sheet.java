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

  /** Lays out a result: its single values first, then a table for each group of values. */
  public static List<Sheet> of(JsonObject values) {
    List<List<String>> facts = new ArrayList<>();
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, JsonElement> entry : values.entrySet()) {
      String key = entry.getKey();
      JsonElement value = entry.getValue();
      if (key.equals("warnings") || key.equals("diagnostics")) {
        continue;
      }
      if (value instanceof JsonObject object) {
        sheets.add(key.equals("s") ? scattering(object) : named(key, object));
      } else if (value instanceof JsonArray array
          && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
        sheets.add(listed(key, array.asList().stream().map(JsonElement::getAsJsonObject).toList()));
      } else {
        String shown = JsonValues.show(value, DIGITS);
        facts.add(
            List.of(
                key.replace('_', ' '),
                shown.length() > 200 ? shown.substring(0, 200) + " ..." : shown));
      }
    }
    sheets.add(0, new Sheet("", List.of(), facts));
    sheets.removeIf(sheet -> sheet.rows.isEmpty());
    return sheets;
  }

  /** A table with one row for each object and one column for each key. */
  public static Sheet listed(String title, List<JsonObject> objects) {
    Set<String> columns = new LinkedHashSet<>();
    objects.forEach(object -> columns.addAll(object.keySet()));
    List<List<String>> rows = new ArrayList<>();
    for (JsonObject object : objects) {
      // The modes of a fibre differ only in the late digits of their indices.
      rows.add(
          columns.stream()
              .map(c ->
                  object.has(c)
                      ? JsonValues.show(object.get(c), c.contains("n_eff") ? 11 : DIGITS)
                      : "")
              .toList());
    }
    return new Sheet(title.replace('_', ' '), List.copyOf(columns), rows);
  }

  private static Sheet named(String title, JsonObject object) {
    List<List<String>> rows = new ArrayList<>();
    object
        .asMap()
        .forEach((name, value) -> rows.add(List.of(name, JsonValues.show(value, DIGITS))));
    return new Sheet(title.replace('_', ' '), List.of(), rows);
  }

  private static Sheet scattering(JsonObject s) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, JsonElement> entry : s.entrySet()) {
      Complex c = JsonValues.complex(entry.getValue());
      rows.add(
          List.of(
              entry.getKey(),
              JsonValues.show(entry.getValue(), DIGITS),
              Digits.of(c.abs(), DIGITS),
              c.abs() == 0 ? "" : Digits.of(20 * Math.log10(c.abs()), 5),
              Digits.of(Math.toDegrees(c.getArgument()), 5)));
    }
    return new Sheet(SCATTERING, List.of("out,in", "value", "magnitude", "dB", "degrees"), rows);
  }

  /** The sheets in aligned columns. */
  public static String text(List<Sheet> sheets) {
    return String.join("\n", sheets.stream().map(Sheet::aligned).toList());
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
