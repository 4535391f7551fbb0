package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.scattering.special.Hankel;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;

/**
 * The outgoing waves e^{i(mφ − γz)} outside a cylinder for one γ and |m| up to a highest order,
 * each of unit size on the cylinder. They are the graph of the Calderón operator.
 *
 * <p>The usual TE and TM waves of an order coincide at a cut-off. These are the two helical waves,
 * H = iσE with σ = ±1, which stay apart. With ψ_m = H_m(κr) e^{imφ} they are E_z = ψ_m and E_x ±
 * iE_y = iσ (ω ± σγ) ψ_{m±1} / κ.
 */
public final class CylindricalWaves {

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
    kappa2 = Hankel.radialSquare(omega, gamma);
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
    Complex[] psi = scalars(x, y);
    List<Fields> waves = new ArrayList<>(count());
    for (int k = 0; k < count(); k++) {
      Complex[] own = amplitudes.get(k);
      Complex plus = own[0].multiply(psi[k / 2 + 2]);
      waves.add(helical(k, plus, own[1].multiply(psi[k / 2 + 1]), own[2].multiply(psi[k / 2])));
    }
    return waves;
  }

  /** The sum of the waves with these factors, at a point of the plane z = 0. */
  Fields sum(Vector factors, double x, double y) {
    Complex[] psi = scalars(x, y);
    Fields sum = Fields.ZERO;
    for (int first = 0; first < 2; first++) {
      Complex[] parts = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
      for (int k = first; k < count(); k += 2) {
        for (int c = 0; c < 3; c++) {
          Complex term = amplitudes.get(k)[c].multiply(psi[k / 2 + 2 - c]);
          parts[c] = parts[c].add(term.multiply(factors.get(k)));
        }
      }
      sum = sum.plus(helical(first, parts[0], parts[1], parts[2]));
    }
    return sum;
  }

  /** The highest order |m|. */
  int highest() {
    return highest;
  }

  /** The axial wavenumber. */
  double gamma() {
    return gamma;
  }

  /** ψ_m over its size on the cylinder, from m = −highest − 1 upwards. */
  private Complex[] scalars(double x, double y) {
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
    return psi;
  }

  /** The fields with the helicity of a wave, from E_x + iE_y, E_z and E_x − iE_y. */
  private static Fields helical(int wave, Complex plus, Complex ez, Complex minus) {
    Phasor e =
        new Phasor(
            plus.add(minus).divide(2), plus.subtract(minus).multiply(new Complex(0, -0.5)), ez);
    return new Fields(e, e.times(new Complex(0, wave % 2 == 0 ? 1 : -1)));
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
