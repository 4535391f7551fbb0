package org.ultraweak.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.study.json.ErrorBars;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;
import org.ultraweak.study.modes.ModeShapes;
import org.ultraweak.study.modes.ModeTracker;

/**
 * The named results at one point of a {@link Study}, with their warnings. A row is immutable.
 *
 * <pre>{@code
 * Row row = Row.of("error", 3e-4).with("unknowns", 1200).with("flux", new Complex(1, 2));
 * double flux = row.number("flux.im");
 * }</pre>
 *
 * <p>A real result is a column of the study's table. A complex one takes the columns NAME.re and
 * NAME.im. An entry of the S-matrix takes four, such as {@code s.2:TE10,1:TE10.re}, with the
 * endings .re, .im, .dB and .degrees. Columns whose names agree up to the first dot, such as {@code
 * power.reflected} and {@code power.transmitted}, share a plot.
 */
public final class Row {
  /** What a row stores beside its results. */
  private static final Set<String> HIDDEN =
      Set.of("case", "digests", "point", "warnings", "diagnostics", "shapes", "renamed");

  final JsonObject json;

  /** A Long, a Double or a text for each column. */
  final Map<String, Object> cells = new LinkedHashMap<>();

  Row(JsonObject json) {
    this.json = json;
    for (String name : json.keySet()) {
      if (!HIDDEN.contains(name) && !(name.equals("error") && failure().isPresent())) {
        flatten(name, json.get(name));
      }
    }
  }

  /** A row of one result. It throws as {@link #with(String, double)} does. */
  public static Row of(String name, double value) {
    return new Row(new JsonObject()).with(name, value);
  }

  /**
   * A row of S-parameters, which a study can interpolate and write as Touchstone.
   *
   * @throws BadInputException if the name of a channel has a comma
   * @throws NumericalException if an entry is not finite
   */
  public static Row of(ScatteringMatrix s) {
    if (s.channels().stream().anyMatch(channel -> channel.contains(","))) {
      throw new BadInputException("name the channels " + s.channels() + " without commas");
    }
    return new Row(Json.object("s", entries(s)));
  }

  /** The row of a point that could not be computed. A journal has it tried again. */
  public static Row failed(String reason) {
    return new Row(Json.object("error", reason)).withWarnings(List.of());
  }

  /**
   * The row that {@link #toJson} wrote, in this release or an earlier one.
   *
   * @throws BadInputException if the text is no JSON object, or an empty one
   */
  public static Row fromJson(String text) {
    JsonObject json = JsonValues.parse(text);
    if (json.isEmpty()) {
      throw new BadInputException("a stored row is damaged. Remove it, and it is computed again.");
    }
    return new Row(json);
  }

  /**
   * This row with one more result.
   *
   * @throws BadInputException if the name is one that rows use themselves: s, case, digests, point,
   *     warnings, diagnostics, shapes, renamed or interpolated
   * @throws NumericalException if the value is not finite
   */
  public Row with(String name, double value) {
    return result(name, value);
  }

  /** The same for a count. */
  public Row with(String name, long value) {
    return result(name, value);
  }

  /** The same for a complex number. */
  public Row with(String name, Complex value) {
    return result(name, value);
  }

  /** This row with more reasons to doubt it, such as the {@code diagnostics()} of a solution. */
  public Row withWarnings(Collection<Warning> warnings) {
    Set<Warning> all = new LinkedHashSet<>(diagnostics());
    all.addAll(warnings);
    return new Row(JsonValues.withWarnings(json.deepCopy(), all));
  }

  /**
   * This row with the effective index k/ω of each mode, under {@code modes.NAME.n_eff}. The study
   * follows the modes from point to point by their overlaps on the section, and keeps the name that
   * each has at the first point.
   */
  public Row withModes(Modes modes, Mesh section, double omega) {
    List<JsonObject> indices =
        modes.list().stream()
            .map(mode -> Json.object("name", mode.name(), "n_eff", mode.wavenumber().divide(omega)))
            .toList();
    return put("modes", indices).following("", modes, section);
  }

  /**
   * This row with the modes of a port, so that the study follows them in the S-matrix.
   *
   * @param end 1 for the inlet and 2 for the outlet, as in the channel "2:TE10"
   */
  public Row withPort(int end, Modes modes, Mesh section) {
    return following(end + ":", modes, section);
  }

  /** The number in a column, or NaN if this row has none there. */
  public double number(String column) {
    return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /**
   * The estimated absolute error of the number in a column, or NaN. It follows from the result
   * "error_estimate" for S, n_eff and the powers, or is the result "errors.NAME" for any NAME.
   */
  public double error(String column) {
    ErrorBars bars = new ErrorBars(json);
    if (cells.containsKey(ErrorBars.KEY + "." + column)) {
      return number(ErrorBars.KEY + "." + column);
    }
    String name = column.replaceFirst("\\.(re|im|dB|degrees)$", "");
    double size = name.equals(column) ? Math.abs(number(column)) : complex(name).abs();
    if (column.endsWith(".dB") || column.endsWith(".degrees")) {
      return column.endsWith(".dB") ? bars.decibels(size) : bars.degrees(size);
    }
    List<String> steps =
        List.of(name.replaceFirst("(?<=\\.[A-Za-z]{1,9})\\.\\d$", "").split("\\.", -1));
    return bars.of(steps.getFirst(), steps.getLast(), size);
  }

  /** The S-matrix, if the row has one. An entry that was not computed is 0. */
  public Optional<ScatteringMatrix> scattering() {
    List<String> channels =
        entryNames().stream().flatMap(name -> Stream.of(name.split(",", 2))).distinct().toList();
    return channels.isEmpty() ? Optional.empty() : Optional.of(scattering(channels));
  }

  /** Whether the row was interpolated between others, and not computed. */
  public boolean isInterpolated() {
    return json.has("interpolated");
  }

  /** Why the point could not be computed, if it could not. */
  public Optional<String> failure() {
    return JsonValues.failure(json);
  }

  /** The reasons to doubt the results. */
  public List<Warning> diagnostics() {
    return JsonValues.diagnostics(json);
  }

  /** The whole row as one line of JSON, in which a complex number is [re, im]. */
  public String toJson() {
    return JsonValues.line(json);
  }

  /** The columns and their values. */
  @Override
  public String toString() {
    return failure().map(reason -> "failed: " + reason).orElseGet(cells::toString);
  }

  /** The entries by the names "leaving,entering", column by column. */
  static Map<String, Complex> entries(ScatteringMatrix s) {
    Map<String, Complex> entries = new LinkedHashMap<>();
    for (String in : s.channels()) {
      s.channels().forEach(out -> entries.put(out + "," + in, s.get(out, in)));
    }
    return entries;
  }

  /** The entries of S that were computed. A guide with one port has only some columns. */
  Set<String> entryNames() {
    return json.get("s") instanceof JsonObject s ? s.keySet() : Set.of();
  }

  /** The complex result of a name; NaN if there is none. */
  Complex complex(String name) {
    return new Complex(number(name + ".re"), number(name + ".im"));
  }

  Complex entry(String out, String in) {
    String name = "s." + out + "," + in;
    return cells.containsKey(name + ".re") ? complex(name) : Complex.ZERO;
  }

  ScatteringMatrix scattering(List<String> channels) {
    Matrix matrix = new Matrix(channels.size(), channels.size());
    for (int j = 0; j < channels.size(); j++) {
      for (int i = 0; i < channels.size(); i++) {
        matrix.add(i, j, entry(channels.get(i), channels.get(j)));
      }
    }
    return new ScatteringMatrix(channels, matrix);
  }

  private Row result(String name, Object value) {
    if (HIDDEN.contains(name) || name.equals("s") || name.equals("interpolated")) {
      throw new BadInputException("rows use the name " + name + " themselves. Choose another.");
    }
    return put(name, value);
  }

  private Row following(String prefix, Modes modes, Mesh section) {
    Map<String, Object> shapes = new LinkedHashMap<>();
    if (json.get(ModeTracker.SHAPES) instanceof JsonObject earlier) {
      shapes.putAll(earlier.asMap());
    }
    shapes.putAll(ModeShapes.of(prefix, modes, section));
    return put(ModeTracker.SHAPES, shapes);
  }

  private Row put(String name, Object value) {
    JsonObject copy = json.deepCopy();
    copy.add(name, Json.of(name, value));
    return new Row(copy);
  }

  private void flatten(String name, JsonElement value) {
    if (JsonValues.isComplex(value)) {
      Complex number = JsonValues.complex(value);
      cells.put(name + ".re", number.getReal());
      cells.put(name + ".im", number.getImaginary());
      if (name.startsWith("s.") && number.abs() > 0) {
        cells.put(name + ".dB", 20 * Math.log10(number.abs()));
        cells.put(name + ".degrees", Math.toDegrees(number.getArgument()));
      }
    } else if (value instanceof JsonObject object) {
      object.asMap().forEach((key, item) -> flatten(name + "." + key, item));
    } else if (value instanceof JsonArray list) {
      for (int k = 0; k < list.size(); k++) {
        // A mode keeps its column when it changes rank.
        JsonElement item = list.get(k).deepCopy();
        JsonElement own = item instanceof JsonObject object ? object.remove("name") : null;
        flatten(name + "." + (own == null ? String.valueOf(k + 1) : own.getAsString()), item);
      }
    } else if (JsonValues.isInteger(value)) {
      cells.put(name, value.getAsLong());
    } else if (!value.isJsonNull()) {
      cells.put(name, JsonValues.isNumber(value) ? value.getAsDouble() : value.getAsString());
    }
  }
}
