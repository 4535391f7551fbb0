package org.ultraweak.scattering.wave;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;

/**
 * An electric point source, whose field is E = G(·, position) moment, where curl curl G − ω²G = δI.
 *
 * @param position where the source lies
 * @param moment its strength and direction
 */
public record Dipole(Vector3D position, Phasor moment) implements Incident {
  /**
   * A dipole at a position.
   *
   * @throws BadInputException if the position is not finite, or the moment is zero or not finite
   */
  public Dipole {
    if (position.isNaN() || position.isInfinite()) {
      throw new BadInputException("the position of a dipole must be finite");
    }
    if (!(moment.norm() > 0 && Double.isFinite(moment.norm()))) {
      throw new BadInputException("the moment of a dipole must be a finite vector other than zero");
    }
  }

  /** E = (I + ∇∇/ω²) Φ moment and H = (i/ω) ∇Φ × moment, with Φ = e^{-iωr}/(4πr). */
  @Override
  public Fields at(double omega, Vector3D point) {
    double r = point.distance(position);
    double phase = omega * r;
    Phasor n = Phasor.of(point.subtract(position).scalarMultiply(1 / r));
    Phasor along = n.times(n.dot(moment));
    Complex near = new Complex(1 / (phase * phase), 1 / phase);
    return new Fields(
            moment.minus(along).plus(along.times(3).minus(moment).times(near)),
            n.cross(moment).times(new Complex(1, -1 / phase)))
        .times(new Complex(0, -phase).exp().divide(4 * Math.PI * r));
  }
}
