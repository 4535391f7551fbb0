package org.ultraweak.maxwell;

import java.util.Set;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;

/** The vector modes of any cross-section and material, with the rows Ex, Ey, Ez, Hx, Hy, Hz. */
public final class MaxwellModes {
  private MaxwellModes() {}

  /**
   * The modes of a guide with metal walls.
   *
   * @param magnetic the boundaries that are magnetic walls instead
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

  /** The same, oriented and named by the caller's patterns. */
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
}
