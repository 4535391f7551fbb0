package org.ultraweak.core.geometry;

import java.io.Serializable;

/**
 * A point and the name of the region that it lies in. A plane mesh has z = 0. A guide's z runs from
 * its inlet, and a guide over an interval has y = 0.
 */
public record Point(double x, double y, double z, String region) implements Serializable {
  /** A point in the unnamed region. */
  public Point(double x, double y, double z) {
    this(x, y, z, "");
  }

  /** The point of the same cross-section position at another z. */
  public Point atZ(double newZ) {
    return new Point(x, y, newZ, region);
  }
}
