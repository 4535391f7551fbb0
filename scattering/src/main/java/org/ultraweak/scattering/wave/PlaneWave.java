package org.ultraweak.scattering.wave;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/**
 * E = polarisation e^{-iω direction·x}. The direction may have any length, and is kept as a unit.
 */
public record PlaneWave(Vector3D direction, Phasor polarisation) implements Incident {
  /** Lets through what rounding a direction to a few digits leaves. */
  private static final double SKEW = 1e-3;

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

  /** The wave (E_z, H_z) e^{-i(κx + γz)}, with κ² = ω² − γ² and κ above 0. */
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
