package org.ultraweak.core.geometry;

import java.io.Serializable;

/** The map from a reference {@link SolidShape} to a cell of a volume. */
@FunctionalInterface
public interface VolumeMap extends Serializable {
  /**
   * Writes twelve numbers into {@code out}: x, y and z at (u, v, w), and then the Jacobian by rows.
   * So the derivative of coordinate i along reference axis j is in place 3 + 3i + j.
   */
  void evaluate(double u, double v, double w, double[] out);
}
