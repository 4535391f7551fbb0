package org.ultraweak.scattering.wave;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** An incident field. It must solve curl E = −iωH and curl H = iωE wherever the scatterer is. */
@FunctionalInterface
public interface Incident {
  /** The fields in unbounded vacuum, at the free-space wavenumber ω. */
  Fields at(double omega, Vector3D point);
}
