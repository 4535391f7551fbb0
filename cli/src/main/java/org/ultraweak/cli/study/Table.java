package org.ultraweak.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Sheet;
import org.ultraweak.io.text.Csv;
import org.ultraweak.study.json.JsonValues;

/** The rows of a study with one number or text in each cell, under names like power.reflected. */
final class Table {
  static final String FILE = OutputFolder.TABLE;
  private static final Set<String> HIDDEN =
      Set.of("case", "digests", "point", "warnings", "diagnostics", "error", "shapes", "renamed");

  private final Grid grid;
  private final NavigableMap<Integer, JsonObject> cells = new TreeMap<>();
  private final Set<String> columns = new LinkedHashSet<>();

  /** Flattens the rows that are there, given by their points. */
  Table(Grid grid, NavigableMap<Integer, JsonObject> rows) {
    this.grid = grid;
    for (Map.Entry<Integer, JsonObject> row : rows.entrySet()) {
      JsonObject flat = new JsonObject();
      for (Map.Entry<String, JsonElement> entry : row.getValue().entrySet()) {
        if (!HIDDEN.contains(entry.getKey())) {
          flatten(entry.getKey(), entry.getValue(), flat);
        }
      }
      columns.addAll(flat.keySet());
      flat.addProperty("warnings", String.join(" ", JsonValues.warnings(row.getValue())));
      flat.addProperty(
          "error", row.getValue().has("error") ? row.getValue().get("error").getAsString() : "");
      cells.put(row.getKey(), flat);
    }
  }

  private static void flatten(String name, JsonElement value, JsonObject flat) {
    if (JsonValues.isComplex(value)) {
      flat.add(name + ".re", value.getAsJsonArray().get(0));
      flat.add(name + ".im", value.getAsJsonArray().get(1));
      double size = JsonValues.complex(value).abs();
      if (name.startsWith("s.") && size > 0) {
        flat.addProperty(name + ".dB", 20 * Math.log10(size));
        flat.addProperty(
            name + ".degrees", Math.toDegrees(JsonValues.complex(value).getArgument()));
      }
    } else if (value instanceof JsonObject object) {
      object.asMap().forEach((key, item) -> flatten(name + "." + key, item, flat));
    } else if (value instanceof JsonArray list) {
      for (int k = 0; k < list.size(); k++) {
        // A mode keeps its column when it changes rank.
        JsonElement item = list.get(k).deepCopy();
        JsonElement own = item instanceof JsonObject object ? object.remove("name") : null;
        flatten(name + "." + (own == null ? String.valueOf(k + 1) : own.getAsString()), item, flat);
      }
    } else if (!value.isJsonNull()) {
      flat.add(name, value);
    }
  }

  List<String> columns() {
    return List.copyOf(columns);
  }

  /** The number in a cell, or NaN if there is none. */
  double number(int point, String column) {
    JsonObject row = cells.get(point);
    return row != null && row.has(column) && JsonValues.isNumber(row.get(column))
        ? row.get(column).getAsDouble()
        : Double.NaN;
  }

  void writeCsv(Path file) {
    List<String> own = new ArrayList<>(columns);
    own.addAll(List.of("warnings", "error"));
    List<String> header = new ArrayList<>(grid.axes().stream().map(Axis::label).toList());
    own.forEach(name -> header.add(header.contains(name) ? "result." + name : name));
    List<List<Object>> rows = new ArrayList<>();
    cells.forEach(
        (point, flat) -> {
          List<Object> row = new ArrayList<>();
          grid.axes().forEach(axis -> row.add(plain(axis.cell(grid.index(point, axis)))));
          own.forEach(
              name -> row.add(flat.get(name) instanceof JsonPrimitive cell ? plain(cell) : ""));
          rows.add(row);
        });
    Csv.write(file, header, rows);
  }

  /** The varied keys, a few columns and what is special about each row. */
  Sheet sheet(List<String> shown) {
    List<JsonObject> rows = new ArrayList<>();
    cells.forEach(
        (point, flat) -> {
          JsonObject row = new JsonObject();
          grid.axes().forEach(axis -> row.add(axis.label(), axis.cell(grid.index(point, axis))));
          shown.forEach(
              name ->
                  row.asMap()
                      .putIfAbsent(name, flat.has(name) ? flat.get(name) : new JsonPrimitive("")));
          String error = flat.get("error").getAsString();
          List<String> notes = new ArrayList<>();
          if (flat.has("interpolated")) {
            notes.add("interpolated");
          }
          if (!flat.get("warnings").getAsString().isEmpty()) {
            notes.add("doubtful");
          }
          if (!error.isEmpty() || !notes.isEmpty()) {
            row.addProperty(
                "note", error.isEmpty() ? String.join(", ", notes) : "failed: " + error);
          }
          rows.add(row);
        });
    return Sheet.listed("runs", rows);
  }

  private static Object plain(JsonPrimitive cell) {
    return cell.isNumber() ? cell.getAsNumber() : cell.getAsString();
  }
}
