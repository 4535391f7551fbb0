package org.ultraweak.scattering.imaging;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/** The cube to search, with 3 to 256 {@code points} along each edge, both ends included. */
public record SamplingCube(Vector3D centre, double size, int points) {
  private static final int FEWEST = 3;
  private static final int MOST = 256;

  public SamplingCube {
    if (!(size > 0 && Double.isFinite(size)) || points < FEWEST || points > MOST) {
      throw new BadInputException(
          "an image needs a positive size and from " + FEWEST + " to " + MOST + " points an edge");
    }
  }

  public double spacing() {
    return size / (points - 1);
  }

  Vector3D point(double i, double j, double k) {
    return centre.add(new Vector3D(offset(i), offset(j), offset(k)));
  }

  /** How far a point lies from the cube, which is 0 inside it. */
  public double distance(Vector3D point) {
    double distance = 0;
    for (double offset : point.subtract(centre).toArray()) {
      distance = Math.hypot(distance, Math.max(0, Math.abs(offset) - size / 2));
    }
    return distance;
  }

  double offset(double index) {
    return index * spacing() - size / 2;
  }

  int count() {
    return points * points * points;
  }
}
