package org.ultraweak.envelope;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.modes.FibreNames;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.search.ClassModes;
import org.ultraweak.envelope.section.Absorber;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * The figures of a guided or a leaky mode. Their integrals cover the section as it was given,
 * without any absorber.
 */
public final class GuidedMode {
  private final String name;
  private final Complex index;
  private final double omega;
  private final IndexProfile profile;

  // The integrals of the stored energy, the irradiance, |E|², |E|⁴, |Ex|², |Ey|² and |∇E_t|².
  private double energy;
  private double power;
  private double intensity;
  private double intensitySquared;
  private double alongX;
  private double alongY;
  private double gradient;

  private GuidedMode(Mode mode, double omega, IndexProfile profile) {
    name = mode.name();
    index = mode.wavenumber().divide(omega);
    this.omega = omega;
    this.profile = profile;
  }

  /** Those of the refined modes of a class. */
  static List<GuidedMode> of(ClassModes part, IndexProfile profile, double omega) {
    Modes modes = part.refined();
    List<GuidedMode> figures =
        modes.list().stream().map(m -> new GuidedMode(m, omega, profile)).toList();
    if (figures.isEmpty()) {
      return figures;
    }
    Mesh mesh = part.spectrum().mesh();
    int order =
        mesh.elements().stream()
            .mapToInt(e -> Math.max(e.order().u(), e.order().v()))
            .max()
            .orElse(1);
    int copies = part.problem().parity().copies();
    Tensor eps = profile.permittivity(profile.eps());
    Absorber absorber = profile.absorber();
    Outline.integrate(
        mesh,
        order + (profile.fitsCells() ? 2 : 1),
        (point, weight) -> {
          if (!absorber.contains(point)) {
            Matrix fields = modes.forward().at(point);
            Matrix fluxes = Matrices.product(constitutive(eps, point), fields);
            double length = 1 + part.curvature() * point.x();
            for (int j = 0; j < figures.size(); j++) {
              figures.get(j).add(copies * weight, length, fields.column(j), fluxes.column(j));
            }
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
   * slab and in a planar section.
   */
  public Optional<String> group() {
    return profile.taperedAxes() == 1 ? Optional.empty() : FibreNames.group(name);
  }

  /** The effective index n_eff = k/ω. */
  public Complex index() {
    return index;
  }

  /**
   * The group index dk/dω for materials without dispersion. It is computed as the energy stored per
   * length, over the power. {@link OpenModes#dispersion} counts that of the materials too.
   */
  public double groupIndex() {
    return energy / power;
  }

  /** The effective area (∫|E|²)² / ∫|E|⁴. For a slab it is a width. */
  public double effectiveArea() {
    return intensity * intensity / intensitySquared;
  }

  /** The share of |Ex|² in |Ex|² + |Ey|². A slab's TE modes lie along y, and so have 0. */
  public double teFraction() {
    return alongX / (alongX + alongY);
  }

  /**
   * Petermann's second mode-field diameter, 2 √(2 ∫|E_t|² / ∫|∇E_t|²), without the inner 2 for a
   * slab. It is 2w for the Gaussian exp(−r²/w²). The gradient's square is taken as |k Ez|² + |ω
   * Hz|², which has the same integral under weak guidance, and stays finite where E_t jumps.
   */
  public double modeFieldDiameter() {
    return 2 * Math.sqrt(profile.dimension() * (alongX + alongY) / gradient);
  }

  /** The loss of power in decibels per unit of length; negative for gain. */
  public double loss() {
    return 0 - 20 / Math.log(10) * omega * index.getImaginary();
  }

  @Override
  public String toString() {
    return name + ", n_eff = " + index.getReal();
  }

  /** Adds a point, at which the guide is longer than its axis by a factor. */
  private void add(double weight, double length, Vector field, Vector flux) {
    double square = field.slice(0, 3).normSquared();
    energy += weight * length * field.dot(flux).getReal() / 4;
    power += weight * Overlaps.irradiance(field);
    intensity += weight * square;
    intensitySquared += weight * square * square;
    alongX += weight * field.slice(0, 1).normSquared();
    alongY += weight * field.slice(1, 2).normSquared();
    double ez = index.abs() * field.get(2).abs();
    gradient += weight * omega * omega * (ez * ez + field.slice(5, 6).normSquared());
  }

  /** (D, B) from (E, H). */
  private static Matrix constitutive(Tensor eps, Point point) {
    Matrix matrix = new Matrix(6, 6);
    for (int k = 0; k < 9; k++) {
      matrix.add(k / 3, k % 3, eps.entries().get(k).at(point));
    }
    matrix.add(3, 3, Complex.ONE, Matrix.identity(3));
    return matrix;
  }
}
