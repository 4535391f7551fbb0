package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ultraweak.core.BadInputException;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.shape.Solid;

/**
 * Matter inside a ball about the origin, with vacuum outside it. A grid of a given size spans that
 * ball, so a tighter ball gives smaller cells.
 *
 * <pre>{@code
 * var glass = Material.dielectric(Coefficient.of(2.25));
 * Medium medium = Medium.empty(0.4).with(new Solid.Ball(new Vector3D(0.2, 0, 0), 0.2), glass);
 * }</pre>
 */
public final class Medium {
  record Inclusion(Solid shape, Material material) {}

  private final double radius;
  private final Material background;
  private final List<Inclusion> inclusions;

  private Medium(double radius, Material background, List<Inclusion> inclusions) {
    this.radius = radius;
    this.background = background;
    this.inclusions = inclusions;
  }

  /**
   * A medium given by formulas, which must be those of vacuum outside the ball.
   *
   * @throws BadInputException if the radius is not above 0, or the material is not vacuum outside
   *     the ball
   */
  public static Medium of(double radius, Material material) {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new BadInputException("the radius of a medium must be positive, not " + radius);
    }
    Susceptibility.requireVacuumOutside(radius, material);
    return new Medium(radius, material, List.of());
  }

  /**
   * A ball of vacuum, to put shapes in.
   *
   * @throws BadInputException if the radius is not above 0
   */
  public static Medium empty(double radius) {
    return of(radius, Material.VACUUM);
  }

  /**
   * This medium with one more shape, which covers whatever was there.
   *
   * @throws BadInputException if the shape reaches outside the ball
   */
  public Medium with(Solid shape, Material material) {
    if (shape.reach() > radius * (1 + 1e-12)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "shape %d reaches outside the medium's ball of radius %s: raise the radius to %.4g",
              inclusions.size() + 1,
              radius,
              shape.reach() * 1.0005));
    }
    List<Inclusion> more = new ArrayList<>(inclusions);
    more.add(new Inclusion(shape, material));
    return new Medium(radius, background, List.copyOf(more));
  }

  /** The radius of the ball that holds all matter. */
  public double radius() {
    return radius;
  }

  /** The shapes, in the order in which they were added. */
  public List<Solid> shapes() {
    return inclusions.stream().map(Inclusion::shape).toList();
  }

  Material background() {
    return background;
  }

  List<Inclusion> inclusions() {
    return inclusions;
  }
}
