package org.ultraweak.envelope;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.maxwell.Material;

/** The name, the effective and group indices, and the effective area of a guided mode. */
public final class GuidedMode {
  private final String name;
  private final Complex index;

  /** The integrals of the stored energy, the irradiance, |E|² and |E|⁴. */
  private final double[] sums = new double[4];

  private final boolean planar;

  private GuidedMode(Mode mode, double omega, boolean planar) {
    name = mode.name();
    index = mode.wavenumber().divide(omega);
    this.planar = planar;
  }

  /** Those of the propagating modes. */
  static List<GuidedMode> of(Spectrum spectrum, IndexProfile profile, double omega) {
    Modes guided = ModeLists.filtered(spectrum.modes(), Mode::propagating);
    List<GuidedMode> figures =
        guided.list().stream()
            .map(m -> new GuidedMode(m, omega, profile.dimension() == 1))
            .toList();
    int order =
        spectrum.mesh().elements().stream()
            .mapToInt(e -> Math.max(e.order().u(), e.order().v()))
            .max()
            .orElse(1);
    int copies = profile.isRound() ? 4 : 1;
    Material material = profile.material(omega, profile.eps());
    Outline.integrate(
        spectrum.mesh(),
        order + 2,
        (point, weight) -> {
          Matrix fields = guided.forward().at(point);
          Matrix fluxes = Matrices.product(constitutive(material, point), fields);
          for (int j = 0; j < figures.size(); j++) {
            figures.get(j).add(copies * weight, fields.column(j), fluxes.column(j));
          }
        });
    return figures;
  }

  /** The mode's name, such as HE11a or TE0. */
  public String name() {
    return name;
  }

  /**
   * The name of the scalar mode that it belongs to under weak guidance, such as LP11. Empty in a
   * slab.
   */
  public Optional<String> group() {
    return planar ? Optional.empty() : FibreNames.group(name);
  }

  /** The effective index n_eff = k/ω. */
  public Complex index() {
    return index;
  }

  /**
   * The group index dk/dω for materials without dispersion. It is computed as the energy stored per
   * length, over the power.
   */
  public double groupIndex() {
    return sums[0] / sums[1];
  }

  /** The effective area (∫|E|²)² / ∫|E|⁴. For a slab it is a width. */
  public double effectiveArea() {
    return sums[2] * sums[2] / sums[3];
  }

  @Override
  public String toString() {
    return name + ", n_eff = " + index.getReal();
  }

  private void add(double weight, Vector field, Vector flux) {
    double intensity = field.slice(0, 3).normSquared();
    sums[0] += weight * field.dot(flux).getReal() / 4;
    sums[1] += weight * Overlaps.irradiance(field);
    sums[2] += weight * intensity;
    sums[3] += weight * intensity * intensity;
  }

  /** (D, B) from (E, H), without magneto-electric coupling. */
  private static Matrix constitutive(Material material, Point point) {
    Matrix matrix = new Matrix(6, 6);
    for (int k = 0; k < 9; k++) {
      matrix.add(k / 3, k % 3, material.eps().entries().get(k).at(point));
      matrix.add(3 + k / 3, 3 + k % 3, material.mu().entries().get(k).at(point));
    }
    return matrix;
  }
}
