package org.ultraweak.scattering.imaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;

/**
 * The cube in which to search for a scatterer, with the grid of points at which it is sampled.
 *
 * @param centre its middle
 * @param size the length of an edge
 * @param points the number of samples along each edge, from 3 to 256, both ends included
 */
public record SamplingCube(Vector3D centre, double size, int points) {
  private static final int FEWEST = 3;
  private static final int MOST = 256;

  /**
   * A cube about a centre, whose edges have the length {@code size}.
   *
   * @throws BadInputException if the size is not above 0, or the points are not from 3 to 256
   */
  public SamplingCube {
    if (!(size > 0 && Double.isFinite(size)) || points < FEWEST || points > MOST) {
      throw new BadInputException(
          "an image needs a positive size and from " + FEWEST + " to " + MOST + " points an edge");
    }
  }

  /** The distance between neighbouring points. */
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

  /**
   * The reasons to doubt an image of this cube from so many sensors, which are known before it is
   * computed: {@code few-sensors} and {@code image-coarse}.
   */
  public List<Warning> diagnostics(double omega, int sensors) {
    List<Warning> all = new ArrayList<>();
    // n sensors are √(4π/n) apart, so their sum repeats itself at a distance of √(πn)/ω.
    double needed = Math.ceil(Math.pow(omega * size, 2) / Math.PI);
    if (sensors < needed) {
      all.add(
          Warning.of(
              "few-sensors",
              "%d sensors give false peaks in a cube this large.",
              String.format(Locale.ROOT, "Use %.0f or more, or a smaller cube.", needed),
              sensors));
    }
    if (spacing() * omega > Math.PI / 2) {
      all.add(
          new Warning(
              "image-coarse",
              "The image's points are over a quarter wavelength apart, so peaks can fall between them.",
              "Use more points, or a smaller cube."));
    }
    return List.copyOf(all);
  }

  double offset(double index) {
    return index * spacing() - size / 2;
  }

  int count() {
    return points * points * points;
  }
}
