package org.ultraweak.waveguide;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A flat face by which a {@link Junction} opens into a guide. The guide has the face's shape,
 * materials and walls, and goes on for ever, perhaps after some segments.
 *
 * <pre>{@code
 * Port plain = Port.on("left");
 * Port distant = Port.on("right").withUp(0, 1, 0).withSegments(DeviceSegment.of(4e4));
 * }</pre>
 */
public final class Port {
  final String boundary;
  final Optional<Vector3D> up;
  final List<DeviceSegment> segments;

  private Port(String boundary, Optional<Vector3D> up, List<DeviceSegment> segments) {
    this.boundary = boundary;
    this.up = up;
    this.segments = segments;
  }

  /** The port on a named boundary, with its reference plane there. */
  public static Port on(String boundary) {
    return new Port(boundary, Optional.empty(), List.of());
  }

  /**
   * With this direction in the face as its section's y axis. The section's x, y and the normal into
   * the junction are right-handed, so TE10 has E along {@code up}.
   *
   * <p>Without it, y runs along the shorter side of a rectangle, and on any other face as nearly as
   * it can along the mesh's y axis, or else its z axis. {@link PlacedPort#up} says which was taken.
   * In a plane domain it is (0, 0, 1) or (0, 0, −1).
   */
  public Port withUp(double x, double y, double z) {
    return new Port(boundary, Optional.of(new Vector3D(x, y, z)), segments);
  }

  /**
   * With a guide of these segments from the face outwards, and the reference plane at its far end.
   * They take the section's x and y, and z as the distance from the face.
   */
  public Port withSegments(DeviceSegment... outwards) {
    return new Port(boundary, up, List.of(outwards));
  }
}
