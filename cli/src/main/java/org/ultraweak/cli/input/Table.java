package org.ultraweak.cli.input;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ultraweak.core.BadInputException;

/** A table of a case. It notes which keys were read and which defaults were taken. */
public final class Table {
  final Map<String, Value> entries = new LinkedHashMap<>();
  final String path;
  final Context context;
  private final Map<String, Value> chosen = new LinkedHashMap<>();
  private final String origin;

  Table(String path, String origin, Context context) {
    this.path = path;
    this.origin = origin;
    this.context = context;
  }

  /** Whether the case gives the key. Asking does not count as using it. */
  public boolean has(String key) {
    if (!context.keys.allows(path, key)) {
      throw new IllegalStateException(pathOf(key) + " is read but is not among the problem's keys");
    }
    return entries.containsKey(key);
  }

  /** The keys that the case gives, in its order. */
  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  /** The value of an optional key. */
  public Optional<Value> find(String key) {
    Value value = has(key) ? entries.get(key) : null;
    if (value != null) {
      value.used = true;
    }
    return Optional.ofNullable(value);
  }

  /** The value of a required key. */
  public Value get(String key) {
    String place = path.isEmpty() ? " at the top." : " to " + path + ".";
    return find(key)
        .orElseThrow(() ->
            new BadInputException(
                origin + ": " + pathOf(key) + " is missing. Add " + key + " = ..." + place));
  }

  /** The value of a key, or a default (number, Complex, text, boolean, list or array). */
  public Value get(String key, Object otherwise) {
    return find(key).orElseGet(() -> chose(key, otherwise));
  }

  /** A material's eps, with the loss that its tan_delta gives. */
  public Optional<Value> permittivity() {
    Optional<Value> eps = find("eps");
    return find("tan_delta")
        .map(tangent ->
            LossTangent.apply(
                eps.orElseThrow(() ->
                    tangent.error("a loss tangent needs its eps. Give both in the same table.")),
                tangent))
        .or(() -> eps);
  }

  /** An inner table, which is empty if the case has none. */
  public Table table(String key) {
    Value value = find(key).orElseGet(() -> chosen.get(key));
    return (value != null ? value : chose(key, new Table(pathOf(key), origin, context))).table();
  }

  /** A list of inner tables, which is empty if the case has none. */
  public List<Table> tables(String key) {
    return find(key).map(Value::tables).orElse(List.of());
  }

  /**
   * The one of several keys that the case must give. One from the command line replaces the rest.
   */
  public String oneOf(String... keys) {
    List<String> given = new ArrayList<>(List.of(keys));
    given.removeIf(key -> !has(key));
    if (given.size() > 1 && given.stream().anyMatch(key -> get(key).isFromCommandLine())) {
      given.stream().filter(key -> !get(key).isFromCommandLine()).forEach(entries::remove);
      given.retainAll(entries.keySet());
    }
    String rule = "Give exactly one of " + String.join(", ", keys) + ".";
    if (given.isEmpty()) {
      throw error(String.join(" or ", keys) + " is missing. " + rule);
    }
    if (given.size() > 1) {
      throw get(given.get(1)).error(given.get(0) + " is given too. " + rule);
    }
    return given.get(0);
  }

  /** Records for the resolved case what the program chose for a key that is absent or "auto". */
  public Value chose(String key, Object choice) {
    Value value = Resolved.of(choice, pathOf(key), origin, context);
    chosen.put(key, value);
    return value;
  }

  /** Accepts keys, with all that they hold, that only another command needs. */
  public void ignore(String... keys) {
    for (String key : keys) {
      find(key)
          .ifPresent(
              value -> value.innerTables().forEach(t -> t.entries.keySet().forEach(t::accept)));
    }
  }

  private void accept(String key) {
    if (context.keys.allows(path, key)) {
      ignore(key);
    }
  }

  /** An error that names the file, the line and this table. The message adds cause and cure. */
  public BadInputException error(String message) {
    return new BadInputException(origin + ": " + (path.isEmpty() ? "" : path + ": ") + message);
  }

  void refuseUnused() {
    for (Value value : entries.values()) {
      if (!value.used) {
        throw value.error(
            "this key is not used with the case's other settings. Remove it, or change those that switch it off.");
      }
      value.innerTables().forEach(Table::refuseUnused);
    }
  }

  JsonObject resolved() {
    JsonObject json = new JsonObject();
    entries.forEach((key, value) -> json.add(key, Resolved.json(value)));
    chosen.forEach((key, value) -> {
      if (!(value.content instanceof Table table && table.resolved().isEmpty())) {
        json.add(key, Resolved.json(value));
      }
    });
    return json;
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }
}
