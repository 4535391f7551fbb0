package org.ultraweak.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.study.modes.ModeTracker;

/** The columns of a study that are worth showing, grouped by plot, the most telling first. */
final class Quantities {
  private static final List<String> FIRST =
      List.of(
          "relative_error",
          "alpha",
          "gamma",
          "transmission_loss_db",
          "s_magnitude",
          "n_eff",
          "efficiency",
          "power",
          "s_phase",
          "group_delay",
          "input_impedance",
          "error_estimate");
  private static final List<String> FINDINGS = List.of("alpha", "gamma", "n_eff", "efficiency");
  private static final Pattern ENTRY =
      Pattern.compile("(?:s|group_delay)\\.(.+),([^.]+)(?:\\.\\w+)?");
  private static final List<String> LAST = List.of("residual", "unknowns", "seconds");

  /** Columns that share a plot. */
  record Quantity(String name, String label, List<String> columns) {
    boolean isSingle() {
      return columns.equals(List.of(name));
    }
  }

  private final Collection<Row> rows;
  private final Map<String, Quantity> groups = new LinkedHashMap<>();
  private final List<Quantity> quantities;

  Quantities(List<Axis> axes, Collection<Row> rows) {
    this.rows = rows;
    for (String column : columns(rows)) {
      Quantity kind = classify(column, axes.stream().anyMatch(a -> a.name().equals("frequency")));
      boolean varied =
          axes.stream().anyMatch(a -> a.name().equals(column) || a.name().endsWith("." + column));
      if (!kind.name.isEmpty() && !varied && distinctValues(column) > 0 && !isReciprocal(column)) {
        groups.computeIfAbsent(kind.name, name -> kind).columns.add(column);
      }
    }
    // A constant is worth a plot only where it is itself the finding.
    quantities =
        groups.values().stream()
            .filter(q ->
                q.columns.stream().anyMatch(c -> distinctValues(c) > 1)
                    || FINDINGS.contains(q.name)
                    || (rows.size() == 1 && FIRST.contains(q.name)))
            .sorted(Comparator.comparingInt(Quantities::rank))
            .toList();
  }

  static List<String> columns(Collection<Row> rows) {
    return rows.stream().flatMap(row -> row.cells.keySet().stream()).distinct().toList();
  }

  static BadInputException unknown(String name, List<String> columns) {
    return new BadInputException("no row has a result " + name + "; the columns are " + columns);
  }

  /** A group of columns, or else a single one. */
  Quantity named(String name) {
    if (!groups.containsKey(name) && distinctValues(name) == 0) {
      throw unknown(name, columns(rows));
    }
    return groups.getOrDefault(name, new Quantity(name, name, List.of(name)));
  }

  private long distinctValues(String column) {
    return rows.stream()
        .mapToDouble(row -> row.number(column))
        .filter(Double::isFinite)
        .distinct()
        .limit(2)
        .count();
  }

  /** Whether the column is of an entry of S above the diagonal that would hide its mirror image. */
  private boolean isReciprocal(String column) {
    Matcher entry = ENTRY.matcher(column);
    if (!entry.matches() || entry.group(1).compareTo(entry.group(2)) >= 0) {
      return false;
    }
    String out = entry.group(1);
    String in = entry.group(2);
    return rows.stream()
        .filter(row -> Double.isFinite(row.number(column)))
        .allMatch(row ->
            row.entryNames().contains(in + "," + out)
                && Complex.equals(row.entry(out, in), row.entry(in, out), 1e-4));
  }

  private static Quantity classify(String column, boolean inHertz) {
    String group = column.contains(".") ? column.substring(0, column.indexOf('.')) : column;
    String name =
        switch (group) {
          case "s" ->
              column.endsWith(".dB") ? "s_magnitude" : column.endsWith(".degrees") ? "s_phase" : "";
          case "modes" -> column.endsWith(".n_eff.re") || column.endsWith(".n_eff") ? "n_eff" : "";
          case "interpolation_error", "estimated_error", "errors" -> "";
          case "group_delay" -> isReflection(column) ? "" : group;
          default -> group;
        };
    String label =
        switch (name) {
          case "s_magnitude" -> "|S| (dB)";
          case "s_phase" -> "phase of S (degrees)";
          case "n_eff" -> "Re n_eff";
          case "seconds" -> "time (s)";
          case "group_delay" -> inHertz ? "group delay (s)" : "group delay";
          case "transmission_loss_db" -> "transmission loss (dB)";
          case "line_impedance" -> "line impedance (Ω)";
          default -> name.replace('_', ' ');
        };
    return new Quantity(name, label, new ArrayList<>());
  }

  /** Whether a column is of an entry of S between two channels of one port. */
  private static boolean isReflection(String column) {
    Matcher entry = ENTRY.matcher(column);
    return entry.matches()
        && ModeTracker.end(entry.group(1)).equals(ModeTracker.end(entry.group(2)));
  }

  private static int rank(Quantity quantity) {
    return FIRST.contains(quantity.name)
        ? FIRST.indexOf(quantity.name)
        : FIRST.size() + 1 + LAST.indexOf(quantity.name);
  }

  List<String> names() {
    return quantities.stream().map(Quantity::name).toList();
  }

  /** The few columns that fit a terminal. */
  List<String> leadingColumns() {
    List<String> error =
        groups.containsKey("error_estimate") ? List.of("error_estimate") : List.of();
    Stream<String> answers =
        quantities.stream()
            .filter(q -> !List.of("s_phase", "group_delay", "error_estimate").contains(q.name))
            .flatMap(q -> q.columns.stream().filter(c -> !c.equals("power.incident")).limit(4))
            .limit(6 - error.size());
    return Stream.concat(answers, error.stream())
        .sorted(Comparator.comparing(LAST::contains))
        .toList();
  }
}
