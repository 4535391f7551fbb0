package org.ultraweak.scattering;

import java.io.Serializable;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** The Cartesian components of E and H at a point. */
public record Fields(Complex ex, Complex ey, Complex ez, Complex hx, Complex hy, Complex hz)
    implements Serializable {
  public static final Fields ZERO = of(k -> Complex.ZERO);

  /** From components numbered 0 to 5, with E first. */
  public static Fields of(IntFunction<Complex> component) {
    return new Fields(
        component.apply(0),
        component.apply(1),
        component.apply(2),
        component.apply(3),
        component.apply(4),
        component.apply(5));
  }

  /**
   * The plane wave e^{-i(k_x x + k_y y + γz)} in vacuum at the origin, from its z components. The
   * wavenumbers may be complex, but k_x² + k_y² = ω² − γ² must not vanish.
   */
  public static Fields planeWave(
      double omega, Complex kx, Complex ky, double gamma, Complex ez, Complex hz) {
    double kappa2 = (omega - gamma) * (omega + gamma);
    Complex ge = ez.multiply(-gamma / kappa2);
    Complex gh = hz.multiply(-gamma / kappa2);
    Complex we = ez.multiply(omega / kappa2);
    Complex wh = hz.multiply(omega / kappa2);
    return new Fields(
        kx.multiply(ge).subtract(ky.multiply(wh)),
        ky.multiply(ge).add(kx.multiply(wh)),
        ez,
        kx.multiply(gh).add(ky.multiply(we)),
        ky.multiply(gh).subtract(kx.multiply(we)),
        hz);
  }

  /** Component 0 to 5, with E first. */
  public Complex get(int component) {
    return switch (component) {
      case 0 -> ex;
      case 1 -> ey;
      case 2 -> ez;
      case 3 -> hx;
      case 4 -> hy;
      case 5 -> hz;
      default -> throw new IndexOutOfBoundsException(component);
    };
  }

  public Complex[] e() {
    return new Complex[] {ex, ey, ez};
  }

  public Complex[] h() {
    return new Complex[] {hx, hy, hz};
  }

  /** The length of E. */
  public double strength() {
    return Math.hypot(Math.hypot(ex.abs(), ey.abs()), ez.abs());
  }

  public Fields plus(Fields other) {
    return of(k -> get(k).add(other.get(k)));
  }

  public Fields minus(Fields other) {
    return of(k -> get(k).subtract(other.get(k)));
  }

  public Fields times(Complex factor) {
    return of(k -> get(k).multiply(factor));
  }

  /** These fields times e^{i phase}. */
  public Fields turned(double phase) {
    return times(new Complex(Math.cos(phase), Math.sin(phase)));
  }

  /** What a metal plane z = 0 makes of these fields at the mirrored point. */
  public Fields mirrored() {
    return new Fields(ex.negate(), ey.negate(), ez, hx, hy, hz.negate());
  }
}
