package org.ultraweak.scattering.special;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * The outgoing solution of −Δg − k²g = Σ_n e^{-iαnd} δ(x − nd), a row of sources of period d along
 * x in the plane or in space, as a function of x and of the squared distance s from the row.
 *
 * <p>Away from the row this is the series Σ_n e^{-iα_n x} g_n(s) / d with α_n = α + 2πn/d, where
 * g_n is the Green's function across the row for the wavenumber κ_n² = k² − α_n². Near the row,
 * Ewald's method cuts g = ∫ e^{k²t} (heat kernel) dt at t = τ. The early part is summed over the
 * nearest sources and the late part over the orders n, as a power series in s. Both converge like
 * Gaussians.
 */
public final class PeriodicGreen {
  /** Positions in a jet of the real parts of g and its derivatives; imaginary parts follow them. */
  public static final int G = 0, GX = 2, GS = 4, GXX = 6, GXS = 8, GSS = 10, JET = 12;

  /** Terms below e^{-DIGITS} are dropped. */
  private static final double DIGITS = 35;

  /** The power series is used up to this value of s/4τ. */
  private static final double NEAR = 3;

  private static final int POWERS = 30;

  private final boolean plane;
  private final double k;
  private final double alpha;
  private final double period;
  private final double tau;
  private final double grazing;
  private final int lowest;

  /** For each order from the lowest, the late part's coefficients of (s/4τ)^j, as re, im pairs. */
  private final double[][] late;

  private PeriodicGreen(boolean plane, double k, double alpha, double period, double grazing) {
    if (!(k > 0 && period > 0 && k * period < 1e5 && Double.isFinite(alpha))) {
      throw new BadInputException(
          "a periodic Green's function needs 0 < wavenumber × period < 1e5, not " + k * period);
    }
    this.plane = plane;
    this.k = k;
    this.alpha = alpha;
    this.period = period;
    this.grazing = grazing;
    // k²τ ≤ 2 keeps the two parts from cancelling at high frequencies.
    tau = Math.min(period * period / 64, 2 / (k * k));
    double reach = Math.sqrt(k * k + DIGITS / tau);
    lowest = order(-reach);
    late = new double[order(reach) - lowest + 1][];
    for (int n = 0; n < late.length; n++) {
      late[n] = lateCoefficients(kappa2(lowest + n));
    }
  }

  /**
   * Line sources in the plane. Order n holds the constant e^{-iα_n x} / (2i d κ_n), which has a
   * pole at a Rayleigh anomaly; it is left out wherever |κ_n| &lt; grazing, for the caller to add.
   */
  public static PeriodicGreen inPlane(double k, double alpha, double period, double grazing) {
    return new PeriodicGreen(true, k, alpha, period, grazing);
  }

  /** Point sources in space. No κ_n may vanish. */
  public static PeriodicGreen inSpace(double k, double alpha, double period) {
    return new PeriodicGreen(false, k, alpha, period, 0);
  }

  /** Writes g and its derivatives into a jet; the second ones only in space. */
  public void evaluate(double x, double s, double[] jet) {
    Arrays.fill(jet, 0);
    boolean near = s <= 4 * tau * NEAR;
    double reach = near ? 0 : Math.sqrt(k * k + DIGITS * DIGITS / s);
    int first = near ? lowest : order(-reach);
    int last = near ? lowest + late.length - 1 : order(reach);
    double stepRe = Math.cos(2 * Math.PI * x / period);
    double stepIm = -Math.sin(2 * Math.PI * x / period);
    double re = Math.cos(along(first) * x) / period;
    double im = -Math.sin(along(first) * x) / period;
    double[] term = new double[6];
    for (int n = first; n <= last; n++) {
      if (near) {
        powerSeries(late[n - lowest], s, term);
      } else {
        across(kappa2(n), s, term);
      }
      addOrder(along(n), re, im, term, jet);
      double turned = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = turned;
    }
    if (near) {
      double radius = Math.sqrt(4 * tau * DIGITS);
      for (double n = Math.ceil((x - radius) / period); n * period <= x + radius; n++) {
        addSource(x - n * period, s, -alpha * n * period, jet);
      }
    }
  }

  private double along(int n) {
    return alpha + 2 * Math.PI * n / period;
  }

  private int order(double wavenumber) {
    return (int) Math.round((wavenumber - alpha) * period / (2 * Math.PI));
  }

  private double kappa2(int n) {
    return (k - along(n)) * (k + along(n));
  }

  private boolean grazes(double kappa2) {
    return Math.abs(kappa2) < grazing * grazing;
  }

  /** The late part is c Σ_j (−s/4τ)^j E_{j+ν}(−κ²τ) / j!, with ν = 1/2 in the plane, else 1. */
  private double[] lateCoefficients(double kappa2) {
    double z = -kappa2 * tau;
    double nu = plane ? 0.5 : 1;
    double factor = plane ? Math.sqrt(tau / (4 * Math.PI)) : 1 / (4 * Math.PI);
    Complex e = z == 0 ? Complex.ZERO : ExponentialIntegral.continued(nu, z);
    double[] coefficients = new double[2 * POWERS];
    for (int j = 0; j < POWERS; j++) {
      Complex kept =
          j == 0 && grazes(kappa2) ? new Complex(ExponentialIntegral.entirePart(nu, z)) : e;
      coefficients[2 * j] = factor * kept.getReal();
      coefficients[2 * j + 1] = factor * kept.getImaginary();
      e = e.multiply(-z).add(Math.exp(-z)).divide(nu + j);
      factor /= -(j + 1);
    }
    return coefficients;
  }

  /** Horner's rule for the value and two derivatives in s. */
  private void powerSeries(double[] coefficients, double s, double[] term) {
    double u = s / (4 * tau);
    int top = Math.min(POWERS - 1, 12 + (int) (10 * Math.sqrt(u)));
    for (int part = 0; part < 2; part++) {
      double value = 0;
      double slope = 0;
      double curvature = 0;
      // Only propagating orders have an imaginary part.
      for (int j = part == 1 && coefficients[3] == 0 ? -1 : top; j >= 0; j--) {
        curvature = curvature * u + 2 * slope;
        slope = slope * u + value;
        value = value * u + coefficients[2 * j + part];
      }
      term[part] = value;
      term[2 + part] = slope / (4 * tau);
      term[4 + part] = curvature / (16 * tau * tau);
    }
  }

  /** g_n and its derivatives in s. */
  private void across(double kappa2, double s, double[] term) {
    double y = Math.sqrt(s);
    if (!plane) {
      Complex[] g = Hankel.lineSource(kappa2, y);
      for (int d = 0; d < 3; d++) {
        term[2 * d] = g[d].getReal();
        term[2 * d + 1] = g[d].getImaginary();
      }
      return;
    }
    double kappa = Math.sqrt(Math.abs(kappa2));
    double re = kappa2 > 0 ? Math.cos(kappa * y) : Math.exp(-kappa * y);
    double im = kappa2 > 0 ? -Math.sin(kappa * y) : 0;
    if (kappa2 > 0) {
      double kept = grazes(kappa2) ? -2 * Math.pow(Math.sin(kappa * y / 2), 2) : re;
      term[0] = im / (2 * kappa);
      term[1] = -kept / (2 * kappa);
    } else {
      term[0] = kappa == 0 ? -y / 2 : (grazes(kappa2) ? Math.expm1(-kappa * y) : re) / (2 * kappa);
      term[1] = 0;
    }
    term[2] = -re / (4 * y);
    term[3] = -im / (4 * y);
  }

  /** Adds (re + i im) × term, where ∂x is −i along. */
  private void addOrder(double along, double re, double im, double[] term, double[] jet) {
    double valueRe = re * term[0] - im * term[1];
    double valueIm = re * term[1] + im * term[0];
    double slopeRe = re * term[2] - im * term[3];
    double slopeIm = re * term[3] + im * term[2];
    add(jet, G, 1, valueRe, valueIm);
    add(jet, GX, along, valueIm, -valueRe);
    add(jet, GS, 1, slopeRe, slopeIm);
    if (!plane) {
      add(jet, GXX, -along * along, valueRe, valueIm);
      add(jet, GXS, along, slopeIm, -slopeRe);
      add(jet, GSS, 1, re * term[4] - im * term[5], re * term[5] + im * term[4]);
    }
  }

  /** The early part is c Σ_j (k²τ)^j E_{j+ν}(r²/4τ) / j!, with ν = 1 in the plane, else 1/2. */
  private void addSource(double x, double s, double phase, double[] jet) {
    double z = (x * x + s) / (4 * tau);
    double nu = plane ? 1 : 0.5;
    double exp = Math.exp(-z);
    double e = ExponentialIntegral.of(nu, z);
    double below = (exp - (nu - 1) * e) / z;
    double twoBelow = (exp - (nu - 2) * below) / z;
    double value = 0;
    double slope = 0;
    double curvature = 0;
    double weight = 1;
    for (int j = 0; weight > 1e-17; j++) {
      value += weight * e;
      slope -= weight * below / (4 * tau);
      curvature += weight * twoBelow / (16 * tau * tau);
      twoBelow = below;
      below = e;
      e = (exp - z * e) / (nu + j);
      weight *= k * k * tau / (j + 1);
    }
    double scale = 4 * Math.PI * (plane ? 1 : Math.sqrt(4 * Math.PI * tau));
    double re = Math.cos(phase) / scale;
    double im = Math.sin(phase) / scale;
    add(jet, G, value, re, im);
    add(jet, GX, 2 * x * slope, re, im);
    add(jet, GS, slope, re, im);
    if (!plane) {
      add(jet, GXX, 2 * slope + 4 * x * x * curvature, re, im);
      add(jet, GXS, 2 * x * curvature, re, im);
      add(jet, GSS, curvature, re, im);
    }
  }

  private static void add(double[] jet, int at, double factor, double re, double im) {
    jet[at] += factor * re;
    jet[at + 1] += factor * im;
  }
}
