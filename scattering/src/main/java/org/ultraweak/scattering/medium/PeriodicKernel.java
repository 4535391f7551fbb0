package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The kernel K = ψ(r) e^{-iωr}/(4πr) of the paper's (25). The cut-off ψ is a step down at {@code
 * reach}, blurred by a Gaussian of standard deviation {@code blur}, so that the Fourier transform
 * has a closed form and needs no convolution with that of ψ:
 *
 * <pre>
 * K̂(q) = (F(ω − q) − F(ω + q)) / 2iq,
 * F(a) = ∫₀^∞ ψ(r) e^{-iar} dr = (1 − e^{-ia reach − (a blur)²/2}) / ia.
 * </pre>
 *
 * With no blur this is the paper's Φ̂_p.
 */
record PeriodicKernel(double omega, double reach, double blur) {
  /** K̂ at a wave vector of length q, including the limits q = 0 and q = ω. */
  Complex transform(double q) {
    if (q == 0) {
      Complex edge = ComplexUtils.polar2Complex(Math.exp(-damping(omega)), -omega * reach);
      Complex slope = new Complex(1 + 2 * damping(omega), omega * reach);
      return edge.multiply(slope).subtract(1).divide(omega * omega);
    }
    return radial(omega - q).subtract(radial(omega + q)).divide(new Complex(0, 2 * q));
  }

  /** F(a), arranged so that nothing cancels as a tends to 0. */
  private Complex radial(double a) {
    if (a == 0) {
      return new Complex(reach);
    }
    double half = a * reach / 2;
    double chord = 2 * Math.sin(half) * Math.exp(-damping(a));
    return new Complex(chord * Math.cos(half), Math.expm1(-damping(a)) - chord * Math.sin(half))
        .divide(a);
  }

  private double damping(double a) {
    return a * a * blur * blur / 2;
  }
}
