package org.ultraweak.cli.job;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ultraweak.core.Warning;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.io.Figure;
import org.ultraweak.study.json.ErrorBars;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.modes.ModeShapes;

/**
 * What a job found. The values make the JSON output, the plain table and the head of the report;
 * {@code warnings}, {@code diagnostics} and {@code seconds} are added to them.
 */
public final class Result {
  private final JsonObject values = new JsonObject();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final List<Supplier<Map<String, String>>> shapes = new ArrayList<>();

  /** Adds a value, as {@link Json#of} takes it. A list of objects is shown as a table. */
  public Result put(String key, Object value) {
    values.add(key, Json.of(key, value));
    return this;
  }

  /** Adds the absolute error of a value, or of all under a key, where it is not the estimate. */
  public Result error(String key, double error) {
    if (!values.has(ErrorBars.KEY)) {
      values.add(ErrorBars.KEY, new JsonObject());
    }
    values.getAsJsonObject(ErrorBars.KEY).add(key, Json.of(key, error));
    return this;
  }

  /** Says why the result is doubtful and what to change. */
  public Result warn(Warning warning) {
    warnings.add(warning);
    return this;
  }

  /** Adds a picture to the report; the name is that of its file, without ".svg". */
  public Result figure(String name, Supplier<? extends Figure> figure) {
    exhibits.add(new Exhibit.Picture(name, figure));
    return this;
  }

  /** Adds a table of numbers, Complex numbers and text to the report. */
  public Result table(
      String title, List<String> header, Supplier<? extends List<? extends List<?>>> rows) {
    exhibits.add(new Exhibit.Listing(title, header, rows));
    return this;
  }

  /** Adds a file, such as "field.vtu", to the output directory. */
  public Result file(String name, String description, Exhibit.Writer writer) {
    exhibits.add(new Exhibit.Attachment(name, description, writer));
    return this;
  }

  /**
   * Says which modes the names in the values stand for, so that a study can follow them.
   *
   * @param prefix "1:" or "2:" for the modes of an end, and empty for those of a section
   * @param window the part of the cross-section in which they are compared
   */
  public Result modes(String prefix, Modes modes, Supplier<Mesh> window) {
    shapes.add(() -> ModeShapes.of(prefix, modes, window.get()));
    return this;
  }

  public JsonObject values() {
    return values.deepCopy();
  }

  public List<Warning> diagnostics() {
    return List.copyOf(warnings);
  }

  /** The shapes of the modes that were named, by name. Only a study asks for them. */
  public Map<String, String> shapes() {
    Map<String, String> all = new LinkedHashMap<>();
    shapes.forEach(some -> all.putAll(some.get()));
    return all;
  }

  public List<Exhibit> exhibits() {
    return List.copyOf(exhibits);
  }
}
