package org.ultraweak.scattering.meshing;

import java.io.Serializable;
import java.util.Arrays;

/** A plane curve whose coordinates are polynomials in t ∈ [−1, 1]. Axis 0 is x and axis 1 is y. */
public final class Arc implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLES = 8;

  /** For each axis, the coefficients of 1, t, t², …. */
  private final double[][] powers;

  Arc(double[] x, double[] y) {
    powers = new double[][] {x, y};
  }

  /** The straight arc between two points. */
  public static Arc line(double x0, double y0, double x1, double y1) {
    return new Arc(
        new double[] {(x0 + x1) / 2, (x1 - x0) / 2}, new double[] {(y0 + y1) / 2, (y1 - y0) / 2});
  }

  /** For x and for y, a copy of the coefficients of 1, t, t², …. */
  public double[][] powers() {
    return new double[][] {powers[0].clone(), powers[1].clone()};
  }

  public double at(int axis, double t) {
    double[] c = powers[axis];
    double value = 0;
    for (int k = c.length - 1; k >= 0; k--) {
      value = value * t + c[k];
    }
    return value;
  }

  /** (at(s) − at(t)) / (s − t) without cancellation; the derivative if s = t. */
  public double slope(int axis, double s, double t) {
    double[] c = powers[axis];
    double value = 0;
    double slope = 0;
    for (int k = c.length - 1; k > 0; k--) {
      value = value * t + c[k];
      slope = slope * s + value;
    }
    return slope;
  }

  /** The arc length per unit of t. */
  public double speed(double t) {
    return Math.hypot(slope(0, t, t), slope(1, t, t));
  }

  /** The angle from the x axis to the tangent. */
  public double heading(double t) {
    return Math.atan2(slope(1, t, t), slope(0, t, t));
  }

  public boolean isStraight() {
    return powers[0].length == 2 && powers[1].length == 2;
  }

  /** The length, to a few digits. */
  public double length() {
    double sum = 0;
    for (int k = 0; k < SAMPLES; k++) {
      sum += speed((2 * k + 1.0) / SAMPLES - 1);
    }
    return 2 * sum / SAMPLES;
  }

  /** The angle through which the tangent turns, counting both senses, to a few digits. */
  public double turning() {
    double sum = 0;
    for (int k = 0; k < 2 * SAMPLES; k++) {
      double step = heading((k + 1.0) / SAMPLES - 1) - heading((double) k / SAMPLES - 1);
      sum += Math.abs(Math.IEEEremainder(step, 2 * Math.PI));
    }
    return sum;
  }

  /** The piece from one parameter to another, over [−1, 1] again; it may run backwards. */
  public Arc part(double from, double to) {
    return new Arc(substituted(powers[0], from, to), substituted(powers[1], from, to));
  }

  /** The image under an affine map given by its rows (a, b, c): x ↦ a x + b y + c. */
  public Arc mapped(double[] rowX, double[] rowY) {
    return new Arc(combined(rowX), combined(rowY));
  }

  public Arc shifted(double dx, double dy) {
    return mapped(new double[] {1, 0, dx}, new double[] {0, 1, dy});
  }

  /** The arc with its end moved to a point and its start kept. */
  Arc endingAt(double x, double y) {
    double[][] moved = powers();
    for (int k = 0; k < 2; k++) {
      moved[0][k] += (x - at(0, 1)) / 2;
      moved[1][k] += (y - at(1, 1)) / 2;
    }
    return new Arc(moved[0], moved[1]);
  }

  /** The polynomial ψ with (1 − t²) ψ(t) = this arc minus its chord. */
  Arc bulge() {
    double[][] quotient = new double[2][];
    for (int axis = 0; axis < 2; axis++) {
      quotient[axis] = new double[powers[axis].length];
      for (int k = powers[axis].length - 3; k >= 0; k--) {
        quotient[axis][k] = quotient[axis][k + 2] - powers[axis][k + 2];
      }
    }
    return new Arc(quotient[0], quotient[1]);
  }

  private double[] combined(double[] row) {
    double[] sum = new double[Math.max(powers[0].length, powers[1].length)];
    sum[0] = row[2];
    for (int axis = 0; axis < 2; axis++) {
      for (int k = 0; k < powers[axis].length; k++) {
        sum[k] += row[axis] * powers[axis][k];
      }
    }
    return sum;
  }

  private static double[] substituted(double[] coefficients, double from, double to) {
    double[] c = Arrays.copyOf(coefficients, coefficients.length);
    double scale = 1;
    for (int k = 0; k < c.length; k++) {
      for (int j = c.length - 2; j >= k; j--) {
        c[j] += (from + to) / 2 * c[j + 1];
      }
      c[k] *= scale;
      scale *= (to - from) / 2;
    }
    return c;
  }
}
