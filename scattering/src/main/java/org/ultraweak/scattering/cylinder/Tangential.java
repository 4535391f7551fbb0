package org.ultraweak.scattering.cylinder;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.scattering.wave.Phasor;

/**
 * A vector tangent to a cylinder about the z axis, by its azimuthal and axial components.
 *
 * @param phi the component around the axis
 * @param z the component along it
 */
public record Tangential(Complex phi, Complex z) {
  /** A tangential field on the cylinder. */
  @FunctionalInterface
  public interface Field {
    /** The vector at an azimuth in radians and a height. */
    Tangential at(double phi, double z);
  }

  /** The tangential part of a Cartesian vector at an azimuth. */
  public static Tangential of(Phasor vector, double azimuth) {
    return new Tangential(
        vector.y().multiply(Math.cos(azimuth)).subtract(vector.x().multiply(Math.sin(azimuth))),
        vector.z());
  }

  /** The sum of both vectors. */
  public Tangential plus(Tangential other) {
    return new Tangential(phi.add(other.phi), z.add(other.z));
  }

  /** This vector times a number. */
  public Tangential times(Complex factor) {
    return new Tangential(phi.multiply(factor), z.multiply(factor));
  }

  /** The root of |phi|² + |z|². */
  public double length() {
    return Math.hypot(phi.abs(), z.abs());
  }
}
