package org.ultraweak.scattering.medium;

import org.ultraweak.scattering.wave.Phasor;

/**
 * Adds up, at one point, the electric fields of point polarisations P and M at distance r in the
 * direction −n. With Φ = e^{-iωr}/(4πr) and g = 1/r² + iω/r, each gives
 *
 * <pre>E = Φ (ω² (P − n (n·P)) + g (3 n (n·P) − P) + iω r g n × M).</pre>
 */
final class DipoleSum {
  private final double omega;
  private final boolean magnetic;
  private final double[] n = new double[3];
  private final double[] sum = new double[6];

  DipoleSum(double omega, boolean magnetic) {
    this.omega = omega;
    this.magnetic = magnetic;
  }

  /** Adds the source whose P (and then M) starts at {@code w[at]}; (x, y, z) leads away from it. */
  void add(double x, double y, double z, double[] w, int at) {
    double r = Math.sqrt(x * x + y * y + z * z);
    n[0] = x / r;
    n[1] = y / r;
    n[2] = z / r;
    double phiRe = Math.cos(omega * r) / (4 * Math.PI * r);
    double phiIm = -Math.sin(omega * r) / (4 * Math.PI * r);
    double gRe = 1 / (r * r);
    double gIm = omega / r;
    double alongRe = n[0] * w[at] + n[1] * w[at + 2] + n[2] * w[at + 4];
    double alongIm = n[0] * w[at + 1] + n[1] * w[at + 3] + n[2] * w[at + 5];
    for (int d = 0; d < 3; d++) {
      double farRe = w[at + 2 * d] - n[d] * alongRe;
      double farIm = w[at + 2 * d + 1] - n[d] * alongIm;
      double nearRe = 2 * n[d] * alongRe - farRe;
      double nearIm = 2 * n[d] * alongIm - farIm;
      if (magnetic) {
        int a = (d + 1) % 3;
        int b = (d + 2) % 3;
        nearRe -= omega * r * (n[a] * w[at + 7 + 2 * b] - n[b] * w[at + 7 + 2 * a]);
        nearIm += omega * r * (n[a] * w[at + 6 + 2 * b] - n[b] * w[at + 6 + 2 * a]);
      }
      double re = omega * omega * farRe + gRe * nearRe - gIm * nearIm;
      double im = omega * omega * farIm + gRe * nearIm + gIm * nearRe;
      sum[2 * d] += phiRe * re - phiIm * im;
      sum[2 * d + 1] += phiRe * im + phiIm * re;
    }
  }

  Phasor electric() {
    return ComplexVectors.read(sum, 0);
  }
}
