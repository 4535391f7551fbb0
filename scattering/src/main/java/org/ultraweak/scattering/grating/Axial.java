package org.ultraweak.scattering.grating;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The components E_z and H_z along the grooves of a grating, which determine the whole field.
 *
 * @param ez the electric field along the grooves
 * @param hz the magnetic field along the grooves
 */
public record Axial(Complex ez, Complex hz) {
  static final Axial ZERO = new Axial(Complex.ZERO, Complex.ZERO);

  /** A function of the plane z = 0, which is empty below the surface. */
  @FunctionalInterface
  interface AxialField {
    Optional<Axial> at(double x, double y);
  }

  Axial plus(Axial other) {
    return new Axial(ez.add(other.ez), hz.add(other.hz));
  }

  Axial minus(Axial other) {
    return new Axial(ez.subtract(other.ez), hz.subtract(other.hz));
  }

  Axial times(Complex factor) {
    return new Axial(ez.multiply(factor), hz.multiply(factor));
  }

  /** The root of |E_z|² + |H_z|². */
  double length() {
    return Math.hypot(ez.abs(), hz.abs());
  }
}
