package org.ultraweak.scattering.wave;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The field that an obstacle scatters, inside the transparent cylinder around it and outside. It
 * may be read from several threads. Only this library implements it.
 */
public interface ScatteredWave {
  /** The scattered field; empty inside an impenetrable obstacle. */
  Optional<Fields> at(Vector3D point);

  /** The number of unknowns that were solved for. */
  long unknowns();

  /** The DPG residual of the solution inside the cylinder. */
  double residual();

  /** The number of orders e^{imφ} in the series that closes the cylinder. */
  int azimuthalOrders();

  /** The number of axial wavenumbers, or of plate modes, in the series that closes the cylinder. */
  int axialOrders();
}
