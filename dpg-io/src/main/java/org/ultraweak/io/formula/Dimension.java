package org.ultraweak.io.formula;

import java.util.Map;

/** The physical kind of a quantity, as the exponents of the base units. */
public record Dimension(double length, double time, double angle, double conductance) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0, 0);
  public static final Dimension WAVENUMBER = new Dimension(-1, 0, 0, 0);
  public static final Dimension WAVENUMBER_SQUARED = new Dimension(-2, 0, 0, 0);
  public static final Dimension FREQUENCY = new Dimension(0, -1, 0, 0);
  public static final Dimension SPEED = new Dimension(1, -1, 0, 0);
  public static final Dimension ANGLE = new Dimension(0, 0, 1, 0);
  public static final Dimension CONDUCTIVITY = new Dimension(-1, 0, 0, 1);

  private static final Map<Dimension, String> NAMES =
      Map.of(
          NONE, "a number without a unit",
          LENGTH, "a length (mm, in, ...)",
          WAVENUMBER, "a wavenumber (per length)",
          WAVENUMBER_SQUARED, "a squared wavenumber",
          FREQUENCY, "a frequency (Hz, GHz, ...)",
          SPEED, "a speed (m/s)",
          ANGLE, "an angle (deg or rad)",
          CONDUCTIVITY, "a conductivity (S/m)");

  /** The dimension of this quantity times another to a power. */
  Dimension times(Dimension other, double power) {
    return new Dimension(
        rounded(length + power * other.length),
        rounded(time + power * other.time),
        rounded(angle + power * other.angle),
        rounded(conductance + power * other.conductance));
  }

  /** A radian is 1, so an angle drops out of a product such as a radius times an angle. */
  Dimension withoutAngle() {
    return equals(ANGLE) ? this : new Dimension(length, time, 0, conductance);
  }

  /** Rounding makes the cube root of a cube exact, and turns -0 into 0. */
  private static double rounded(double exponent) {
    return Math.abs(exponent - Math.rint(exponent)) < 1e-9 ? Math.rint(exponent) + 0.0 : exponent;
  }

  @Override
  public String toString() {
    return NAMES.getOrDefault(this, "a product or quotient of units");
  }
}
