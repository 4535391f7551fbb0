package org.ultraweak.core.reduced;

import java.io.Serializable;
import org.ultraweak.core.geometry.Point;

/** The cross-section of a guide at one z. */
public record Station(FormWeight weight, double z) implements Serializable {
  /** W at a point of the section, as {@link FormWeight#at} stores it. */
  double[] at(Point point) {
    return weight.at(point.atZ(z));
  }
}
