package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.study.Quantities.Quantity;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.json.Json;

/** The plots and the log-log slopes of a study's quantities. */
final class Plots {
  private static final int MOST_PLOTS = 12;
  private static final int MOST_CURVES = 15;

  /** A legend gives slopes only where a power law explains this share of each curve's variance. */
  private static final double STRAIGHT = 0.97;

  private record Curve(String name, String line, double[] x, double[] y) {}

  private final Grid grid;
  private final Table table;
  private final List<Quantity> quantities;

  Plots(Grid grid, Table table, Quantities quantities) {
    this.grid = grid;
    this.table = table;
    this.quantities = quantities.all();
  }

  List<Exhibit> pictures(Axis axis) {
    return quantities.stream()
        .limit(MOST_PLOTS)
        .<Exhibit>map(q -> new Exhibit.Picture(q.name(), () -> plot(q, axis)))
        .toList();
  }

  /** For each single positive quantity, the least-squares slope of log y against log x. */
  List<JsonObject> slopes(Axis axis) {
    List<JsonObject> slopes = new ArrayList<>();
    for (Quantity quantity : quantities) {
      if (quantity.isSingle() && (axis.logarithmic() || !axis.isFrequency())) {
        for (Curve curve : curves(quantity, axis)) {
          double slope = fit(curve).getSlope();
          if (Double.isFinite(slope)) {
            JsonObject fit = Json.object("quantity", quantity.name(), "against", axis.key());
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
        quantity.label()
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
    boolean single = quantity.isSingle();
    boolean logY =
        single
            && range.getMin() > 0
            && (axis.logarithmic() || range.getMax() > 50 * range.getMin());
    LinePlot plot = new LinePlot(title, axis.label(), quantity.label());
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
              Double.isFinite(slope) ? "slope " + Digits.of(Math.rint(100 * slope) / 100, 4) : "");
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
    for (String column : quantity.columns()) {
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
