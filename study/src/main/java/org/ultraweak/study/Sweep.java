package org.ultraweak.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.Touchstone;
import org.ultraweak.io.formula.Dimension;
import org.ultraweak.io.formula.Unit;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.modes.ModeTracker;

/**
 * The rows along one axis in rising order, while any other axes stand still. {@link #of} computes a
 * frequency sweep, and {@link StudyResult#sweeps} cuts a study into sweeps.
 *
 * <pre>{@code
 * Sweep sweep =
 *     Sweep.of(8e9, 12e9, 201, hertz -> {
 *       Matrix s = new Matrix(1, 1);
 *       s.add(0, 0, new Complex(0, -2 * Math.PI * hertz * 1e-10).exp()); // a delay of 0.1 ns
 *       return new ScatteringMatrix(List.of("1:TEM"), s);
 *     });
 * sweep.touchstone().write(Path.of("results"), "delay");
 * sweep.plot("s_phase").write(Path.of("results", "delay.svg"));
 * }</pre>
 */
public final class Sweep {
  private final Axis axis;
  private final String name;
  private final Map<GridPoint, Row> rows;

  Sweep(Axis axis, String name, Map<GridPoint, Row> rows) {
    this.axis = axis;
    this.name = name;
    this.rows = Collections.unmodifiableMap(rows);
  }

  /**
   * The S-matrix at evenly spaced frequencies, of which only some are solved. The axis is called
   * "frequency". For a journal, a cluster, more axes or the warnings of each solve, use {@link
   * Study#interpolate(String)}.
   *
   * <p>All entries of S are fitted by rational functions with one denominator. Each round solves
   * two more frequencies, until four in a row were predicted to 1e-6. Every frequency is solved if
   * there are fewer than 16, if the set of channels changes, or if 120 give no fit. A resonance so
   * narrow that it changes no solved S-matrix by 1e-6 can be missed.
   *
   * @param from the first frequency in hertz
   * @param to the last frequency in hertz
   * @param count the number of frequencies
   * @param scattering solves at a frequency in hertz. It is called from this thread, one frequency
   *     at a time, and whatever it throws passes on.
   * @throws BadInputException if the range is one that {@link Axis#linear} refuses
   */
  public static Sweep of(
      double from, double to, int count, DoubleFunction<ScatteringMatrix> scattering) {
    return Study.over(Axis.linear("frequency", from, to, count).withUnit("Hz"))
        .threads(1)
        .interpolate("frequency")
        .runUntilFailure((point, solver) -> Row.of(scattering.apply(point.number("frequency"))))
        .sweeps("frequency")
        .get(0);
  }

  /** The values of the other axes, as in "order = 3", or an empty text if there are none. */
  public String name() {
    return name;
  }

  /** The row of each point, in rising order. */
  public Map<GridPoint, Row> rows() {
    return rows;
  }

  /** Says how many points failed or gave warnings, with the reason at the first of each. */
  public List<Warning> diagnostics() {
    return diagnostics(rows);
  }

  /** The numbers of the axis, in its unit. */
  public double[] x() {
    return rows.keySet().stream().mapToDouble(point -> point.number(axis.name())).toArray();
  }

  /**
   * The numbers of a column, with NaN where a row has none.
   *
   * @throws BadInputException if there are results, but none with this name
   */
  public double[] y(String column) {
    List<String> columns = Quantities.columns(rows.values());
    if (!columns.isEmpty() && !columns.contains(column)) {
      throw Quantities.unknown(column, columns);
    }
    return column(column);
  }

  /** The rows that pass a test, such as those in the range where a power law holds. */
  public Sweep filter(Predicate<Row> test) {
    Map<GridPoint, Row> some = new LinkedHashMap<>(rows);
    some.values().removeIf(test.negate());
    return new Sweep(axis, name, some);
  }

  /** The power law that fits a column best. It throws as {@link #y} does. */
  public PowerLaw fit(String column) {
    return PowerLaw.fit(x(), y(column));
  }

  /**
   * The table of the axis, a column, and the rate log(y₂/y₁) / log(x₂/x₁) from each row to the
   * next. It throws as {@link #y} does.
   */
  public DataTable convergence(String column) {
    DataTable table = new DataTable("convergence", axis.label(), column, "rate");
    double[] x = x();
    double[] y = y(column);
    for (int k = 0; k < x.length; k++) {
      double rate = k == 0 ? Double.NaN : Math.log(y[k] / y[k - 1]) / Math.log(x[k] / x[k - 1]);
      table.add(x[k], y[k], rate);
    }
    return table;
  }

  /**
   * A plot as {@link StudyResult#plot} draws it.
   *
   * @param quantity a column, or a group of them such as "s_magnitude" or "s_phase"
   * @throws BadInputException if the quantity is unknown
   */
  public LinePlot plot(String quantity) {
    return Plots.of(
        new Quantities(List.of(axis), rows.values()).named(quantity), axis, List.of(this));
  }

  /**
   * The S-matrices as a Touchstone file, with a port for each channel by which something enters.
   * Frequencies that failed are left out, and the entries of a mode are 0 where it is cut off.
   * Comments in the file say so.
   *
   * @throws BadInputException if no row has an S-matrix, or the axis has no unit such as "GHz"
   */
  public Touchstone touchstone() {
    double unit = hertzPerUnit();
    return touchstone(x -> x * unit);
  }

  /**
   * The group delay −dφ/dω of an entry of S in seconds, from its phase at five neighbouring
   * frequencies. It is NaN where the entry is below 1e-6, where its phase turns by more than 90°
   * between two frequencies, or where three of them give a delay that differs by 3%. The sweep must
   * be fine enough that no whole turn passes unseen.
   *
   * @throws BadInputException if the axis has no unit such as "GHz"
   */
  public double[] groupDelay(String leaving, String entering) {
    double unit = hertzPerUnit();
    return GroupDelay.of(
        List.copyOf(rows.values()),
        Arrays.stream(x()).map(x -> x * unit).toArray(),
        leaving,
        entering);
  }

  /**
   * The same along any axis.
   *
   * @param hertz gives the frequency for a number of the axis
   * @param comments for the head of the file
   * @throws BadInputException if no row has an S-matrix
   */
  public Touchstone touchstone(DoubleUnaryOperator hertz, String... comments) {
    Sweep solved = filter(row -> row.scattering().isPresent());
    double[] x = solved.x();
    List<Row> all = List.copyOf(solved.rows.values());
    Map<Double, Row> byHertz = new TreeMap<>();
    for (int k = 0; k < x.length; k++) {
      byHertz.put(Double.valueOf(Digits.of(hertz.applyAsDouble(x[k]), 14)), all.get(k));
    }
    List<String> channels =
        byHertz.values().stream()
            .flatMap(row -> row.scattering().orElseThrow().channels().stream())
            .distinct()
            .sorted(Comparator.comparing(ModeTracker::end))
            .toList();
    // An open guide is solved for its launched modes alone, and the others would only add zeros.
    List<String> entering =
        channels.stream()
            .filter(c -> all.stream().anyMatch(row -> row.entryNames().contains(c + "," + c)))
            .toList();
    List<String> ports = ends(entering).equals(ends(channels)) ? entering : channels;
    Touchstone file = new Touchstone(ports);
    Stream.of(comments).forEach(file::comment);
    byHertz.forEach((frequency, row) -> {
      file.add(frequency, row::entry);
      ports.forEach(port ->
          ResultsOfS.lineImpedance(row, port)
              .ifPresent(ohms -> file.impedance(frequency, port, ohms)));
    });
    if (all.stream().anyMatch(row -> !row.entryNames().containsAll(entries(ports)))) {
      file.comment(
          "An entry of exactly 0 was not computed: its mode is cut off there, or its end is no port.");
    }
    long interpolated = all.stream().filter(Row::isInterpolated).count();
    if (interpolated > 0) {
      file.comment(interpolated + " of " + all.size() + " frequencies are interpolated.");
    }
    if (all.size() < rows.size()) {
      file.comment(
          (rows.size() - all.size()) + " of " + rows.size() + " frequencies gave no S-matrix.");
    }
    return file;
  }

  private double hertzPerUnit() {
    Unit unit = Unit.named(axis.unit).orElse(null);
    if (unit == null || !unit.dimension().equals(Dimension.FREQUENCY)) {
      throw new BadInputException(
          axis.label() + " has no unit of frequency. Give it one, or say how it turns into hertz.");
    }
    return unit.size();
  }

  private static List<?> ends(List<String> channels) {
    return channels.stream().map(ModeTracker::end).distinct().toList();
  }

  private static List<String> entries(List<String> ports) {
    return ports.stream().flatMap(out -> ports.stream().map(in -> out + "," + in)).toList();
  }

  double[] column(String column) {
    return rows.values().stream().mapToDouble(row -> row.number(column)).toArray();
  }

  static List<Warning> diagnostics(Map<GridPoint, Row> rows) {
    Function<Row, String> doubts = row -> String.join(" ", Warning.texts(row.diagnostics()));
    return Stream.concat(
            count(rows, "points-failed", "failed", row -> row.failure().orElse("")),
            count(rows, "points-doubtful", "gave warnings", doubts))
        .toList();
  }

  /** One warning for all rows that have a reason, or none. */
  private static Stream<Warning> count(
      Map<GridPoint, Row> rows, String code, String what, Function<Row, String> reason) {
    var some = rows.entrySet().stream().filter(e -> !reason.apply(e.getValue()).isEmpty()).toList();
    String text = "%d of %d points " + what + ". At %s: %s";
    return some.stream()
        .limit(1)
        .map(e ->
            Warning.of(
                code, text, "", some.size(), rows.size(), e.getKey(), reason.apply(e.getValue())));
  }
}
