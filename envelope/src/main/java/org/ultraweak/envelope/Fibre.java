package org.ultraweak.envelope;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.RoundProfile;

/**
 * A round optical fibre: rings about the origin, of which the last is the cladding. They are the
 * regions "ring 1", "ring 2", …. Its modes are named HE11a, HE11b, TE01, TM01, ….
 *
 * <pre>{@code
 * // Lengths in micrometres.
 * Fibre fibre = Fibre.stepIndex(new double[] {4.1, 62.5}, new double[] {1.4504, 1.4447});
 * for (GuidedMode mode : fibre.modes(2 * Math.PI / 1.55).guided()) {
 *   System.out.println(mode.name() + " " + mode.index() + " " + mode.effectiveArea());
 * }
 * }</pre>
 */
public final class Fibre extends OpenSection {
  private Fibre(IndexProfile rings) {
    super(rings);
  }

  /**
   * A fibre of uniform rings.
   *
   * @param radii the outer radius of each ring, from the core outwards
   * @param indices the refractive index of each ring
   * @throws BadInputException unless the radii are positive and rise, and each has an index
   */
  public static Fibre stepIndex(double[] radii, double[] indices) {
    return of(radii, constants(indices));
  }

  /**
   * A core with n² = core² − (core² − cladding²)(r/coreRadius)^exponent, in a uniform cladding.
   *
   * @throws BadInputException if the exponent is not positive, or unless 0 &lt; coreRadius &lt;
   *     outerRadius
   */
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

  /**
   * A fibre of rings whose indices may be complex, and may vary smoothly with the radius alone.
   *
   * @param radii the outer radius of each ring, from the core outwards
   * @throws BadInputException unless the radii are positive and rise, and each has an index
   */
  public static Fibre of(double[] radii, List<Coefficient> indices) {
    return new Fibre(RoundProfile.of(radii, indices));
  }

  /**
   * A copy in which a mode counts as guided if its n_eff exceeds this index, such as that of an
   * inner cladding. The default is the index of the last ring.
   *
   * @throws BadInputException unless the index is positive and finite
   */
  @Override
  public Fibre withCladding(double index) {
    return new Fibre(super.withCladding(index).profile);
  }

  /**
   * A copy with a perfectly matched layer of this thickness around it; 0 for none.
   *
   * @throws BadInputException if the thickness is negative or not finite
   */
  @Override
  public Fibre withAbsorber(double thickness) {
    return new Fibre(super.withAbsorber(thickness).profile);
  }
}
