package org.ultraweak.scattering.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.discrete.ConicalMaxwell;
import org.ultraweak.scattering.meshing.Arc;

/**
 * The prism along z over a closed outline. It is endless until {@link #between} gives it ends.
 *
 * <pre>{@code
 * Obstacle puck = Obstacle.impenetrable(Curve.circle(0.3), Complex.ZERO).between(0.25, 0.65);
 * Obstacle glass = Obstacle.filled(Curve.circle(1), Material.dielectric(Coefficient.of(2.25)));
 * }</pre>
 */
public final class Obstacle {
  private final Curve outline;
  private final double bottom;
  private final double top;
  private final @Nullable Complex impedance;
  private final Material material;
  private final Vector3D axis;
  private final double reach;

  private Obstacle(
      Curve outline, double bottom, double top, @Nullable Complex impedance, Material material) {
    if (outline.period() != 0 || !(bottom < top)) {
      throw new BadInputException(
          "an obstacle needs a closed outline, and its top above its bottom");
    }
    this.outline = outline;
    this.bottom = bottom;
    this.top = top;
    this.impedance = impedance;
    this.material = material;
    List<Arc> arcs = outline.chain().arcs();
    Vector3D mean =
        arcs.stream()
            .map(arc -> new Vector3D(arc.at(0, -1), arc.at(1, -1), 0))
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / arcs.size());
    axis = mean;
    reach = outline.chain().max((x, y) -> Math.hypot(x - mean.getX(), y - mean.getY()));
  }

  /**
   * An obstacle with no field inside, and E_t = Z n × H on its surface, with n pointing out. The
   * impedance Z is relative to that of vacuum, and 0 is metal.
   *
   * @throws BadInputException if the outline is not closed, or Re Z is negative
   */
  public static Obstacle impenetrable(Curve outline, Complex impedance) {
    return endless(outline, ConicalMaxwell.passive(impedance), Material.VACUUM);
  }

  /**
   * An obstacle made of a material, which must be smooth within it.
   *
   * @throws BadInputException if the outline is not closed
   */
  public static Obstacle filled(Curve outline, Material material) {
    return endless(outline, null, material);
  }

  /**
   * The part between two heights, with flat ends.
   *
   * @throws BadInputException if a height is not finite, or the upper is not above the lower
   */
  public Obstacle between(double lower, double upper) {
    if (!Double.isFinite(upper - lower)) {
      throw new BadInputException("the bottom and the top of an obstacle must be finite");
    }
    return new Obstacle(outline, lower, upper, impedance, material);
  }

  /** The cross-section in the xy-plane. */
  public Curve outline() {
    return outline;
  }

  /** The least z; −∞ if it is endless. */
  public double bottom() {
    return bottom;
  }

  /** The greatest z; ∞ if it is endless. */
  public double top() {
    return top;
  }

  /** Whether it has a bottom and a top, as {@link #between} gives them. */
  public boolean hasEnds() {
    return Double.isFinite(top);
  }

  /** The surface impedance of an impenetrable obstacle; empty for a filled one. */
  public Optional<Complex> impedance() {
    return Optional.ofNullable(impedance);
  }

  /** The material of a filled obstacle; empty for an impenetrable one. */
  public Optional<Material> material() {
    return impedance == null ? Optional.of(material) : Optional.empty();
  }

  /** Whether nothing varies along z, so that each axial wavenumber is a problem in the plane. */
  public boolean isUniform() {
    return !hasEnds()
        && Stream.of(material.eps(), material.mu(), material.xi(), material.zeta())
            .allMatch(tensor -> tensor.dependence() != Coefficient.Dependence.GENERAL);
  }

  /** Where the axis of the transparent cylinder meets z = 0: the mean of the outline's vertices. */
  public Vector3D axis() {
    return axis;
  }

  /** How far the outline reaches from the axis. */
  public double reach() {
    return reach;
  }

  private static Obstacle endless(Curve outline, @Nullable Complex impedance, Material material) {
    return new Obstacle(
        outline, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, impedance, material);
  }
}
