package org.ultraweak.scattering.cylinder;

import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.Fields;

/** An obstacle that repeats along z in vacuum. For a uniform one the period has no effect. */
public final class Rod {
  /**
   * Powers per unit length of the rod, over the incident intensity.
   *
   * @param absorption the net flux of the total field into the cylinder; for a lossless rod, an
   *     error
   */
  public record Widths(double scattering, double absorption) {}

  private final Enclosure enclosure;

  /** The radius is that of the enclosing cylinder. */
  public Rod(double omega, Obstacle obstacle, double period, double radius) {
    enclosure = new Enclosure(omega, obstacle, radius, period, Enclosure.Ends.PERIODIC);
  }

  public Enclosure enclosure() {
    return enclosure;
  }

  /** See {@link Enclosure#scatter} for how the error is measured. */
  public Reached<ScatteredWave> solve(ObliqueWave wave, List<Point> watched, Accuracy accuracy) {
    if (wave.omega() != enclosure.omega()) {
      throw new BadInputException("the wave and the rod must have the same omega");
    }
    return enclosure.scatter(List.of(wave), wave.gamma(), watched, accuracy).map(all -> all.get(0));
  }

  /** By the trapezoidal rule on the cylinder, which is exact for the series. */
  public Widths widths(ObliqueWave wave, ScatteredWave scattered) {
    int angles =
        scattered.azimuthalOrders() + (int) (3 * enclosure.omega() * enclosure.radius()) + 24;
    int heights = scattered.axialOrders();
    double outgoing = 0;
    double net = 0;
    for (int j = 0; j < heights; j++) {
      for (int k = 0; k < angles; k++) {
        double phi = 2 * Math.PI * k / angles;
        Point point = enclosure.onCylinder(phi, enclosure.length() * j / heights);
        Fields field = scattered.at(point).orElseThrow();
        outgoing += flux(field, phi);
        net += flux(field.plus(wave.at(point)), phi);
      }
    }
    double intensity = Math.pow(wave.at(new Point(0, 0, 0)).strength(), 2);
    double weight = 2 * Math.PI * enclosure.radius() / angles / heights / intensity;
    return new Widths(weight * outgoing, -weight * net);
  }

  /** The radial component of Re(E × conj H). */
  private static double flux(Fields field, double phi) {
    Tangential e = Tangential.of(field.e(), phi);
    Tangential h = Tangential.of(field.h(), phi);
    return e.phi()
        .multiply(h.z().conjugate())
        .subtract(e.z().multiply(h.phi().conjugate()))
        .getReal();
  }
}
