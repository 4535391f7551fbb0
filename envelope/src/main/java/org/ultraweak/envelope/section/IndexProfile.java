package org.ultraweak.envelope.section;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.MaxwellModes;

/** The refractive index over a cross-section, and how fields are solved on it. */
public sealed interface IndexProfile
    permits RoundProfile, SlabProfile, PlanarProfile, MeshedProfile {
  /** In an anisotropic material, the root of the mean of ε's diagonal. */
  Coefficient index();

  Exterior exterior();

  /** The same materials in other surroundings. */
  IndexProfile with(Exterior exterior);

  Absorber absorber();

  /** The highest index on the outer wall, unless the exterior gives another. */
  double cladding();

  /**
   * The index above which a mode is guided. A film that reaches the wall counts by its own mode.
   */
  default double cladding(double omega) {
    return cladding();
  }

  /** The indices of the materials and films into which a mode may leak. */
  double[] outerIndices(double omega);

  /** ω times the numerical aperture between the highest and the lowest index, or a little. */
  double contrast(double omega);

  /** About how far the outer wall moves the n_eff of a guided mode, whose tail reaches it. */
  double wallShift(double omega, Mode mode);

  /** The cells of the whole section. */
  Section cells(double omega);

  /** The narrowest classes of fields. Each mode is in one. */
  List<Parity> classes();

  /**
   * The eigenproblems that together hold all modes of a guide that keeps a symmetry.
   *
   * @param tolerance the error of n_eff that the first meshes should be fit for
   */
  List<ClassProblem> problems(double omega, Symmetry kept, double tolerance);

  /**
   * The modes of a narrowest class, on the whole section and with power 1 there.
   *
   * @param finest the ω that the cells are made for
   */
  Spectrum modes(
      double omega, Parity narrowest, double finest, SectionOrders orders, ModeSearch search);

  /**
   * The guided modes of a narrowest class where a taper has stretched the section by a factor s, in
   * the unstretched coordinates. If s stretches all of the section's axes, they are its own modes
   * at the frequency sω, with k divided by s.
   *
   * @param tolerance of n_eff, or 0 for the discrete modes of {@link #part}
   */
  default Spectrum modes(
      double omega,
      double scale,
      Parity narrowest,
      double finest,
      SectionOrders orders,
      double tolerance) {
    Spectrum found =
        modes(omega * scale, narrowest, finest, orders, guided(omega * scale, tolerance));
    Modes own = ModeLists.filtered(found.modes(), Mode::propagating);
    Complex factor = new Complex(Math.pow(scale, -dimension() / 2.0));
    return ModeLists.replaced(
        found,
        scale == 1
            ? own
            : new Modes(
                own.list().stream()
                    .map(m -> new Mode(m.name(), m.wavenumber().divide(scale), true))
                    .toList(),
                scaled(own.forward(), factor),
                scaled(own.backward(), factor)));
  }

  /** The search for the guided modes alone. */
  default ModeSearch guided(double omega, double tolerance) {
    return ModeSearch.standard()
        .withMore(0)
        .withAccurate(0)
        .withCladding(cladding(omega))
        .withTolerance(tolerance);
  }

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
        Mesh.of(part, 1), omega, material(omega, eps()), guided(omega, 0));
  }

  /** 2, or 1 for a slab. */
  default int dimension() {
    return 2;
  }

  /** 2 if a taper stretches both x and y, or 1 if it stretches x alone. */
  default int taperedAxes() {
    return dimension();
  }

  /** The error of n_eff that is asked for unless the user says otherwise. */
  default double tolerance() {
    return 1e-9;
  }

  /** Whether the cells are made for the modes, so that high orders pay. */
  default boolean fitsCells() {
    return true;
  }

  default boolean isRound() {
    return false;
  }

  /** Whether the classes are those of mirror planes through the axes, which a span may couple. */
  default boolean hasMirrors() {
    return isRound();
  }

  /** Those mirror planes. */
  default Symmetry symmetry() {
    return isRound() ? Symmetry.QUARTER : Symmetry.NONE;
  }

  default Coefficient eps() {
    return index().times(index());
  }

  /** The tensor that a permittivity, such as a perturbed one, stands for in this section. */
  default Tensor permittivity(Coefficient eps) {
    return Tensor.isotropic(3, eps);
  }

  /**
   * The usual depth of the absorber. A wave of transverse wavenumber κ returns from it weakened by
   * exp(−29 κ / contrast).
   */
  default double depth(double omega) {
    return absorber().exists() ? Absorber.PHASE / contrast(omega) : 0;
  }

  /** A permittivity, such as a perturbed one, inside this section's absorber if it has one. */
  default Material material(double omega, Coefficient eps) {
    return absorber().around(permittivity(eps), depth(omega), 0);
  }

  /** The point of the solved part that stands for a point of the section. */
  default Point placed(Point point) {
    return point;
  }

  /** {@link #wallShift} for a wall behind so wide a gap of a material, and any absorber. */
  default double wallShift(double omega, Mode mode, double index, double gap) {
    double n = mode.wavenumber().getReal() / omega;
    double decay = omega * Math.sqrt(Math.max(0, n * n - index * index));
    double width = gap + Absorber.DIRECTION.getReal() * depth(omega);
    return 4 * (n - index) * Math.exp(-2 * width * decay);
  }

  private static Waves scaled(Waves waves, Complex factor) {
    return new Waves(waves.count(), point -> Matrices.scaled(factor, waves.at(point)));
  }
}
