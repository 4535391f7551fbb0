package org.ultraweak.scattering.special;

import org.apache.commons.math3.complex.Complex;

/**
 * E_ν(z) = ∫ e^{-zt} t^{-ν} dt over t > 1, for ν = 1/2 or 1. Other orders follow from ν E_{ν+1} =
 * e^{-z} − z E_ν. Run upwards this multiplies the error by at most e^z, and E_ν is below e^{-z}, so
 * the absolute error stays at the rounding level, which is all that Ewald's sums need.
 */
final class ExponentialIntegral {
  private static final double SERIES_LIMIT = 4;

  private ExponentialIntegral() {}

  /** The value at z > 0. */
  static double of(double nu, double z) {
    if (z < SERIES_LIMIT) {
      return entirePart(nu, z) + (nu == 1 ? -Math.log(z) : Math.sqrt(Math.PI / z));
    }
    double tail = 0;
    for (int k = 4 + (int) (90 / z); k > 0; k--) {
      tail = k * (nu + k - 1) / (z + nu + 2 * k - tail);
    }
    return Math.exp(-z) / (z + nu - tail);
  }

  /** The value at z ≠ 0, continued to negative z through the upper half-plane. */
  static Complex continued(double nu, double z) {
    if (z > 0) {
      return new Complex(of(nu, z));
    }
    return nu == 1
        ? new Complex(entirePart(nu, z) - Math.log(-z), -Math.PI)
        : new Complex(entirePart(nu, z), -Math.sqrt(-Math.PI / z));
  }

  /** E_1 + log z, or E_{1/2} − sqrt(π/z), for |z| up to about 4. */
  static double entirePart(double nu, double z) {
    double sum = nu == 1 ? -Bessel.EULER : -2;
    double power = 1;
    for (int k = 1; Math.abs(power) > 1e-17; k++) {
      power *= -z / k;
      sum -= power / (k + 1 - nu);
    }
    return sum;
  }
}
