package org.ultraweak.envelope;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.MeshedProfile;

/**
 * The cross-section of an open guide: a {@link Fibre}, a {@link Slab}, or any mesh with a
 * refractive index. Its outer wall is metal. ω is the free-space wavenumber.
 */
public sealed class OpenSection permits Fibre, Slab {
  final IndexProfile profile;

  OpenSection(IndexProfile profile) {
    this.profile = profile;
  }

  /** Any plane section. Modes are guided above the highest index on its wall. */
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

  /** The cells of the whole section, with its regions. */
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

  /** The guided modes and four more, by {@link OpenModes#search}. */
  public OpenModes modes(double omega) {
    return modes(omega, OpenModes.search());
  }

  /** The modes that a search asks for. It takes this section's cladding, unless it has its own. */
  public OpenModes modes(double omega, ModeSearch search) {
    return new OpenModes(
        profile, omega, search.cladding() > 0 ? search : search.withCladding(cladding()));
  }

  static List<Coefficient> constants(double[] indices) {
    return Arrays.stream(indices).mapToObj(Coefficient::of).toList();
  }
}
