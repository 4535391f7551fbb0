package org.ultraweak.core.reduced;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/** The cross-section of a guide at one z. */
public record Station(FormWeight weight, double z) implements Serializable {
  /** The squared wavenumber of a plane wave along z in the material at a point. */
  public double mediumSquared(PrimalForm form, Point point) {
    double[] w = at(point);
    int row = form.slopeRow();
    int entry = 2 * row * (form.size() + 1);
    double slope = form.along().real(row, 0);
    return -new Complex(w[0], w[1]).divide(new Complex(w[entry], w[entry + 1])).getReal()
        / (slope * slope);
  }

  /** W at a point of the section, as {@link FormWeight#at} stores it. */
  double[] at(Point point) {
    return weight.at(point.atZ(z));
  }
}
