package org.ultraweak.scattering.cylinder;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Domain;

/** The prism over an outline between two heights, which are infinite for a rod without ends. */
public record Obstacle(Curve outline, double bottom, double top, Body body) {
  /** What an obstacle is made of. */
  public sealed interface Body {}

  /** No field inside, and E_t = Z n × H on the surface, with n pointing out; 0 is metal. */
  public record Impedance(Complex z) implements Body {
    public Impedance {
      if (!(z.getReal() >= 0) || z.isInfinite()) {
        throw new BadInputException(
            "an impedance with a negative real part amplifies; give one with a real part of 0 or more");
      }
    }
  }

  /** A material that the field enters. */
  public record Filling(Material material) implements Body {
    /** What the material depends on. */
    public Dependence dependence() {
      return Stream.of(material.eps(), material.mu(), material.xi(), material.zeta())
          .map(Tensor::dependence)
          .reduce(Dependence.CONSTANT, Dependence::and);
    }
  }

  public Obstacle {
    if (outline.period() != 0 || !(bottom < top)) {
      throw new BadInputException(
          "an obstacle needs a closed outline, and its top above its bottom");
    }
  }

  /** An obstacle without ends: a rod, or a post from plate to plate. */
  public static Obstacle endless(Curve outline, Body body) {
    return new Obstacle(outline, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, body);
  }

  /** The axis of the enclosing cylinder: the mean of the outline's vertices. */
  public Point axis() {
    return new Point(mean(0), mean(1), 0);
  }

  /** How far the outline reaches from the axis. */
  public double reach() {
    Point axis = axis();
    return outline.max((x, y) -> Math.hypot(x - axis.x(), y - axis.y()));
  }

  boolean hasEnds() {
    return Double.isFinite(bottom) || Double.isFinite(top);
  }

  /** Whether a point of the enclosure's mesh lies in the obstacle. */
  boolean holds(Point point) {
    return point.region().equals(Domain.OBSTACLE) && point.z() > bottom && point.z() < top;
  }

  /** The material throughout the enclosure's mesh, whose origin is on the axis. */
  Material material() {
    if (!(body instanceof Filling filling)) {
      return Material.VACUUM;
    }
    Material inside = filling.material();
    return new Material(
        placed(inside.eps(), 1),
        placed(inside.mu(), 1),
        placed(inside.xi(), 0),
        placed(inside.zeta(), 0));
  }

  private Tensor placed(Tensor inside, double vacuum) {
    Point axis = axis();
    return Tensor.of(
        3,
        3,
        (i, j) -> {
          Coefficient own = inside.get(i, j);
          Complex outside = new Complex(i.equals(j) ? vacuum : 0);
          if (own.dependence() == Dependence.CONSTANT && own.at(axis).equals(outside)) {
            return own;
          }
          return p ->
              holds(p) ? own.at(new Point(p.x() + axis.x(), p.y() + axis.y(), p.z())) : outside;
        });
  }

  private double mean(int coordinate) {
    return outline.arcs().stream().mapToDouble(arc -> arc.at(coordinate, -1)).average().orElse(0);
  }
}
