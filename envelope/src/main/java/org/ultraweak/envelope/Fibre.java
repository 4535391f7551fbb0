package org.ultraweak.envelope;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.envelope.section.RoundProfile;

/**
 * A round optical fibre: rings about the origin, of which the last is the cladding. They are the
 * regions "ring 1", "ring 2", …. Its modes are named HE11a, HE11b, TE01, TM01, ….
 */
public final class Fibre extends OpenSection {
  private final RoundProfile rings;

  private Fibre(RoundProfile rings) {
    super(rings);
    this.rings = rings;
  }

  /** Uniform rings out to each radius. */
  public static Fibre stepIndex(double[] radii, double[] indices) {
    return of(radii, constants(indices));
  }

  /** A core with n² = core² − (core² − cladding²)(r/coreRadius)^exponent, in a uniform cladding. */
  public static Fibre gradedIndex(
      double coreRadius, double outerRadius, double core, double cladding, double exponent) {
    if (!(exponent > 0)) {
      throw new BadInputException("the exponent of a graded index must be positive");
    }
    double rise = core * core - cladding * cladding;
    Coefficient graded =
        p -> {
          double share = Math.pow(Math.hypot(p.x(), p.y()) / coreRadius, exponent);
          return new Complex(Math.sqrt(core * core - rise * share));
        };
    return of(new double[] {coreRadius, outerRadius}, List.of(graded, Coefficient.of(cladding)));
  }

  /** Rings whose indices may be complex, and vary smoothly with the radius alone. */
  public static Fibre of(double[] radii, List<Coefficient> indices) {
    return new Fibre(RoundProfile.of(radii, indices));
  }

  /** The same fibre, where guided means above this index: that of an inner cladding, say. */
  public Fibre withCladding(double index) {
    if (!(index > 0 && Double.isFinite(index))) {
      throw new BadInputException("the cladding's index must be positive");
    }
    return new Fibre(rings.withCladding(index));
  }

  /** The same fibre with a perfectly matched layer of this thickness around it; 0 for none. */
  public Fibre withAbsorber(double thickness) {
    if (!(thickness >= 0 && Double.isFinite(thickness))) {
      throw new BadInputException(
          "the thickness of an absorber must be finite, and cannot be negative");
    }
    return new Fibre(rings.withAbsorber(thickness));
  }
}
