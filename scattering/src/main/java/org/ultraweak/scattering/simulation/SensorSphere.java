package org.ultraweak.scattering.simulation;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.Sphere;

/** Sensors in evenly spread directions, far away or on a sphere about the origin. */
public record SensorSphere(Measurement.Kind kind, List<Vector3D> places) {
  /** Sensors of the far field. */
  public static SensorSphere far(int count) {
    return new SensorSphere(Measurement.Kind.FAR, Sphere.directions(count));
  }

  /** Sensors of the near field, on a sphere that must enclose the medium. */
  public static SensorSphere around(Medium medium, int count, double radius) {
    if (radius <= medium.radius()) {
      throw new BadInputException(
          "the sensors lie in the medium's ball. Give more than " + medium.radius() + ".");
    }
    return new SensorSphere(
        Measurement.Kind.NEAR,
        Sphere.directions(count).stream().map(d -> d.scalarMultiply(radius)).toList());
  }
}
