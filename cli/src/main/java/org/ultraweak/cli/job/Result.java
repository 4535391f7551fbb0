package org.ultraweak.cli.job;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ultraweak.core.Warning;
import org.ultraweak.io.plot.Figure;

/**
 * What a job found. The values make the JSON output, the plain table and the head of the report;
 * {@code warnings} and {@code seconds} are added to them.
 */
public final class Result {
  private final JsonObject values = new JsonObject();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final List<Exhibit> exhibits = new ArrayList<>();

  /** Adds a value, as {@link Json#of} takes it. A list of objects is shown as a table. */
  public Result put(String key, Object value) {
    values.add(key, Json.of(key, value));
    return this;
  }

  /** Says why the result is doubtful and what to change. */
  public Result warn(Warning warning) {
    warnings.add(warning);
    return this;
  }

  /** The same without a code. */
  public Result warn(String text) {
    return warn(new Warning(Warning.OTHER, text, ""));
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

  public JsonObject values() {
    return values.deepCopy();
  }

  public List<String> warnings() {
    return Warning.texts(warnings);
  }

  public List<Exhibit> exhibits() {
    return List.copyOf(exhibits);
  }
}
