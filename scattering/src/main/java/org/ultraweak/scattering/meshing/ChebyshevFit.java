package org.ultraweak.scattering.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/** Fits arcs to a parametrised curve by Chebyshev interpolation, and finds its kinks and jumps. */
final class ChebyshevFit {
  private static final int DEGREE = 16;
  private static final int CHECKS = 5000;
  private static final int MOST_FITS = 20_000;

  private final DoubleFunction<double[]> curve;
  private final double range;
  private final double tolerance;
  private int fits;

  private ChebyshevFit(DoubleFunction<double[]> curve, double range) {
    this.curve = curve;
    this.range = range;
    double size = 0;
    for (int k = 0; k < 97; k++) {
      double[] point = point((k + 0.5) / 97 * range);
      size = Math.max(size, Math.hypot(point[0], point[1]));
    }
    tolerance = 1e-12 * size;
  }

  /** Arcs that follow the curve over [0, range], with gaps where it has a kink or a jump. */
  static List<Arc> of(DoubleFunction<double[]> curve, double range) {
    return new ChebyshevFit(curve, range).between(0, range);
  }

  private List<Arc> between(double from, double to) {
    List<Arc> arcs = new ArrayList<>();
    double[] rough = to - from < 1e-9 * range ? null : bisect(from, to, arcs);
    if (rough != null) {
      // Start again on each side, so that no run of ever smaller arcs leads up to the break.
      arcs = between(from, rough[0]);
      arcs.addAll(between(rough[1], to));
    }
    return arcs;
  }

  /** Adds arcs until it meets a break, and then returns a tiny interval around that. */
  private double @Nullable [] bisect(double from, double to, List<Arc> arcs) {
    Arc arc = arc(from, to);
    if (arc != null) {
      arcs.add(arc);
      return null;
    }
    if (to - from < 1e-4 * range) {
      return narrowed(from, to);
    }
    double[] rough = bisect(from, (from + to) / 2, arcs);
    return rough != null ? rough : bisect((from + to) / 2, to, arcs);
  }

  private double[] narrowed(double from, double to) {
    double middle = (from + to) / 2;
    if (to - from < 1e-11 * range) {
      return new double[] {from, to};
    }
    if (arc(from, middle) == null) {
      return narrowed(from, middle);
    }
    return arc(middle, to) == null ? narrowed(middle, to) : new double[] {from, to};
  }

  /** The interpolant, or null if it has not converged. */
  private @Nullable Arc arc(double from, double to) {
    if (++fits > MOST_FITS) {
      throw new BadInputException(
          "the formula has an infinite slope or too much detail near "
              + (float) from
              + "; give the shape as points instead");
    }
    double[][] series = new double[2][DEGREE + 1];
    // The ends are sampled from just inside, so that a jump exactly there does no harm.
    double half = (to - from) / 2 - 1e-15 * range;
    for (int j = 0; j <= DEGREE; j++) {
      double[] point = point((from + to) / 2 + half * Math.cos(Math.PI * j / DEGREE));
      for (int k = 0; k <= DEGREE; k++) {
        double ends = (j % DEGREE == 0 ? 0.5 : 1) * (k % DEGREE == 0 ? 0.5 : 1);
        double weight = ends * 2 / DEGREE * Math.cos(Math.PI * j * k / DEGREE);
        series[0][k] += weight * point[0];
        series[1][k] += weight * point[1];
      }
    }
    double[] x = powers(series[0]);
    double[] y = powers(series[1]);
    Arc arc = new Arc(x, y);
    return Math.max(x.length, y.length) < DEGREE && follows(arc, from, to) ? arc : null;
  }

  /** A narrow slit can hide between the interpolation points, so a fine grid is tried too. */
  private boolean follows(Arc arc, double from, double to) {
    int checks = (int) (CHECKS * (to - from) / range);
    for (int k = 0; k < checks; k++) {
      double share = (k + 0.5) / checks;
      double[] fitted = {arc.at(0, 2 * share - 1), arc.at(1, 2 * share - 1)};
      if (PlaneGeometry.distance(fitted, point(from + share * (to - from))) > 1e4 * tolerance) {
        return false;
      }
    }
    return true;
  }

  /** The coefficients of the powers of t in a Chebyshev series, without its negligible tail. */
  private double[] powers(double[] series) {
    int length = series.length;
    while (length > 2 && Math.abs(series[length - 1]) < tolerance) {
      length--;
    }
    double[] sum = new double[length];
    double[] previous = new double[length + 1];
    double[] current = new double[length + 1];
    current[0] = 1;
    for (int k = 0; k < length; k++) {
      double[] next = Arrays.stream(previous).map(c -> -c).toArray();
      for (int j = 0; j <= k; j++) {
        sum[j] += series[k] * current[j];
        next[j + 1] += (k == 0 ? 1 : 2) * current[j];
      }
      previous = current;
      current = next;
    }
    return sum;
  }

  private double[] point(double t) {
    double[] point = curve.apply(t);
    if (!Double.isFinite(point[0] + point[1])) {
      throw new BadInputException("the formula has no finite value at " + (float) t);
    }
    return point;
  }
}
