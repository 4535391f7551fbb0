package org.ultraweak.scattering.wave;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A solution of curl E = −iωH and curl H = iωE wherever there is something to scatter it. */
@FunctionalInterface
public interface Incident {
  /** The fields in unbounded vacuum, at the free-space wavenumber ω. */
  Fields at(double omega, Vector3D point);
}
