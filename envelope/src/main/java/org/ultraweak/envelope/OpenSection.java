package org.ultraweak.envelope;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.MeshedProfile;

/**
 * The cross-section of an open guide: a {@link Fibre}, a {@link Slab}, or any mesh with a
 * refractive index. Its outer wall is metal. ω is the free-space wavenumber.
 *
 * <pre>{@code
 * Section cells = Sections.rings(6, 0, 4, 10, 30);
 * Coefficient index = Coefficient.byRegion(Map.of("ring 1", Coefficient.of(1.45)), Coefficient.of(1.44));
 * int count = OpenSection.meshed(cells, index).expectedModes(2 * Math.PI / 1.55);
 * }</pre>
 */
public sealed class OpenSection permits Fibre, Slab {
  final IndexProfile profile;

  OpenSection(IndexProfile profile) {
    this.profile = profile;
  }

  /**
   * Any plane section with a refractive index. A mode counts as guided if its n_eff exceeds the
   * highest index on the outer wall.
   */
  public static OpenSection meshed(Section cells, Coefficient index) {
    return new OpenSection(new MeshedProfile(cells, index));
  }

  /** The refractive index, a function of x and y. */
  public Coefficient index() {
    return profile.index();
  }

  /** The index above which a mode is guided. */
  public double cladding() {
    return profile.cladding();
  }

  /** The cells of the whole section, with its regions, as they are laid out for this ω. */
  public Section cells(double omega) {
    return profile.cells(omega);
  }

  /**
   * About how many modes are guided, by Weyl's law, without computing any.
   *
   * @throws org.ultraweak.core.BadInputException if they are more than one search returns
   */
  public int expectedModes(double omega) {
    return profile.expectedModes(omega);
  }

  /**
   * Computes the guided modes and four more, with {@link OpenModes#search}.
   *
   * @throws BadInputException if ω is not positive, or more modes are guided than one search
   *     returns
   */
  public OpenModes modes(double omega) {
    return modes(omega, OpenModes.search());
  }

  /**
   * Computes the modes that a search asks for. A search without a cladding index gets this
   * section's.
   *
   * @throws BadInputException if ω is not positive, or more modes are guided than one search
   *     returns
   */
  public OpenModes modes(double omega, ModeSearch search) {
    return new OpenModes(
        profile, omega, search.cladding() > 0 ? search : search.withCladding(cladding()));
  }

  /** What the solvers know of this section. Not API: its type is not exported. */
  public IndexProfile profile() {
    return profile;
  }

  static List<Coefficient> constants(double[] indices) {
    return Arrays.stream(indices).mapToObj(Coefficient::of).toList();
  }
}
