package org.ultraweak.maxwell;

import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.eigenmodes.ModeEquations;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;

/**
 * The vector modes of any cross-section and material, with the rows Ex, Ey, Ez, Hx, Hy, Hz.
 *
 * <pre>{@code
 * Mesh disc = Mesh.of(Sections.rings(4, 0, 1), 2);
 * Spectrum spectrum = MaxwellModes.of(disc, 3, Material.VACUUM, Set.of(), ModeSearch.standard());
 * Complex k = spectrum.modes().list().get(spectrum.modes().indexOf("TM01")).wavenumber();
 * }</pre>
 */
public final class MaxwellModes {
  private MaxwellModes() {}

  /**
   * Computes the modes of a guide. The mesh is refined until they meet the search's tolerance.
   *
   * @param magnetic the boundaries that are magnetic walls; the others are metal
   * @throws NumericalException if the eigensolver cannot separate the modes
   * @throws BadInputException if ω is not positive, μ is singular, the mesh has layers or lacks a
   *     named boundary, or more modes propagate than one search returns
   */
  public static Spectrum of(
      Mesh section, double omega, Material material, Set<String> magnetic, ModeSearch search) {
    return of(
        section,
        omega,
        material,
        magnetic,
        search,
        new MaxwellPatterns(section, material, magnetic));
  }

  /**
   * Computes the modes of a guide, with names and phases from the caller's own patterns.
   *
   * @param magnetic the boundaries that are magnetic walls; the others are metal
   * @throws BadInputException if ω is not positive, μ is singular, the mesh has layers or lacks a
   *     named boundary, or more modes propagate than one search returns
   * @throws NumericalException if the eigensolver cannot separate the modes
   */
  public static Spectrum of(
      Mesh section,
      double omega,
      Material material,
      Set<String> magnetic,
      ModeSearch search,
      Pattern.Finder names) {
    return ModeSolver.solve(
        new MaxwellEquations(section, omega, material, magnetic), section, search, names);
  }

  /**
   * About how many modes propagate, by Weyl's law, without computing any.
   *
   * @throws org.ultraweak.core.BadInputException if they are more than one search returns
   */
  public static int expectedCount(
      Mesh section, double omega, Material material, ModeSearch search) {
    return ModeSolver.expectedCount(
        new MaxwellEquations(section, omega, material, Set.of()), section, search);
  }

  /** The equations that {@link #of} solves. Not API: their type is not exported. */
  public static ModeEquations equations(
      Mesh section, double omega, Material material, Set<String> magnetic) {
    return new MaxwellEquations(section, omega, material, magnetic);
  }
}
