package org.ultraweak.scattering.cylinder;

import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;

/** A field that solves Maxwell's equations in vacuum at and in an enclosed obstacle. */
public interface Incident {
  Fields at(Point point);

  /** The coefficient of e^{-iγz} in the field, for one of the enclosure's axial wavenumbers. */
  Fields harmonic(double gamma, double x, double y);

  /** The distance from the obstacle to the field's source; infinite for a plane wave. */
  double clearance();
}
