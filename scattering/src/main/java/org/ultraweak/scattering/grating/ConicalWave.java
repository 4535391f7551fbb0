package org.ultraweak.scattering.grating;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * The plane wave (E_z, H_z) e^{-i(αx − βy + γz)} that falls on a grating, with (α, −β, γ) = ω (sin
 * θ cos φ, −cos θ cos φ, sin φ). The angles are in radians.
 *
 * @param omega the free-space wavenumber ω
 * @param theta the angle θ from the grating's normal, in the plane across the grooves
 * @param phi the angle φ out of that plane
 * @param ez the amplitude of E_z
 * @param hz the amplitude of H_z
 */
public record ConicalWave(double omega, double theta, double phi, Complex ez, Complex hz) {
  /** Nearer to a right angle, the surface condition loses its digits to 1/cos²φ. */
  private static final double STEEPEST = Math.toRadians(89.99);

  /**
   * A wave with the amplitudes of E and H along the grooves.
   *
   * @throws BadInputException if ω is not finite and above 0, an angle is beyond ±89.99 degrees, or
   *     both amplitudes are 0
   */
  public ConicalWave {
    if (!(omega > 0) || Double.isInfinite(omega)) {
      throw new BadInputException("omega must be above 0, not " + omega);
    }
    if (!(Math.abs(phi) <= STEEPEST)) {
      throw new BadInputException(
          "phi must lie between -89.99 and 89.99 degrees: at 90 the wave runs along the grooves,"
              + " where Ez and Hz no longer determine the field and no power reaches the surface");
    }
    if (!(Math.abs(theta) <= STEEPEST)) {
      throw new BadInputException(
          "theta must lie between -89.99 and 89.99 degrees: at 90 the wave grazes the surface and"
              + " brings it no power");
    }
    if (!(ez.abs() + hz.abs() > 0)) {
      throw new BadInputException("Ez and Hz are both 0, so there is no wave; set one of them");
    }
  }

  /** The wavenumber across the grooves: κ² = ω² − γ². */
  double kappa() {
    return omega * Math.cos(phi);
  }

  double alpha() {
    return kappa() * Math.sin(theta);
  }

  double beta() {
    return kappa() * Math.cos(theta);
  }

  double gamma() {
    return omega * Math.sin(phi);
  }

  /** The root of |E_z|² + |H_z|². */
  double amplitude() {
    return Math.hypot(ez.abs(), hz.abs());
  }

  /** The wave in the plane z = 0. */
  Axial at(double x, double y) {
    return new Axial(ez, hz).times(new Complex(0, beta() * y - alpha() * x).exp());
  }
}
