package org.ultraweak.core.element;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/**
 * The phase φ(z) of a carrier e^{−iφ}, as offset + slope · z + Σ c_n T_n(2(origin + z)/span − 1).
 * The ansatz is exact for any φ, provided that the wavenumber k is exactly its derivative. So both
 * come from one Chebyshev series, which is constant outside its span.
 *
 * @param phases the c_n
 * @param rates the coefficients of that series' derivative by z
 */
public record CarrierPhase(
    double offset, double slope, double[] phases, double[] rates, double origin, double span)
    implements Serializable {
  /** The points at which a wavenumber that varies is interpolated. */
  private static final int NODES = 64;

  /** The phase kz. */
  public static CarrierPhase of(double wavenumber) {
    return new CarrierPhase(0, wavenumber, new double[0], new double[0], 0, 1);
  }

  /** An antiderivative of the polynomial that interpolates k(z) between 0 and a length. */
  public static CarrierPhase of(DoubleUnaryOperator wavenumber, double length) {
    double middle = wavenumber.applyAsDouble(length / 2);
    double[] rates = new double[NODES + 2];
    for (int q = 0; q < NODES; q++) {
      double angle = Math.PI * (q + 0.5) / NODES;
      double value = wavenumber.applyAsDouble(length * (1 + Math.cos(angle)) / 2) - middle;
      for (int n = 0; n < NODES; n++) {
        rates[n] += (n == 0 ? 1 : 2) * value * Math.cos(n * angle) / NODES;
      }
    }
    double[] phases = new double[NODES + 1];
    for (int n = 1; n <= NODES; n++) {
      phases[n] = length * ((n == 1 ? 2 : 1) * rates[n - 1] - rates[n + 1]) / (4 * n);
    }
    return new CarrierPhase(0, middle, phases, rates, 0, length);
  }

  /** φ(z). */
  public double at(double z) {
    return offset + slope * z + sum(phases, z);
  }

  /** k(z) = φ′(z). */
  public double wavenumber(double z) {
    return slope + (origin + z < 0 || origin + z > span ? 0 : sum(rates, z));
  }

  /** The mean of k between two z. */
  public double mean(double from, double to) {
    return slope + (sum(phases, to) - sum(phases, from)) / (to - from);
  }

  /** Whether k is the same at every z. */
  public boolean isLinear() {
    return phases.length == 0;
  }

  /** The same function, with z counted from a later point. */
  public CarrierPhase from(double start) {
    return new CarrierPhase(offset + slope * start, slope, phases, rates, origin + start, span);
  }

  /** The same plus the linear function that makes it vanish at 0 and at a length. */
  public CarrierPhase vanishingAtEnds(double length) {
    double first = sum(phases, 0);
    return new CarrierPhase(
        -first, (first - sum(phases, length)) / length, phases, rates, origin, span);
  }

  /** The same plus kz. */
  public CarrierPhase plus(double wavenumber) {
    return new CarrierPhase(offset, slope + wavenumber, phases, rates, origin, span);
  }

  /** By Clenshaw's recurrence. */
  private double sum(double[] series, double z) {
    double t = Math.max(-1, Math.min(1, 2 * (origin + z) / span - 1));
    double next = 0;
    double current = 0;
    for (int n = series.length - 1; n >= 0; n--) {
      double value = series[n] + 2 * t * current - next;
      next = current;
      current = value;
    }
    return current - t * next;
  }
}
