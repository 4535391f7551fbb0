package org.ultraweak.helmholtz;

import java.util.Map;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;

/**
 * The modes of any duct: −ρ div(a ∇p/ρ) = (ω²/c² − k²) p. The rows of a profile are p, ux, uy
 * (unless the section is an interval) and uz.
 *
 * <pre>{@code
 * Mesh disc = Mesh.of(Sections.rings(4, 0, 1), 2);
 * Spectrum spectrum = AcousticModes.of(disc, 3, Coefficient.ONE, Set.of(), ModeSearch.standard());
 * spectrum.modes().list().forEach(mode -> System.out.println(mode.name() + " " + mode.wavenumber()));
 * }</pre>
 */
public final class AcousticModes {
  private AcousticModes() {}

  /**
   * Computes the modes of a duct with a scalar a. The mesh is refined until they meet the search's
   * tolerance.
   *
   * @param soft the boundaries on which p = 0; the others are hard
   * @throws NumericalException if the eigensolver cannot separate the modes
   * @throws BadInputException if ω is not positive, the mesh has layers or lacks a named boundary,
   *     or more modes propagate than one search returns
   */
  public static Spectrum of(
      Mesh section, double omega, Coefficient a, Set<String> soft, ModeSearch search) {
    return of(section, omega, Tensor.isotropic(section.dimension(), a), soft, search);
  }

  /**
   * Computes the modes of a duct with an anisotropic a.
   *
   * @param a has a row and a column for each dimension of the section
   * @param soft the boundaries on which p = 0; the others are hard
   * @throws NumericalException if the eigensolver cannot separate the modes
   * @throws BadInputException if a has another size, ω is not positive, the mesh has layers or
   *     lacks a named boundary, or more modes propagate than one search returns
   */
  public static Spectrum of(
      Mesh section, double omega, Tensor a, Set<String> soft, ModeSearch search) {
    return of(section, omega, Fluid.of(a), soft, Map.of(), search);
  }

  /**
   * Computes the modes of a duct with any fluid, whose walls may be lined.
   *
   * @param soft the boundaries on which p = 0
   * @param admittances the Y in u · n = Y p on some boundaries; all others are hard
   * @throws NumericalException if the eigensolver cannot separate the modes
   * @throws BadInputException if a has another size, ω is not positive, the mesh has layers or
   *     lacks a named boundary, or more modes propagate than one search returns
   */
  public static Spectrum of(
      Mesh section,
      double omega,
      Fluid fluid,
      Set<String> soft,
      Map<String, Coefficient> admittances,
      ModeSearch search) {
    Outline outline = Outline.of(section);
    outline.require(soft);
    outline.require(admittances.keySet());
    int n = section.dimension();
    if (fluid.a().rows() != n) {
      throw new BadInputException("on this section the tensor a must be " + n + " by " + n);
    }
    return ModeSolver.solve(
        AcousticEquations.of(section, omega, fluid, Set.copyOf(soft), Map.copyOf(admittances)),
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
    return expectedCount(
        section, omega, Fluid.of(Tensor.isotropic(section.dimension(), a)), search);
  }

  /**
   * The same for any fluid.
   *
   * @throws org.ultraweak.core.BadInputException if they are more than one search returns
   */
  public static int expectedCount(Mesh section, double omega, Fluid fluid, ModeSearch search) {
    return ModeSolver.expectedCount(
        AcousticEquations.of(section, omega, fluid, Set.of(), Map.of()), section, search);
  }
}
