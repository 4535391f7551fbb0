package org.ultraweak.scattering.cylinder;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;

/** The plane wave (E_z, H_z) e^{-i(κx + γz)}, with κ² = ω² − γ². */
public record ObliqueWave(double omega, double gamma, Complex ez, Complex hz) implements Incident {
  public ObliqueWave {
    if (!(Math.abs(gamma) < omega * (1 - 1e-8))) {
      throw new BadInputException(
          "the axial wavenumber must be smaller in size than omega = "
              + (float) omega
              + ": at that cut-off the wave runs along the rod and has no Ez or Hz, and beyond it"
              + " there is no plane wave");
    }
  }

  @Override
  public Fields at(Point point) {
    Complex kappa = new Complex(Math.sqrt((omega - gamma) * (omega + gamma)));
    return Fields.planeWave(omega, kappa, Complex.ZERO, gamma, ez, hz)
        .turned(-kappa.getReal() * point.x() - gamma * point.z());
  }

  @Override
  public Fields harmonic(double wavenumber, double x, double y) {
    return wavenumber == gamma ? at(new Point(x, y, 0)) : Fields.ZERO;
  }

  @Override
  public double clearance() {
    return Double.POSITIVE_INFINITY;
  }
}
