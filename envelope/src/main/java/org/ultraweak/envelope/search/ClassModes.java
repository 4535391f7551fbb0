package org.ultraweak.envelope.search;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.eigenmodes.FrequencyDerivatives;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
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

  private static int lowered(int order) {
    return order > LEAST_ORDER ? order - 1 : order;
  }
}
