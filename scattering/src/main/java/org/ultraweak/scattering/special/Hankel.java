package org.ultraweak.scattering.special;

import org.apache.commons.math3.complex.Complex;

/**
 * The Hankel function H = J − iY of the second kind, which is outgoing under the time factor
 * e^{+iωt}; that of the first kind is its conjugate.
 *
 * <p>The radial wavenumber κ is given by its square, which is real in a lossless exterior. κ² &lt;
 * 0 stands for κ = −i|κ|, where H_n(κr) is a multiple of K_n(|κ|r). The ratios neither overflow nor
 * cancel at any order or argument.
 */
public final class Hankel {
  /** Stands for the logarithm of κ = 0, so that limits at a cut-off need no case of their own. */
  private static final double LOG_OF_ZERO = 1e40;

  private Hankel() {}

  /** κ² = ω² − γ² of an axial wavenumber, and exactly 0 where the two differ only by rounding. */
  public static double radialSquare(double omega, double gamma) {
    double below = omega - Math.abs(gamma);
    return Math.abs(below) < 1e-14 * omega ? 0 : below * (omega + Math.abs(gamma));
  }

  /** H_n(x) for x > 0. */
  public static Complex of(int order, double x) {
    return new Complex(Bessel.j(order, x), -Bessel.y(order, x));
  }

  /** κ H_n′(κr) / H_n(κr), the Dirichlet-to-Neumann symbol outside a circle. */
  public static Complex logDerivative(int order, double kappa2, double r) {
    return logDerivative(order, kappa2, r, quotients(Math.max(Math.abs(order), 1), kappa2, r));
  }

  /** The same from {@link #quotients} that reach the order. */
  public static Complex logDerivative(int order, double kappa2, double r, Complex[] q) {
    int n = Math.abs(order);
    return n == 0 ? q[1].reciprocal().negate() : q[n].multiply(kappa2).subtract(n / r);
  }

  /**
   * q_n = H_{n−1}(κr) / (κ H_n(κr)) at index n = 1 … highest; index 0 holds NaN. As κ → 0, q_n
   * tends to r / 2(n − 1), and q_1 grows like −r log κ.
   */
  public static Complex[] quotients(int highest, double kappa2, double r) {
    Complex[] q = new Complex[highest + 1];
    q[0] = Complex.NaN;
    for (int n = 1; n <= highest; n++) {
      q[n] =
          n == 1
              ? firstQuotient(kappa2, r)
              : q[n - 1].multiply(-kappa2).add(2 * (n - 1) / r).reciprocal();
    }
    return q;
  }

  /** H_0(κr) / H_0(κ reference); higher orders follow from {@link #quotients}. */
  public static Complex decay(double kappa2, double r, double reference) {
    double kappa = Math.sqrt(Math.abs(kappa2));
    if (kappa2 > 0) {
      return zeroth(kappa * r).divide(zeroth(kappa * reference));
    }
    if (kappa2 == 0) {
      return Complex.ONE;
    }
    double ratio = Bessel.scaledK(0, kappa * r) / Bessel.scaledK(0, kappa * reference);
    return new Complex(ratio * Math.exp(kappa * (reference - r)));
  }

  /**
   * The outgoing solution g = −(i/4) H_0(κr) of −Δg − κ²g = δ in the plane, and its first two
   * derivatives with respect to s = r².
   */
  public static Complex[] lineSource(double kappa2, double r) {
    double kappa = Math.sqrt(Math.abs(kappa2));
    double x = Bessel.positive(kappa * r);
    Complex g;
    Complex slope;
    if (kappa2 > 0) {
      double[] f = Bessel.firstTwo(x);
      g = new Complex(-f[2] / 4, -f[0] / 4);
      slope = new Complex(f[3], f[1]).multiply(kappa / (8 * r));
    } else {
      double[] f = Bessel.firstTwoScaledK(x);
      double scale = Math.exp(-x) / (2 * Math.PI);
      g = new Complex(scale * f[0]);
      slope = new Complex(-scale * f[1] * kappa / (2 * r));
    }
    return new Complex[] {g, slope, g.multiply(kappa2 / 4).add(slope).divide(-r * r)};
  }

  private static Complex zeroth(double x) {
    double[] f = Bessel.firstTwo(Bessel.positive(x));
    return new Complex(f[0], -f[2]);
  }

  private static Complex firstQuotient(double kappa2, double r) {
    if (kappa2 == 0) {
      return new Complex(LOG_OF_ZERO * Bessel.positive(r));
    }
    double kappa = Math.sqrt(Math.abs(kappa2));
    double x = Bessel.positive(kappa * r);
    if (kappa2 < 0) {
      double[] f = Bessel.firstTwoScaledK(x);
      return new Complex(f[0] / (kappa * f[1]));
    }
    double[] f = Bessel.firstTwo(x);
    return new Complex(f[0], -f[2]).divide(new Complex(f[1], -f[3])).divide(kappa);
  }
}
