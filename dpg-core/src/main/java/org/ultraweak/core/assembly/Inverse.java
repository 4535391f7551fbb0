package org.ultraweak.core.assembly;

import org.ultraweak.core.algebra.Vector;

/**
 * U (RᴴR)⁻¹ Uᴴ on the fields, where R is the triangular factor that the solver stores and UᴴU the
 * fields' mass matrix. The traces are eliminated on the way, so its largest eigenvalue is the
 * greatest ‖u‖² over the least squared residual that any traces give u.
 */
public interface Inverse {
  /** The number of field and trace unknowns. */
  long unknowns();

  /** The number of field unknowns. */
  int size();

  /** The product, with nothing entering and no loads. */
  Vector times(Vector x);
}
