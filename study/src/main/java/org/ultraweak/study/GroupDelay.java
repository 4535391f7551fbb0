package org.ultraweak.study;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** τ = −dφ/dω of an entry of S, from its phase at the neighbouring frequencies of a sweep. */
final class GroupDelay {
  private static final int STENCIL = 5;

  /** A phase that turns by more than this from one frequency to the next is not followed. */
  private static final double LARGEST_TURN = Math.PI / 2;

  /** The share by which the slopes through three and through five points may differ. */
  private static final double AGREEMENT = 0.03;

  /** The phase of a smaller entry is noise. */
  private static final double FAINT = 1e-6;

  private GroupDelay() {}

  /** The delay in seconds at each row; NaN where the rows do not resolve it. */
  static double[] of(List<Row> rows, double[] hertz, String leaving, String entering) {
    int n = rows.size();
    double[] phase = new double[n];
    for (int k = 0; k < n; k++) {
      Complex entry = rows.get(k).entry(leaving, entering);
      boolean faint =
          entry.abs() < FAINT || entry.abs() < 10 * rows.get(k).number("error_estimate");
      phase[k] = faint ? Double.NaN : entry.getArgument();
    }
    double[] delay = new double[n];
    for (int k = 0; k < n; k++) {
      double fine = n < STENCIL ? Double.NaN : slope(hertz, phase, k, STENCIL);
      boolean resolved =
          Double.isFinite(fine)
              && Math.abs(fine - slope(hertz, phase, k, 3)) <= AGREEMENT * Math.abs(fine);
      delay[k] = resolved ? -fine / (2 * Math.PI) : Double.NaN;
    }
    return delay;
  }

  /** The slope at a point of the polynomial through so many around it, with the phase unwrapped. */
  private static double slope(double[] x, double[] phase, int at, int count) {
    int first = Math.clamp(at - count / 2, 0, x.length - count);
    double[] unwrapped = new double[count];
    for (int j = 1; j < count; j++) {
      double turn = Math.IEEEremainder(phase[first + j] - phase[first + j - 1], 2 * Math.PI);
      unwrapped[j] = Math.abs(turn) <= LARGEST_TURN ? unwrapped[j - 1] + turn : Double.NaN;
    }
    double slope = 0;
    for (int j = first; j < first + count; j++) {
      if (j != at) {
        double term = (unwrapped[j - first] - unwrapped[at - first]) / (x[j] - x[at]);
        for (int m = first; m < first + count; m++) {
          term *= m == j || m == at ? 1 : (x[at] - x[m]) / (x[j] - x[m]);
        }
        slope += term;
      }
    }
    return slope;
  }
}
