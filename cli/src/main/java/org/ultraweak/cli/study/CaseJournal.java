package org.ultraweak.cli.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.run.Checksum;
import org.ultraweak.core.Warning;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.RowStore;
import org.ultraweak.study.journal.Journal;
import org.ultraweak.study.json.JsonValues;

/**
 * The rows of a case in a journal. It refuses rows of another case or of other files.
 *
 * @param kept gives the rows that stand without being looked for
 * @param added is called after each new row
 */
record CaseJournal(
    Journal journal, CaseTask base, Function<GridPoint, Optional<Row>> kept, Runnable added)
    implements RowStore {
  /** The same journal, for the rows of the case on another mesh. */
  CaseJournal of(CaseTask meshed) {
    return new CaseJournal(journal, meshed, kept, added);
  }

  /** The same, in which the good rows of another mesh stand. */
  CaseJournal keeping(CaseJournal earlier, Predicate<Row> good) {
    return new CaseJournal(journal, base, point -> earlier.find(point).filter(good), added);
  }

  /** Reads the rows, and checks that neither the case nor a file that it names has changed. */
  void read() {
    JsonObject stated = Case.stated(base.file());
    JsonObject before = journal.read(stated);
    Set<String> changed = new TreeSet<>(before.keySet());
    changed.addAll(stated.keySet());
    changed.removeIf(key ->
        before.has(key)
            && before.get(key).equals(stated.get(key))
            && (key.equals("parameters") || names(before.get(key)).equals(names(stated.get(key)))));
    if (!changed.isEmpty()) {
      throw journal.refusal(
          "the case has changed since these rows were computed (in %s)"
              .formatted(String.join(", ", changed)));
    }
    Set<Map.Entry<String, JsonElement>> files = new LinkedHashSet<>();
    for (JsonObject row : journal.rows()) {
      files.addAll(row.get("digests") instanceof JsonObject sums ? sums.entrySet() : Set.of());
    }
    for (Map.Entry<String, JsonElement> file : files) {
      String now = Checksum.of(Path.of(base.file().directory()).resolve(file.getKey()));
      if (!now.equals(file.getValue().getAsString())) {
        throw journal.refusal(
            "the case's file " + file.getKey() + " has changed since these rows were computed");
      }
    }
  }

  /**
   * The entries that the user has named, such as modes, in their order. That order can change a
   * result, since the first mode launched sets the guide's wavelength. The order of keys cannot.
   */
  private List<String> names(JsonElement value) {
    List<String> names = new ArrayList<>();
    if (value instanceof JsonObject table) {
      names.addAll(table.keySet());
      base.kinds()
          .forEach(k -> k.keys().forEach(key -> names.removeAll(List.of(key.split("\\.")))));
      new TreeMap<>(table.asMap()).values().forEach(inner -> names.addAll(names(inner)));
    } else if (value instanceof JsonArray list) {
      list.forEach(inner -> names.addAll(names(inner)));
    }
    return names;
  }

  @Override
  public Optional<Row> find(GridPoint point) {
    return kept.apply(point)
        .or(() ->
            journal
                .find(base.at(point).key())
                .filter(row -> row.get("digests") instanceof JsonObject || row.has("error"))
                .map(row -> Row.fromJson(JsonValues.line(row))));
  }

  @Override
  public void add(GridPoint point, Row row) {
    journal.add(base.at(point).key(), JsonValues.parse(row.toJson()));
    added.run();
  }

  @Override
  public List<Warning> diagnostics() {
    return journal.diagnostics();
  }
}
