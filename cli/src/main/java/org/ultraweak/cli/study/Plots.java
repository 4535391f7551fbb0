package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.job.Json;
import org.ultraweak.cli.run.Values;
import org.ultraweak.io.plot.LinePlot;

/** The quantities of a study that are worth showing, their plots and their log-log slopes. */
final class Plots {
  private static final int MOST_PLOTS = 12;
  private static final int MOST_CURVES = 15;

  /** A legend gives slopes only where a power law explains this share of each curve's variance. */
  private static final double STRAIGHT = 0.97;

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
  private record Quantity(String name, String label, List<String> columns) {}

  private record Curve(String name, String line, double[] x, double[] y) {}

  private final Grid grid;
  private final Table table;
  private final List<Quantity> quantities;

  Plots(Grid grid, Table table) {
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
            .sorted(Comparator.comparingInt(Plots::rank))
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

  /** The few columns that fit a terminal. */
  List<String> leadingColumns() {
    return quantities.stream()
        .filter(q -> !q.name.equals("s_phase"))
        .flatMap(q -> q.columns.stream().filter(c -> !c.equals("power.incident")).limit(4))
        .limit(6)
        .toList();
  }

  List<Exhibit> pictures(Axis axis) {
    return quantities.stream()
        .limit(MOST_PLOTS)
        .<Exhibit>map(q -> new Exhibit.Picture(q.name, () -> plot(q, axis)))
        .toList();
  }

  /** For each single positive quantity, the least-squares slope of log y against log x. */
  List<JsonObject> slopes(Axis axis) {
    List<JsonObject> slopes = new ArrayList<>();
    for (Quantity quantity : quantities) {
      if (quantity.columns.equals(List.of(quantity.name))
          && (axis.logarithmic() || !axis.isFrequency())) {
        for (Curve curve : curves(quantity, axis)) {
          double slope = fit(curve).getSlope();
          if (Double.isFinite(slope)) {
            JsonObject fit = Json.object("quantity", quantity.name, "against", axis.key());
            if (!curve.line.isEmpty()) {
              fit.addProperty("where", curve.line);
            }
            fit.addProperty("slope", Math.rint(1e12 * slope) / 1e12 + 0.0);
            slopes.add(fit);
          }
        }
      }
    }
    return slopes;
  }

  private LinePlot plot(Quantity quantity, Axis axis) {
    List<Curve> curves = curves(quantity, axis);
    String title =
        quantity.label
            + " against "
            + axis.key()
            + (curves.size() > MOST_CURVES
                ? " (" + MOST_CURVES + " of " + curves.size() + " curves)"
                : "");
    var range =
        curves.stream()
            .flatMapToDouble(c -> Arrays.stream(c.y))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean single = quantity.columns.equals(List.of(quantity.name));
    boolean logY =
        single
            && range.getMin() > 0
            && (axis.logarithmic() || range.getMax() > 50 * range.getMin());
    LinePlot plot = new LinePlot(title, axis.label(), quantity.label);
    if (axis.logarithmic()) {
      plot.logX();
    }
    if (logY) {
      plot.logY();
    }
    for (Curve curve : curves.subList(0, Math.min(curves.size(), MOST_CURVES))) {
      SimpleRegression fit = fit(curve);
      boolean straight =
          logY
              && axis.logarithmic()
              && curves.stream().allMatch(c -> !(fit(c).getRSquare() < STRAIGHT));
      double slope = straight ? fit.getSlope() : Double.NaN;
      String name =
          join(
              curve.name,
              Double.isFinite(slope)
                  ? "slope " + Values.show(Math.rint(100 * slope) / 100, 4)
                  : "");
      if (curve.x.length > 32) {
        plot.line(name, curve.x, curve.y);
      } else {
        plot.lineWithMarkers(name, curve.x, curve.y);
      }
    }
    return plot;
  }

  private List<Curve> curves(Quantity quantity, Axis axis) {
    List<Curve> curves = new ArrayList<>();
    for (String column : quantity.columns) {
      String part =
          column.replaceFirst("^[^.]*\\.?", "").replaceFirst("\\.(dB|degrees|n_eff(\\.re)?)$", "");
      for (int[] line : grid.lines(axis)) {
        // Interpolated rows lack most columns, and a curve is not broken for that.
        int[] points =
            IntStream.of(line)
                .filter(
                    p ->
                        Double.isFinite(table.number(p, column))
                            || Double.isNaN(table.number(p, "interpolation_error")))
                .toArray();
        double[] y = IntStream.of(points).mapToDouble(p -> table.number(p, column)).toArray();
        String where = grid.name(line, axis);
        if (Arrays.stream(y).anyMatch(Double::isFinite)) {
          curves.add(new Curve(join(part, where), where, grid.numbers(points, axis), y));
        }
      }
    }
    return curves;
  }

  private static SimpleRegression fit(Curve curve) {
    SimpleRegression fit = new SimpleRegression();
    for (int k = 0; k < curve.x.length; k++) {
      if (curve.x[k] > 0 && curve.y[k] > 0) {
        fit.addData(Math.log(curve.x[k]), Math.log(curve.y[k]));
      }
    }
    return fit;
  }

  private static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
  }
}
