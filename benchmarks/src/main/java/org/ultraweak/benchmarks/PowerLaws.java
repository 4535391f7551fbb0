package org.ultraweak.benchmarks;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ultraweak.io.LinePlot;

/** A log-log plot whose curves are labelled with their least-squares exponents. */
final class PowerLaws {
  final String name;
  final LinePlot plot;
  final Table exponents;

  PowerLaws(String name, String title, String against, String quantity) {
    this.name = name;
    plot = new LinePlot(title, against, quantity).logX().logY();
    exponents =
        new Table(name + "-exponents", "curve", "exponent of " + quantity + " against " + against);
  }

  /** Adds a curve, unless it was not measured. */
  void add(String curve, List<? extends Number> x, List<? extends Number> y) {
    double[] xs = x.stream().mapToDouble(Number::doubleValue).toArray();
    double[] ys = y.stream().mapToDouble(Number::doubleValue).toArray();
    double exponent = exponent(xs, ys);
    if (Double.isFinite(exponent)) {
      plot.lineWithMarkers(
          String.format(Locale.ROOT, "%s, exponent %.2f", curve, exponent), xs, ys);
      exponents.add(curve, exponent);
    }
  }

  static double exponent(double[] x, double[] y) {
    var fit = new SimpleRegression();
    for (int k = 0; k < x.length; k++) {
      fit.addData(Math.log(x[k]), Math.log(y[k]));
    }
    return fit.getSlope();
  }
}
