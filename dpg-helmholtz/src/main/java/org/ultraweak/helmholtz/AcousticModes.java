package org.ultraweak.helmholtz;

import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;

/**
 * The modes of any duct: −div(a ∇p) = (ω² − k²) p. The rows of a profile are p, ux, uy (unless the
 * section is an interval) and uz.
 */
public final class AcousticModes {
  private AcousticModes() {}

  /**
   * The modes of a duct with hard walls.
   *
   * @param soft the boundaries on which p = 0 instead
   */
  public static Spectrum of(
      Mesh section, double omega, Coefficient a, Set<String> soft, ModeSearch search) {
    return of(section, omega, Tensor.isotropic(section.dimension(), a), soft, search);
  }

  /** The same for a tensor a, with a row and a column for each dimension of the section. */
  public static Spectrum of(
      Mesh section, double omega, Tensor a, Set<String> soft, ModeSearch search) {
    Outline outline = Outline.of(section);
    outline.require(soft);
    int n = section.dimension();
    if (a.rows() != n || a.columns() != n) {
      throw new BadInputException("on this section the tensor a must be " + n + " by " + n);
    }
    return ModeSolver.solve(
        new AcousticEquations(omega, a, Set.copyOf(soft)),
        section,
        search,
        new AcousticPatterns(outline, soft));
  }

  /**
   * About how many modes propagate, by Weyl's law, without computing any.
   *
   * @throws org.ultraweak.core.BadInputException if they are more than one search returns
   */
  public static int expectedCount(Mesh section, double omega, Coefficient a, ModeSearch search) {
    return ModeSolver.expectedCount(
        new AcousticEquations(omega, Tensor.isotropic(section.dimension(), a), Set.of()),
        section,
        search);
  }
}
