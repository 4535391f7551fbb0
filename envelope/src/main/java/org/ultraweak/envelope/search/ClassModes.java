package org.ultraweak.envelope.search;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.eigenmodes.FrequencyDerivatives;
import org.ultraweak.core.eigenmodes.ModeSolver;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.section.ClassProblem;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.maxwell.Material;

/**
 * Modes of one class that were solved for together.
 *
 * @param spectrum has them on the whole section, and the mesh of the solved part
 * @param accurate how many of the leading ones the tolerance holds for
 * @param centre an n_eff to which those are nearer than all other modes
 * @param depth of the absorber
 * @param curvature 1/R of a bend
 */
public record ClassModes(
    ClassProblem problem,
    Spectrum spectrum,
    int accurate,
    Complex centre,
    double depth,
    double curvature) {
  /** The differences between frequencies need fewer digits than n_eff itself. */
  private static final int LEAST_ORDER = 4;

  /** The most unknowns at which a solve at higher orders is worth its time, only for the error. */
  private static final int CHEAP = 2500;

  /** Beyond so many unknowns, those differences are taken at much lower orders. */
  private static final int DEAR = 25_000;

  private static final double ROUNDING = 1e-14;

  /**
   * Solves to a tolerance, and measures the error against orders that are higher by two where that
   * is cheap. On a few smooth cells one more order may gain nothing and the next very much, so that
   * the refinement's own estimate can be off by a factor of 100.
   *
   * @param solve takes the tolerance
   */
  static ClassModes measured(
      IndexProfile profile, double omega, double tolerance, DoubleFunction<ClassModes> solve) {
    ClassModes first = solve.apply(tolerance).measured(profile, omega);
    boolean missed = first.spectrum.error() > tolerance && first.spectrum.warnings().isEmpty();
    return missed && tolerance > ModeSearch.LEAST_TOLERANCE
        ? solve
            .apply(Math.max(ModeSearch.LEAST_TOLERANCE, tolerance / 100))
            .measured(profile, omega)
        : first;
  }

  private ClassModes measured(IndexProfile profile, double omega) {
    if (accurate == 0
        || !profile.fitsCells()
        || spectrum.unknowns() > CHEAP
        || !spectrum.warnings().isEmpty()) {
      return this;
    }
    List<Complex> better =
        ModeSolver.wavenumbers(
            problem.equations(omega, material(profile, depth, curvature)),
            spectrum.mesh().withOrders(e -> e.order().plus(2)),
            centre,
            accurate);
    List<Complex> own = refined().list().stream().map(Mode::wavenumber).toList();
    double error = ROUNDING + Math.max(distance(own, better), distance(better, own)) / omega;
    return new ClassModes(
        problem,
        new Spectrum(spectrum.modes(), spectrum.mesh(), spectrum.unknowns(), error, List.of()),
        accurate,
        centre,
        depth,
        curvature);
  }

  /** The furthest that one of some numbers lies from all of the others. */
  private static double distance(List<Complex> some, List<Complex> others) {
    return some.stream()
        .mapToDouble(a -> others.stream().mapToDouble(b -> a.subtract(b).abs()).min().orElse(0))
        .max()
        .orElse(0);
  }

  static Material material(IndexProfile profile, double depth, double curvature) {
    return profile.absorber().around(profile.permittivity(profile.eps()), depth, curvature);
  }

  /** Those that the tolerance holds for. */
  public Modes refined() {
    return spectrum.modes().select(IntStream.range(0, accurate).toArray());
  }

  /** The derivatives of their wavenumbers, for the section as it is at each ω. */
  public List<Optional<FrequencyDerivatives>> derivatives(
      double omega, DoubleFunction<IndexProfile> profiles) {
    if (accurate == 0) {
      return List.of();
    }
    Mesh mesh =
        spectrum
            .mesh()
            .withOrders(
                e -> new Order(lowered(e.order().u()), lowered(e.order().v()), e.order().z()));
    return FrequencyDerivatives.of(
        other -> problem.equations(other, material(profiles.apply(other), depth, curvature)),
        omega,
        mesh,
        centre,
        refined().list().stream().map(mode -> mode.wavenumber().divide(omega)).toList());
  }

  private int lowered(int order) {
    return Math.max(Math.min(order, LEAST_ORDER), order - (spectrum.unknowns() > DEAR ? 3 : 1));
  }
}
