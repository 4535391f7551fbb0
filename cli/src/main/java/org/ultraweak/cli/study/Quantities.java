package org.ultraweak.cli.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a study that are worth showing, grouped by plot, the most telling first. */
final class Quantities {
  private static final List<String> FIRST =
      List.of(
          "relative_error",
          "alpha",
          "gamma",
          "s_magnitude",
          "n_eff",
          "efficiency",
          "power",
          "residual",
          "s_phase");
  private static final List<String> FINDINGS = List.of("alpha", "gamma", "n_eff", "efficiency");
  private static final Pattern ENTRY = Pattern.compile("s\\.(.+),(.+)\\.\\w+");
  private static final List<String> LAST = List.of("unknowns", "seconds");

  /** Columns that share a plot. */
  record Quantity(String name, String label, List<String> columns) {
    boolean isSingle() {
      return columns.equals(List.of(name));
    }
  }

  private final Grid grid;
  private final Table table;
  private final List<Quantity> quantities;

  Quantities(Grid grid, Table table) {
    this.grid = grid;
    this.table = table;
    Map<String, Quantity> found = new LinkedHashMap<>();
    for (String column : table.columns()) {
      Quantity kind = classify(column);

      boolean varied =
          grid.axes().stream()
              .anyMatch(axis -> axis.key().equals(column) || axis.key().endsWith("." + column));
      if (!kind.name.isEmpty() && !varied && distinctValues(column) > 0 && !isReciprocal(column)) {
        found.computeIfAbsent(kind.name, name -> kind).columns.add(column);
      }
    }
    // A constant is worth a plot only where it is itself the finding.
    quantities =
        found.values().stream()
            .filter(
                q ->
                    q.columns.stream().anyMatch(c -> distinctValues(c) > 1)
                        || FINDINGS.contains(q.name)
                        || (grid.size() == 1 && FIRST.contains(q.name)))
            .sorted(Comparator.comparingInt(Quantities::rank))
            .toList();
  }

  private long distinctValues(String column) {
    return IntStream.range(0, grid.size())
        .mapToDouble(p -> table.number(p, column))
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
    String own = "s." + entry.group(1) + "," + entry.group(2);
    String mirror = "s." + entry.group(2) + "," + entry.group(1);
    return IntStream.range(0, grid.size())
        .filter(p -> Double.isFinite(table.number(p, column)))
        .allMatch(
            p ->
                Stream.of(".re", ".im")
                    .allMatch(
                        part ->
                            Math.abs(table.number(p, own + part) - table.number(p, mirror + part))
                                < 1e-4));
  }

  private static Quantity classify(String column) {
    String group = column.contains(".") ? column.substring(0, column.indexOf('.')) : column;
    String name =
        switch (group) {
          case "s" ->
              column.endsWith(".dB") ? "s_magnitude" : column.endsWith(".degrees") ? "s_phase" : "";
          case "modes" -> column.endsWith(".n_eff.re") || column.endsWith(".n_eff") ? "n_eff" : "";
          case "interpolation_error" -> "";
          default -> group;
        };
    String label =
        switch (name) {
          case "s_magnitude" -> "|S| (dB)";
          case "s_phase" -> "phase of S (degrees)";
          case "n_eff" -> "Re n_eff";
          case "seconds" -> "time (s)";
          default -> name.replace('_', ' ');
        };
    return new Quantity(name, label, new ArrayList<>());
  }

  private static int rank(Quantity quantity) {
    return FIRST.contains(quantity.name)
        ? FIRST.indexOf(quantity.name)
        : FIRST.size() + 1 + LAST.indexOf(quantity.name);
  }

  List<Quantity> all() {
    return quantities;
  }

  /** The few columns that fit a terminal. */
  List<String> leadingColumns() {
    return quantities.stream()
        .filter(q -> !q.name.equals("s_phase"))
        .flatMap(q -> q.columns.stream().filter(c -> !c.equals("power.incident")).limit(4))
        .limit(6)
        .toList();
  }
}
