package org.ultraweak.envelope.section;

import java.util.HashSet;
import java.util.Set;
import org.ultraweak.core.eigenmodes.ModeEquations;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.MaxwellModes;

/**
 * Where the modes of one class of symmetry are solved for.
 *
 * @param cells those on the positive side of the class's mirror planes
 * @param orders of the first mesh
 * @param magnetic its magnetic walls; the others are metal
 */
public record ClassProblem(
    Parity parity,
    Section cells,
    SectionOrders orders,
    Set<String> magnetic,
    Pattern.Finder names) {
  /** The same problem on some of its cells. */
  public ClassProblem on(Section some) {
    Set<String> left = new HashSet<>(magnetic);
    left.retainAll(Mesh.of(some, 1).boundaries());
    return new ClassProblem(parity, some, orders, left, names);
  }

  public ModeEquations equations(double omega, Material material) {
    return MaxwellModes.equations(orders.on(cells), omega, material, magnetic);
  }

  /** The modes on the whole section, with power 1 there. */
  public Spectrum modes(double omega, Material material, ModeSearch search) {
    return unfolded(MaxwellModes.of(orders.on(cells), omega, material, magnetic, search, names));
  }

  /** Continues modes of the part over the whole section. */
  public Spectrum unfolded(Spectrum part) {
    return parity.equals(Parity.ANY)
        ? part
        : ModeLists.replaced(part, parity.unfolded(part.modes()));
  }
}
