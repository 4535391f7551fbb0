package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/** A solution of Maxwell's equations in vacuum: curl E = −iωH and curl H = iωE in the medium. */
public interface Incident {
  Phasor electric(double omega, Vector3D point);

  Phasor magnetic(double omega, Vector3D point);

  private static void requireAmplitude(Phasor amplitude, String what) {
    if (!(amplitude.norm() > 0 && Double.isFinite(amplitude.norm()))) {
      throw new BadInputException(what + " must be a finite vector other than zero");
    }
  }

  /** E = polarisation e^{-iω direction·x}. The direction may have any length. */
  record PlaneWave(Vector3D direction, Phasor polarisation) implements Incident {
    /** Lets through what rounding a direction to a few digits leaves. */
    private static final double SKEW = 1e-3;

    public PlaneWave {
      direction = Sphere.unit(direction, "the direction of a plane wave");
      requireAmplitude(polarisation, "the polarisation");
      Complex along = polarisation.dot(Phasor.of(direction));
      if (along.abs() > SKEW * polarisation.norm()) {
        throw new BadInputException("the polarisation must be perpendicular to the direction");
      }
      polarisation = polarisation.minus(Phasor.of(direction).times(along));
    }

    /** The power per area, by which powers are divided to give cross-sections. */
    public double intensity() {
      return Math.pow(polarisation.norm(), 2) / 2;
    }

    @Override
    public Phasor electric(double omega, Vector3D point) {
      return polarisation.times(
          ComplexUtils.polar2Complex(1, -omega * direction.dotProduct(point)));
    }

    @Override
    public Phasor magnetic(double omega, Vector3D point) {
      return Phasor.of(direction).cross(electric(omega, point));
    }
  }

  /** E = G(·, position) moment, where curl curl G − ω²G = δI. It must lie in vacuum. */
  record Dipole(Vector3D position, Phasor moment) implements Incident {
    public Dipole {
      requireAmplitude(moment, "the moment of a dipole");
    }

    @Override
    public Phasor electric(double omega, Vector3D point) {
      return radiated(omega, point, 0);
    }

    @Override
    public Phasor magnetic(double omega, Vector3D point) {
      // By duality, H of a polarisation is −E of the same vector as a magnetisation.
      return radiated(omega, point, 6).times(-1);
    }

    private Phasor radiated(double omega, Vector3D point, int slot) {
      double[] source = new double[12];
      moment.times(1 / (omega * omega)).write(source, slot);
      Vector3D r = point.subtract(position);
      DipoleSum sum = new DipoleSum(omega, true);
      sum.add(r.getX(), r.getY(), r.getZ(), source, 0);
      return sum.electric();
    }
  }
}
