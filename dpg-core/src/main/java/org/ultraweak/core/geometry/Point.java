package org.ultraweak.core.geometry;

import java.io.Serializable;

/**
 * A point and the name of the region that it lies in. A plane mesh has z = 0. A guide's z runs from
 * its inlet, and a guide over an interval has y = 0.
 *
 * @param x the first coordinate across a guide
 * @param y the second coordinate across a guide
 * @param z the coordinate along a guide
 * @param region the name of the region, or "" for the unnamed one
 */
public record Point(double x, double y, double z, String region) implements Serializable {
  /** A point in the unnamed region. */
  public Point(double x, double y, double z) {
    this(x, y, z, "");
  }

  /** A copy with another z. */
  public Point atZ(double newZ) {
    return new Point(x, y, newZ, region);
  }
}
