package org.ultraweak.envelope;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.maxwell.Material;

/** The cross-section of an open guide, as a {@link Propagation} needs it. */
public abstract sealed class OpenSection permits RoundSection, PlanarSection, MeshedSection {
  /** The order from which the modes are refined, and at which rough ones are computed. */
  static final int ROUGH = 6;

  OpenSection() {}

  public static OpenSection of(Fibre fibre) {
    return new RoundSection(fibre);
  }

  /** Fields do not depend on y, and powers are per unit of it. */
  public static OpenSection of(Slab slab) {
    return new PlanarSection(slab);
  }

  /** Any section inside a metal wall. Modes are guided above the highest index on that wall. */
  public static OpenSection of(Section section, Coefficient index) {
    return new MeshedSection(section, index);
  }

  /** The refractive index. */
  public abstract Coefficient index();

  /** The index above which a mode is guided. */
  public abstract double cladding();

  /** The cells of the whole section. */
  public abstract Section cells(double omega);

  /** The modes of the whole section, with their figures. */
  public abstract OpenModes modes(double omega, ModeSearch search);

  /** 2, or 1 for a slab. */
  public int dimension() {
    return 2;
  }

  /** The narrowest classes of fields. Each mode is in one. */
  abstract List<Parity> classes();

  /** The class that a narrowest one is solved in. */
  Parity widened(Parity narrowest, Symmetry symmetry) {
    return narrowest.under(symmetry);
  }

  /** The cells that a class is solved on. */
  abstract Section part(double omega, Parity parity);

  /** What an integral over that part is multiplied by to give the whole section's. */
  abstract double copies(Parity parity);

  abstract Boundaries walls(Parity parity);

  Material material(double omega, Coefficient eps) {
    return Material.dielectric(eps);
  }

  /**
   * The guided modes of a narrowest class, on the whole section and with power 1 there.
   *
   * @param finest the ω that the cells are made for
   */
  abstract Spectrum guided(
      double omega, Parity narrowest, double finest, Orders orders, ModeSearch search);

  /** The point of the solved part that stands for a point of the section. */
  Point placed(Point point) {
    return point;
  }

  /** The propagating modes among those that a test picks, with changed profiles. */
  static Spectrum picked(Spectrum all, Predicate<Mode> test, UnaryOperator<Waves> change) {
    Modes modes = all.modes();
    Modes some =
        modes.select(
            Arrays.stream(modes.propagating())
                .filter(m -> test.test(modes.list().get(m)))
                .toArray());
    return new Spectrum(
        new Modes(some.list(), change.apply(some.forward()), change.apply(some.backward())),
        all.mesh(),
        all.unknowns(),
        all.error(),
        all.warnings());
  }
}
