package org.ultraweak.envelope.section;

import java.util.List;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.MaxwellModes;

/** The refractive index over a cross-section, and how fields are solved on it. */
public sealed interface IndexProfile permits RoundProfile, PlanarProfile, MeshedProfile {
  Coefficient index();

  /** The index above which a mode is guided. */
  double cladding();

  /** The width of cladding between the cores and the wall. */
  double gap(double omega);

  /** The cells of the whole section. */
  Section cells(double omega);

  /** The modes of the whole section. The spectrum's mesh may be the part of a narrowest class. */
  Spectrum modes(double omega, ModeSearch search);

  /** The narrowest classes of fields. Each mode is in one. */
  List<Parity> classes();

  /**
   * The modes of a narrowest class, on the whole section and with power 1 there.
   *
   * @param finest the ω that the cells are made for
   */
  Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search);

  /** The cells that a class is solved on. */
  Section part(double omega, Parity parity);

  /** What an integral over that part is multiplied by to give the whole section's. */
  double copies(Parity parity);

  Boundaries walls(Parity parity);

  /** About how many modes are guided. Refuses more than the mode solver takes. */
  default int expectedModes(double omega) {
    return expectedModes(omega, cells(omega));
  }

  /** The same on a part of the section. */
  default int expectedModes(double omega, Section part) {
    return MaxwellModes.expectedCount(
        Mesh.of(part, 1),
        omega,
        material(omega, eps()),
        ModeSearch.standard().withCladding(cladding()));
  }

  /** 2, or 1 for a slab. */
  default int dimension() {
    return 2;
  }

  /** Whether the cells are made for the modes, so that high orders pay. */
  default boolean fitsCells() {
    return true;
  }

  /** Whether the classes are mirror images about the axes, which a span may couple. */
  default boolean isRound() {
    return false;
  }

  default Coefficient eps() {
    return index().times(index());
  }

  /** A permittivity, such as a perturbed one, inside this section's absorber if it has one. */
  default Material material(double omega, Coefficient eps) {
    return Material.dielectric(eps);
  }

  /** The point of the solved part that stands for a point of the section. */
  default Point placed(Point point) {
    return point;
  }

  /** About how far the outer wall moves the n_eff of a guided mode, whose tail reaches it. */
  default double wallShift(double omega, Mode mode) {
    double n = mode.wavenumber().getReal() / omega;
    double decay = omega * Math.sqrt(Math.max(0, n * n - cladding() * cladding()));
    return 4 * (n - cladding()) * Math.exp(-2 * gap(omega) * decay);
  }
}
