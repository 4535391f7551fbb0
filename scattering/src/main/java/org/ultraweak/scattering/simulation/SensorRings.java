package org.ultraweak.scattering.simulation;

import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.shape.Curve;

/** The usual rings of sources or sensors about the z axis, around an obstacle between plates. */
public final class SensorRings {
  private final Plates plates;
  private final double reach;

  /** For an obstacle with this outline. */
  public SensorRings(Plates plates, Curve outline) {
    this.plates = plates;
    reach = outline.points().stream().mapToDouble(p -> Math.hypot(p[0], p[1])).max().orElse(0);
  }

  /** A radius that leaves three quarters of a wavelength to the obstacle, or half its reach. */
  public double radius() {
    return Math.max(1.5 * reach, reach + 0.75 * (2 * Math.PI / plates.omega()));
  }

  /** Returns the radius, or refuses it if such a ring would not surround the obstacle. */
  public double requireOutside(double radius) {
    if (radius <= 1.01 * reach) {
      throw new BadInputException(
          "the ring must surround the obstacle. Give a radius above "
              + (float) (1.01 * reach)
              + ".");
    }
    return radius;
  }

  /** Evenly spread heights, one for each propagating mode. */
  public double[] heights() {
    int modes = plates.propagatingModes();
    return IntStream.range(0, modes).mapToDouble(k -> plates.gap() * (k + 0.5) / modes).toArray();
  }

  /** Enough places on a ring to put them less than half a wavelength apart, up to 1000. */
  public int angles(double radius) {
    return 4 * (int) Math.min(250, Math.ceil(plates.omega() * radius / 2) + 1);
  }
}
