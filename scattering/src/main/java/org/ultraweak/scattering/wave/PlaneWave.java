package org.ultraweak.scattering.wave;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/**
 * The plane wave E = polarisation e^{-iω direction·x}. The direction may be given with any length,
 * and is stored as a unit vector.
 *
 * <pre>{@code
 * var circular = new Phasor(Complex.ONE, Complex.I, Complex.ZERO);
 * Fields atOrigin = new PlaneWave(Vector3D.PLUS_K, circular).at(2 * Math.PI, Vector3D.ZERO);
 * }</pre>
 *
 * @param direction in which the wave travels
 * @param polarisation E at the origin
 */
public record PlaneWave(Vector3D direction, Phasor polarisation) implements Incident {
  /** Lets through what rounding a direction to a few digits leaves. */
  private static final double SKEW = 1e-3;

  /**
   * A wave along a direction. A part of the polarisation along it of up to 0.1% is taken for
   * rounding, and removed.
   *
   * @throws BadInputException if either vector is zero or not finite, or they are not perpendicular
   */
  public PlaneWave {
    if (!(direction.getNorm() > 0) || direction.isInfinite()) {
      throw new BadInputException(
          "the direction of a plane wave must be a finite vector other than zero");
    }
    if (!(polarisation.norm() > 0 && Double.isFinite(polarisation.norm()))) {
      throw new BadInputException("the polarisation must be a finite vector other than zero");
    }
    direction = direction.normalize();
    Complex along = polarisation.dot(Phasor.of(direction));
    if (along.abs() > SKEW * polarisation.norm()) {
      throw new BadInputException("the polarisation must be perpendicular to the direction");
    }
    polarisation = polarisation.minus(Phasor.of(direction).times(along));
  }

  /**
   * The wave (E_z, H_z) e^{-i(κx + γz)}, with κ² = ω² − γ² and κ above 0.
   *
   * @throws BadInputException if |γ| is not below ω, or both amplitudes are 0
   */
  public static PlaneWave oblique(double omega, double gamma, Complex ez, Complex hz) {
    if (!(Math.abs(gamma) < omega * (1 - 1e-8))) {
      throw new BadInputException(
          "the axial wavenumber must be smaller in size than omega = "
              + (float) omega
              + ": at that cut-off the wave runs along the rod and has no Ez or Hz, and beyond it"
              + " there is no plane wave");
    }
    double kappa = Math.sqrt((omega - gamma) * (omega + gamma));
    return new PlaneWave(
        new Vector3D(kappa, 0, gamma),
        new Phasor(ez.multiply(-gamma / kappa), hz.multiply(omega / kappa), ez));
  }

  /** The power per area, by which powers are divided to give cross-sections. */
  public double intensity() {
    return Math.pow(polarisation.norm(), 2) / 2;
  }

  @Override
  public Fields at(double omega, Vector3D point) {
    Phasor e =
        polarisation.times(ComplexUtils.polar2Complex(1, -omega * direction.dotProduct(point)));
    return new Fields(e, Phasor.of(direction).cross(e));
  }
}
