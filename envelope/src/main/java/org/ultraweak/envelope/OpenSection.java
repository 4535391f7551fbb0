package org.ultraweak.envelope;

import java.util.Arrays;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.envelope.search.LeadingModes;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.MeshedProfile;
import org.ultraweak.envelope.section.PlanarProfile;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * The cross-section of an open guide: a {@link Fibre}, a {@link Slab}, a {@link Planar} strip or
 * rib, or any mesh with a refractive index. Its outer wall is metal unless set otherwise. ω is the
 * free-space wavenumber.
 *
 * <pre>{@code
 * Section cells = Sections.rings(6, 0, 4, 10, 30);
 * Coefficient index = Coefficient.byRegion(Map.of("ring 1", Coefficient.of(1.45)), Coefficient.of(1.44));
 * int count = OpenSection.meshed(cells, index).expectedModes(2 * Math.PI / 1.55);
 * }</pre>
 */
public sealed class OpenSection permits Fibre, Slab, Planar {
  /** What a wall of the section is. */
  public enum Wall {
    /** Tangential E vanishes. */
    METAL,
    /** Tangential H vanishes. */
    MAGNETIC
  }

  final IndexProfile profile;

  OpenSection(IndexProfile profile) {
    this.profile = profile;
  }

  /**
   * Any plane section with a refractive index. A mode counts as guided if its n_eff exceeds {@link
   * #cladding(double)}.
   */
  public static OpenSection meshed(Section cells, Coefficient index) {
    return new OpenSection(new MeshedProfile(cells, index));
  }

  /**
   * A copy in which a mode counts as guided if its n_eff exceeds this index.
   *
   * @throws BadInputException unless the index is positive and finite
   */
  public OpenSection withCladding(double index) {
    return new OpenSection(profile.with(profile.exterior().withCladding(index)));
  }

  /**
   * A copy with a perfectly matched layer of this thickness around it; 0 for none.
   *
   * @throws BadInputException if the thickness is negative or not finite, or the section is a mesh
   */
  public OpenSection withAbsorber(double thickness) {
    return new OpenSection(profile.with(profile.exterior().withAbsorber(thickness)));
  }

  /**
   * A copy of a meshed section in which a region is a perfectly matched layer.
   *
   * @throws BadInputException unless the section is a mesh, and the region is its outermost ring
   *     about the origin, or a sector of it
   */
  public OpenSection withAbsorber(String region) {
    if (profile instanceof MeshedProfile meshed) {
      return new OpenSection(meshed.withAbsorber(region));
    }
    throw new BadInputException("only a mesh names its absorber; give a thickness");
  }

  /** A copy with this kind of outer wall, behind any absorber. */
  public OpenSection withWalls(Wall kind) {
    return new OpenSection(profile.with(profile.exterior().withWalls(wall(kind))));
  }

  /**
   * A copy in which a boundary is a plane of symmetry or a real wall. The cladding does not go on
   * beyond it, and it gets no absorber. A slab has "left" and "right".
   *
   * @throws BadInputException if the section has no such boundary
   */
  public OpenSection withWall(String boundary, Wall kind) {
    return new OpenSection(profile.with(profile.exterior().withWall(boundary, wall(kind))));
  }

  /** The refractive index, a function of x and y. Of a tensor, the root of ε's mean diagonal. */
  public Coefficient index() {
    return profile.index();
  }

  /** The highest index on the outer wall, or that given to {@link #withCladding}. */
  public double cladding() {
    return profile.cladding();
  }

  /**
   * The index above which a mode is guided. It is {@link #cladding()}, except that a film which
   * reaches the wall of a rectangular section counts by the n_eff of its own first mode.
   */
  public double cladding(double omega) {
    return profile.cladding(omega);
  }

  /**
   * The usual search: {@link OpenModes#search}, or in a {@link Planar} section the guided modes
   * alone, to 1e-6.
   */
  public ModeSearch search() {
    ModeSearch usual = OpenModes.search().withTolerance(profile.tolerance());
    return profile instanceof PlanarProfile ? usual.withMore(0) : usual;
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
   * Computes the modes of {@link #search}.
   *
   * @throws BadInputException if ω is not positive, or more modes are guided than one search
   *     returns
   */
  public OpenModes modes(double omega) {
    return modes(omega, search());
  }

  /**
   * Computes the modes that a search asks for. A search without a cladding index gets this
   * section's. Where no mode is guided but some are confined, as on a wafer, the best two stand in.
   *
   * @throws BadInputException if ω is not positive, or more modes are guided than one search
   *     returns
   */
  public OpenModes modes(double omega, ModeSearch search) {
    ModeSearch own = search.cladding() > 0 ? search : search.withCladding(cladding(omega));
    return new OpenModes(profile, omega, LeadingModes.of(profile, omega, own));
  }

  /**
   * Computes modes that may leak or be bent.
   *
   * @throws BadInputException if ω is not positive, the search finds no mode, or the centre of its
   *     bend lies within the section
   */
  public OpenModes modes(double omega, OpenSearch search) {
    return new OpenModes(profile, omega, search.in(profile, omega));
  }

  /** What the solvers know of this section. Not API: its type is not exported. */
  public IndexProfile profile() {
    return profile;
  }

  static List<Coefficient> constants(double[] indices) {
    return Arrays.stream(indices).mapToObj(Coefficient::of).toList();
  }

  private static Parity.Wall wall(Wall kind) {
    return kind == Wall.METAL ? Parity.Wall.METAL : Parity.Wall.MAGNETIC;
  }
}
