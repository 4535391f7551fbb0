package org.ultraweak.scattering.enclosure;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.wave.Fields;

/** A field that solves Maxwell's equations in vacuum at and in an enclosed obstacle. */
public interface IncidentField {
  Fields at(Vector3D point);

  /** The coefficient of e^{-iγz} in the field, for one of the enclosure's axial wavenumbers. */
  Fields harmonic(double gamma, double x, double y);

  /** The distance from the obstacle to the field's source; infinite for a plane wave. */
  double clearance();
}
