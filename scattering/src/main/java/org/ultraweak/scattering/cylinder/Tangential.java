package org.ultraweak.scattering.cylinder;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.scattering.wave.Phasor;

/** A vector tangent to a cylinder about the z axis, by its azimuthal and axial components. */
public record Tangential(Complex phi, Complex z) {
  /** A tangential field on the cylinder. */
  @FunctionalInterface
  public interface Field {
    Tangential at(double phi, double z);
  }

  /** The tangential part of a Cartesian vector at an azimuth. */
  public static Tangential of(Phasor vector, double azimuth) {
    return new Tangential(
        vector.y().multiply(Math.cos(azimuth)).subtract(vector.x().multiply(Math.sin(azimuth))),
        vector.z());
  }

  public Tangential plus(Tangential other) {
    return new Tangential(phi.add(other.phi), z.add(other.z));
  }

  public Tangential times(Complex factor) {
    return new Tangential(phi.multiply(factor), z.multiply(factor));
  }

  public double length() {
    return Math.hypot(phi.abs(), z.abs());
  }
}
