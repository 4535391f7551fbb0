package org.ultraweak.scattering.wave;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The complex amplitude of a time-harmonic vector.
 *
 * @param x the component along x
 * @param y the component along y
 * @param z the component along z
 */
public record Phasor(Complex x, Complex y, Complex z) {
  /** The zero vector. */
  public static final Phasor ZERO = of(0, 0, 0);

  /** A vector with real components. */
  public static Phasor of(double x, double y, double z) {
    return new Phasor(new Complex(x), new Complex(y), new Complex(z));
  }

  /** A real vector as a phasor. */
  public static Phasor of(Vector3D v) {
    return of(v.getX(), v.getY(), v.getZ());
  }

  /** The components x, y and z, in that order. */
  public List<Complex> components() {
    return List.of(x, y, z);
  }

  /** The sum of both vectors. */
  public Phasor plus(Phasor other) {
    return new Phasor(x.add(other.x), y.add(other.y), z.add(other.z));
  }

  /** This vector minus the other. */
  public Phasor minus(Phasor other) {
    return plus(other.times(-1));
  }

  /** This vector times a complex number. */
  public Phasor times(Complex factor) {
    return new Phasor(x.multiply(factor), y.multiply(factor), z.multiply(factor));
  }

  /** This vector times a real number. */
  public Phasor times(double factor) {
    return times(new Complex(factor));
  }

  /** The complex conjugate of each component. */
  public Phasor conjugate() {
    return new Phasor(x.conjugate(), y.conjugate(), z.conjugate());
  }

  /** The bilinear product: neither factor is conjugated. */
  public Complex dot(Phasor other) {
    return x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z));
  }

  /** The cross product, in which neither factor is conjugated. */
  public Phasor cross(Phasor other) {
    return new Phasor(
        y.multiply(other.z).subtract(z.multiply(other.y)),
        z.multiply(other.x).subtract(x.multiply(other.z)),
        x.multiply(other.y).subtract(y.multiply(other.x)));
  }

  /** The root of |x|² + |y|² + |z|². */
  public double norm() {
    return Math.sqrt(dot(conjugate()).getReal());
  }
}
