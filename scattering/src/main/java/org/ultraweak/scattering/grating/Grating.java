package org.ultraweak.scattering.grating;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.shape.Curve;

/**
 * A surface that repeats along x and is constant along z, with vacuum above it.
 *
 * @param impedance Z in E_t = Z n × H, with n pointing up into the field; 0 is metal
 */
public record Grating(Curve profile, Complex impedance) {
  public Grating {
    if (profile.period() == 0) {
      throw new BadInputException("a grating needs a periodic profile, not a closed curve");
    }
    if (!(impedance.getReal() >= 0) || impedance.isInfinite()) {
      throw new BadInputException(
          "an impedance with a negative real part amplifies; give one with a real part of 0 or more");
    }
  }

  public double period() {
    return profile.period();
  }

  /** The height of the highest point. */
  public double crest() {
    return profile.max((x, y) -> y);
  }

  /** The height of the lowest point. */
  public double trough() {
    return -profile.max((x, y) -> -y);
  }
}
