package org.ultraweak.scattering.grating;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.discrete.ConicalMaxwell;
import org.ultraweak.scattering.meshing.ArcChain;
import org.ultraweak.scattering.shape.Curve;

/** A surface that repeats along x and is constant along z, with vacuum above it. */
public final class Grating {
  private final Curve profile;
  private final ArcChain chain;
  private final Complex impedance;

  /**
   * A surface with one period of its profile, and the impedance Z in E_t = Z n × H, where n points
   * up into the field. Z is relative to that of vacuum, and 0 is metal.
   *
   * @throws BadInputException if the profile is a closed curve, or Re Z is negative
   */
  public Grating(Curve profile, Complex impedance) {
    if (profile.period() == 0) {
      throw new BadInputException("a grating needs a periodic profile, not a closed curve");
    }
    this.profile = profile;
    this.impedance = ConicalMaxwell.passive(impedance);
    chain = ArcChain.of(profile.polynomials(), profile.period());
  }

  /** One period of the surface in the xy-plane. */
  public Curve profile() {
    return profile;
  }

  /** The surface impedance, relative to that of vacuum. */
  public Complex impedance() {
    return impedance;
  }

  /** The period along x. */
  public double period() {
    return profile.period();
  }

  /** The height of the highest point. */
  public double crest() {
    return chain.max((x, y) -> y);
  }

  /** The height of the lowest point. */
  public double trough() {
    return -chain.max((x, y) -> -y);
  }

  ArcChain chain() {
    return chain;
  }
}
