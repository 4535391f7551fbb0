package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ultraweak.core.BadInputException;
import org.ultraweak.maxwell.Material;

/**
 * Matter inside a ball about the origin, with vacuum outside it. Anything else is refused.
 *
 * @param radius of the ball; the tighter it is, the finer a grid of a given size
 * @param background the material wherever no inclusion is, which must be vacuum outside the ball
 * @param inclusions where two overlap, the later one holds
 */
public record Medium(double radius, Material background, List<Inclusion> inclusions) {
  /** A shape filled with a material. */
  public record Inclusion(Shape shape, Material material) {}

  public Medium {
    if (!(radius > 0 && Double.isFinite(radius))) {
      throw new BadInputException("the radius of a medium must be positive, not " + radius);
    }
    Susceptibility.requireVacuumOutside(radius, background);
    inclusions = List.copyOf(inclusions);
    for (int j = 0; j < inclusions.size(); j++) {
      double reach = inclusions.get(j).shape().reach();
      if (reach > radius * (1 + 1e-12)) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "shape %d reaches outside the medium's ball of radius %s: raise the radius to %.4g",
                j + 1,
                radius,
                reach * 1.0005));
      }
    }
  }

  /** A medium given by formulas. */
  public static Medium of(double radius, Material material) {
    return new Medium(radius, material, List.of());
  }

  /** A ball of vacuum, to put shapes in. */
  public static Medium empty(double radius) {
    return of(radius, Material.VACUUM);
  }

  /** This medium with one more shape on top. */
  public Medium with(Shape shape, Material material) {
    List<Inclusion> more = new ArrayList<>(inclusions);
    more.add(new Inclusion(shape, material));
    return new Medium(radius, background, more);
  }
}
