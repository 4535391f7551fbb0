package org.ultraweak.scattering.cylinder;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.scattering.Fields;
import org.ultraweak.scattering.special.Hankel;

/**
 * The outgoing waves e^{i(mφ − γz)} outside a cylinder for one γ and |m| up to a highest order,
 * each of unit size on the cylinder. They are the graph of the {@link CalderonOperator}.
 *
 * <p>The usual TE and TM waves of an order coincide at a cut-off. These are the two helical waves,
 * H = iσE with σ = ±1, which stay apart. With ψ_m = H_m(κr) e^{imφ} they are E_z = ψ_m and E_x ±
 * iE_y = iσ (ω ± σγ) ψ_{m±1} / κ.
 */
public final class CylindricalWaves implements Serializable {
  private static final long serialVersionUID = 1;

  private final double gamma;
  private final double kappa2;
  private final double radius;
  private final int highest;
  private final Complex[] quotients;

  /** For each wave, E_x + iE_y, E_z and E_x − iE_y on the cylinder at φ = 0. */
  private final List<Complex[]> amplitudes = new ArrayList<>();

  public CylindricalWaves(double omega, double radius, double gamma, int highest) {
    this.gamma = gamma;
    this.radius = radius;
    this.highest = highest;
    kappa2 = new CalderonOperator(omega, radius).kappa2(gamma);
    quotients = Hankel.quotients(highest + 1, kappa2, radius);
    double along = kappa2 == 0 ? Math.copySign(omega, gamma) : gamma;
    for (int m = -highest; m <= highest; m++) {
      for (int sigma : new int[] {1, -1}) {
        amplitudes.add(amplitude(m, sigma, omega + sigma * along, omega - sigma * along));
      }
    }
  }

  /** The number of waves. Wave 2(m + highest) has σ = 1, and the next one σ = −1. */
  public int count() {
    return amplitudes.size();
  }

  /** All the waves at a point of the plane z = 0. */
  public List<Fields> at(double x, double y) {
    double r = Math.hypot(x, y);
    Complex[] here = Hankel.quotients(highest + 1, kappa2, r);
    Complex[] psi = new Complex[2 * highest + 3];
    Complex radial = Hankel.decay(kappa2, r, radius);
    Complex turn = Complex.ONE;
    for (int n = 0; n <= highest + 1; n++) {
      radial = n == 0 ? radial : radial.multiply(quotients[n]).divide(here[n]);
      psi[highest + 1 + n] = radial.multiply(turn);
      psi[highest + 1 - n] = radial.multiply(turn.conjugate());
      turn = turn.multiply(new Complex(x / r, y / r));
    }
    List<Fields> waves = new ArrayList<>(count());
    for (int k = 0; k < count(); k++) {
      Complex plus = amplitudes.get(k)[0].multiply(psi[k / 2 + 2]);
      Complex ez = amplitudes.get(k)[1].multiply(psi[k / 2 + 1]);
      Complex minus = amplitudes.get(k)[2].multiply(psi[k / 2]);
      Complex ex = plus.add(minus).divide(2);
      Complex ey = plus.subtract(minus).multiply(new Complex(0, -0.5));
      Complex helix = new Complex(0, k % 2 == 0 ? 1 : -1);
      waves.add(new Fields(ex, ey, ez, ex.multiply(helix), ey.multiply(helix), ez.multiply(helix)));
    }
    return waves;
  }

  /** The axial wavenumber. */
  public double gamma() {
    return gamma;
  }

  /** The formula of the class with every κ cancelled, by (ω + σγ)(ω − σγ) = κ². */
  private Complex[] amplitude(int m, int sigma, double sum, double difference) {
    int n = Math.abs(m);
    Complex iSigma = new Complex(0, m < 0 ? -sigma : sigma);
    Complex[] wave;
    if (m == 0) {
      wave =
          new Complex[] {
            iSigma.multiply(sum), quotients[1].multiply(kappa2), iSigma.multiply(-difference)
          };
    } else {
      double factor = m > 0 ? difference : sum;
      Complex axial = quotients[n + 1].multiply(factor);
      Complex lower = iSigma.multiply(axial).multiply(quotients[n]).multiply(factor);
      wave = m > 0 ? new Complex[] {iSigma, axial, lower} : new Complex[] {lower, axial, iSigma};
    }
    double size = Math.hypot(Math.hypot(wave[0].abs(), wave[2].abs()), wave[1].abs());
    return new Complex[] {wave[0].divide(size), wave[1].divide(size), wave[2].divide(size)};
  }
}
