package org.ultraweak.core.geometry;

import java.io.Serializable;

/** The map from a reference {@link Shape} to a cell of a section. */
@FunctionalInterface
public interface CellMap extends Serializable {
  /**
   * Writes x, y, ∂x/∂u, ∂x/∂v, ∂y/∂u and ∂y/∂v at (u, v) into {@code out}. An interval has y = v.
   */
  void evaluate(double u, double v, double[] out);
}
