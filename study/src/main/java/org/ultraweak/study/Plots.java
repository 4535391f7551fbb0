package org.ultraweak.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ultraweak.io.LinePlot;
import org.ultraweak.io.svg.NamedCurve;
import org.ultraweak.io.text.Digits;
import org.ultraweak.study.Quantities.Quantity;

/** Draws a quantity along some sweeps. */
final class Plots {
  private static final int MOST_CURVES = 15;

  /** A legend gives slopes only where a power law explains this share of each curve's variance. */
  private static final double STRAIGHT = 0.97;

  /** A curve with its estimated error, which is NaN where it is not known. */
  private record Measured(NamedCurve curve, double[] error) {}

  private Plots() {}

  static LinePlot of(Quantity quantity, Axis axis, List<Sweep> sweeps) {
    List<Measured> measured = curves(quantity, sweeps);
    List<NamedCurve> curves = measured.stream().map(Measured::curve).toList();
    String some = " (" + MOST_CURVES + " of " + curves.size() + " curves)";
    String title =
        quantity.label() + " against " + axis.name() + (curves.size() > MOST_CURVES ? some : "");
    var range =
        curves.stream()
            .flatMapToDouble(c -> Arrays.stream(c.y()))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean logY =
        quantity.isSingle()
            && range.getMin() > 0
            && (axis.logarithmic || range.getMax() > 50 * range.getMin());
    boolean straight =
        logY
            && axis.logarithmic
            && curves.stream().noneMatch(c -> PowerLaw.fit(c.x(), c.y()).rSquared() < STRAIGHT);
    LinePlot plot = new LinePlot(title, axis.label(), quantity.label());
    if (axis.logarithmic) {
      plot.logX();
    }
    if (logY) {
      plot.logY();
    }
    for (Measured shown : measured.subList(0, Math.min(curves.size(), MOST_CURVES))) {
      NamedCurve curve = shown.curve;
      double slope = Math.rint(100 * PowerLaw.fit(curve.x(), curve.y()).exponent()) / 100;
      String name =
          join(
              curve.name(),
              straight && Double.isFinite(slope) ? "slope " + Digits.of(slope, 4) : "");
      if (curve.x().length > 32) {
        plot.line(name, curve.x(), curve.y());
      } else {
        plot.lineWithMarkers(name, curve.x(), curve.y());
      }
      if (Arrays.stream(shown.error).anyMatch(Double::isFinite)) {
        plot.band(curve.x(), bound(quantity, shown, -1), bound(quantity, shown, 1));
      }
    }
    return plot;
  }

  /**
   * The lower (−1) or the upper (1) bound. In decibels it is that of the amplitude or the power.
   */
  private static double[] bound(Quantity quantity, Measured shown, int side) {
    int sense =
        quantity.name().equals("s_magnitude")
            ? 1
            : quantity.name().equals("transmission_loss_db") ? -1 : 0;
    double[] bound = new double[shown.error.length];
    Arrays.setAll(
        bound,
        k -> {
          double step = side * shown.error[k];
          return shown.curve.y()[k]
              + (sense == 0
                  ? step
                  : sense * 20 * Math.log10(Math.max(0, 1 + sense * step * Math.log(10) / 20)));
        });
    return bound;
  }

  private static List<Measured> curves(Quantity quantity, List<Sweep> sweeps) {
    List<Measured> curves = new ArrayList<>();
    for (String column : quantity.columns()) {
      String part =
          column.replaceFirst("^[^.]*\\.?", "").replaceFirst("\\.(dB|degrees|n_eff(\\.re)?)$", "");
      for (Sweep whole : sweeps) {
        // Interpolated rows lack most columns, and a curve is not broken for that.
        Sweep sweep = whole.filter(r -> Double.isFinite(r.number(column)) || !r.isInterpolated());
        double[] y = sweep.column(column);
        if (Arrays.stream(y).anyMatch(Double::isFinite)) {
          curves.add(
              new Measured(
                  new NamedCurve(join(part, sweep.name()), sweep.x(), y),
                  sweep.rows().values().stream().mapToDouble(row -> row.error(column)).toArray()));
        }
      }
    }
    return curves;
  }

  static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + ", " + second;
  }
}
