package org.ultraweak.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.io.LinePlot;
import org.ultraweak.study.modes.ModeTracker;

/**
 * The rows of a {@link Study}, and the tables, fits and plots that follow from them.
 *
 * <pre>{@code
 * StudyResult result =
 *     Study.over(Axis.of("order", 1, 2), Axis.logarithmic("cells", 2, 32, 5))
 *         .run((p, solver) -> Row.of("error", Math.pow(p.number("cells"), -p.number("order"))));
 * result.table().writeCsv(Path.of("study.csv"));
 * for (Sweep sweep : result.sweeps("cells")) {
 *   System.out.println(sweep.name() + ": " + sweep.fit("error").exponent());
 * }
 * }</pre>
 */
public final class StudyResult {
  private final Grid grid;
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final List<Warning> storeWarnings;
  private @Nullable Quantities quantities;

  StudyResult(Grid grid, Map<Integer, Row> found, List<Warning> storeWarnings) {
    this.grid = grid;
    this.storeWarnings = storeWarnings;
    Map<Integer, JsonObject> followed = new HashMap<>();
    found.forEach((point, row) -> followed.put(point, row.json));
    ModeTracker.follow(grid.predecessors(), followed);
    followed.forEach((point, json) -> rows.put(point, new Row(json)));
    if (rows.values().stream().anyMatch(Row::isInterpolated)) {
      grid.axes().stream()
          .filter(Axis::isFrequency)
          .findFirst()
          .ifPresent(axis -> change(axis, (line, _) -> ResultsOfS.atPorts(line)));
    }
  }

  private StudyResult(StudyResult other) {
    grid = other.grid;
    storeWarnings = other.storeWarnings;
    rows.putAll(other.rows);
  }

  /**
   * The same with the {@linkplain Sweep#groupDelay group delay} of each entry of S along an axis,
   * in columns such as {@code group_delay.2:TE10,1:TE10}.
   *
   * @param hertz the frequency of a point; NaN to leave its sweep as it is
   * @throws BadInputException if no axis of numbers has the name
   */
  public StudyResult withGroupDelay(String axis, ToDoubleFunction<GridPoint> hertz) {
    StudyResult more = new StudyResult(this);
    more.change(
        grid.numericAxis(axis),
        (line, points) ->
            ResultsOfS.withGroupDelay(line, points.stream().mapToDouble(hertz).toArray()));
    return more;
  }

  /** The row of each point, the last axis changing fastest. */
  public Map<GridPoint, Row> rows() {
    Map<GridPoint, Row> all = new LinkedHashMap<>();
    rows.forEach((point, row) -> all.put(grid.point(point), row));
    return all;
  }

  /** Says how many points failed or gave warnings, with the reason at the first of each. */
  public List<Warning> diagnostics() {
    List<Warning> warnings = new ArrayList<>(Sweep.diagnostics(rows()));
    warnings.addAll(storeWarnings);
    return warnings;
  }

  /**
   * The rows along an axis: one sweep for each combination of the other axes' values.
   *
   * @throws BadInputException if no axis of numbers has the name
   */
  public List<Sweep> sweeps(String axis) {
    Axis along = grid.numericAxis(axis);
    List<Sweep> sweeps = new ArrayList<>();
    for (int[] line : grid.lines(along)) {
      Map<GridPoint, Row> some = new LinkedHashMap<>();
      IntStream.of(line)
          .filter(rows::containsKey)
          .forEach(p -> some.put(grid.point(p), rows.get(p)));
      sweeps.add(new Sweep(along, grid.name(line, along), some));
    }
    return sweeps;
  }

  /**
   * The axis that is best to plot against: a frequency with more than four values, or else the last
   * of the longest axes of numbers. There is none if no number varies.
   */
  public Optional<String> abscissa() {
    return grid.abscissa().map(Axis::name);
  }

  /**
   * The quantities that are worth a plot, the most telling first. Most constants are left out. S
   * gives "s_magnitude" and "s_phase", and modes give "n_eff".
   */
  public List<String> quantities() {
    return shown().names();
  }

  /**
   * A quantity against an axis, with a curve for each sweep and column, and at most 15. The scales
   * are logarithmic where that suits the values. If all curves are nearly straight on two such
   * scales, the legend gives their slopes.
   *
   * @param quantity one of {@link #quantities}, or any column
   * @throws BadInputException if the quantity or the axis is unknown
   */
  public LinePlot plot(String quantity, String axis) {
    return Plots.of(shown().named(quantity), grid.numericAxis(axis), sweeps(axis));
  }

  /**
   * The {@linkplain Sweep#fit fitted exponent} of each real quantity in each sweep along an axis.
   * The columns are quantity, against, where and slope. An evenly spaced frequency gives no rows.
   *
   * @throws BadInputException if no axis of numbers has the name
   */
  public DataTable exponents(String axis) {
    DataTable table = new DataTable("exponents", "quantity", "against", "where", "slope");
    Axis along = grid.numericAxis(axis);
    List<Sweep> sweeps = along.logarithmic || !along.isFrequency() ? sweeps(axis) : List.of();
    for (String name : quantities()) {
      for (Sweep sweep : shown().named(name).isSingle() ? sweeps : List.<Sweep>of()) {
        double slope = PowerLaw.fit(sweep.x(), sweep.column(name)).exponent();
        if (Double.isFinite(slope)) {
          table.add(name, axis, sweep.name(), Math.rint(1e12 * slope) / 1e12 + 0.0);
        }
      }
    }
    return table;
  }

  /**
   * Every value of every row. The axes come first, and the warnings and the reason of a failure
   * last. That reason stands under "error", or under "failure" if a result has that name.
   */
  public DataTable table() {
    List<String> columns = Quantities.columns(rows.values());
    return table(
        "study",
        columns,
        List.of("warnings", columns.contains("error") ? "failure" : "error"),
        row ->
            List.of(String.join(" ", Warning.texts(row.diagnostics())), row.failure().orElse("")));
  }

  /** The axes, at most six leading columns, and a note on the rows that need one. */
  public DataTable summary() {
    boolean notes = rows.values().stream().anyMatch(row -> !note(row).isEmpty());
    return table(
        "runs",
        shown().leadingColumns(),
        notes ? List.of("note") : List.of(),
        row -> notes ? List.of(note(row)) : List.of());
  }

  /** The summary and the warnings, as text. */
  @Override
  public String toString() {
    return summary()
        + diagnostics().stream()
            .map(w -> "warning: " + w.text() + "\n")
            .collect(Collectors.joining());
  }

  /** Replaces the rows of each sweep along an axis. */
  private void change(Axis along, BiFunction<List<Row>, List<GridPoint>, List<Row>> change) {
    for (int[] line : grid.lines(along)) {
      List<Integer> points = IntStream.of(line).filter(rows::containsKey).boxed().toList();
      List<Row> changed =
          change.apply(
              points.stream().map(p -> Objects.requireNonNull(rows.get(p))).toList(),
              points.stream().map(grid::point).toList());
      IntStream.range(0, points.size()).forEach(k -> rows.put(points.get(k), changed.get(k)));
    }
  }

  private DataTable table(
      String name, List<String> columns, List<String> last, Function<Row, List<String>> remarks) {
    List<String> header = new ArrayList<>(grid.axes().stream().map(Axis::label).toList());
    Stream.concat(columns.stream(), last.stream())
        .forEach(column -> header.add(header.contains(column) ? "result." + column : column));
    DataTable table = new DataTable(name, header.toArray(String[]::new));
    rows.forEach((point, row) -> {
      List<Object> cells = new ArrayList<>();
      grid.axes().forEach(axis -> cells.add(axis.cell(grid.index(point, axis))));
      columns.forEach(column -> cells.add(row.cells.getOrDefault(column, "")));
      cells.addAll(remarks.apply(row));
      table.add(cells.toArray());
    });
    return table;
  }

  private static String note(Row row) {
    String doubt = row.diagnostics().isEmpty() ? "" : "doubtful";
    return row.failure()
        .map(reason -> "failed: " + reason)
        .orElse(Plots.join(row.isInterpolated() ? "interpolated" : "", doubt));
  }

  private synchronized Quantities shown() {
    if (quantities == null) {
      quantities = new Quantities(grid.axes(), rows.values());
    }
    return quantities;
  }
}
