package org.ultraweak.scattering.cylinder;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Cost;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.enclosure.Enclosure;
import org.ultraweak.scattering.enclosure.IncidentField;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;
import org.ultraweak.scattering.wave.ScatteredWave;

/**
 * Scattering of a plane wave by an infinite rod in vacuum, which is uniform or periodic along z. It
 * is solved within a transparent cylinder around the rod.
 *
 * <pre>{@code
 * var glass = Obstacle.filled(Curve.circle(1), Material.dielectric(Coefficient.of(2.25)));
 * var rod = new Rod(3, glass, 1);
 * var wave = PlaneWave.oblique(3, 1.2, Complex.ONE, Complex.ZERO);
 * ScatteredWave scattered = rod.solve(wave, List.of(), Accuracy.within(1e-3)).result();
 * double width = rod.widths(wave, scattered).scattering();
 * }</pre>
 */
public final class Rod {
  /**
   * Powers per unit length of the rod, over the incident intensity.
   *
   * @param scattering the outward flux of the scattered field
   * @param absorption the net flux of the total field into the cylinder; for a lossless rod, an
   *     error
   */
  public record Widths(double scattering, double absorption) {}

  private record IncidentPlaneWave(double omega, PlaneWave wave) implements IncidentField {
    @Override
    public Fields at(Vector3D point) {
      return wave.at(omega, point);
    }

    @Override
    public Fields harmonic(double gamma, double x, double y) {
      return at(new Vector3D(x, y, 0));
    }

    @Override
    public double clearance() {
      return Double.POSITIVE_INFINITY;
    }
  }

  private final Enclosure enclosure;

  /**
   * The rod that repeats an obstacle with a period along z. For a uniform obstacle the period has
   * no effect.
   *
   * @throws BadInputException if ω or the period is not above 0, or the obstacle has ends and is
   *     not shorter than the period
   */
  public Rod(double omega, Obstacle obstacle, double period) {
    this(new Enclosure(omega, obstacle, period, Enclosure.Ends.PERIODIC));
  }

  private Rod(Enclosure enclosure) {
    this.enclosure = enclosure;
  }

  /**
   * The same problem in a transparent cylinder of another radius, which changes only the cost and
   * the error.
   *
   * @throws BadInputException if the cylinder does not enclose the obstacle with 1% to spare
   */
  public Rod withRadius(double radius) {
    return new Rod(enclosure.withRadius(radius));
  }

  /** The radius of the transparent cylinder. */
  public double radius() {
    return enclosure.radius();
  }

  /**
   * Checks that there is a field at a point.
   *
   * @throws BadInputException if the point is inside an impenetrable obstacle
   */
  public void requireInField(Vector3D point) {
    enclosure.requireOutsideObstacle(point);
  }

  /**
   * The estimated size of the first solve that this accuracy asks for.
   *
   * @throws BadInputException if the cylinder is too many wavelengths across to mesh
   */
  public Cost cost(Accuracy accuracy) {
    return enclosure.cost(accuracy);
  }

  /**
   * The wave that the rod scatters. The error that the accuracy bounds is the largest change of E
   * between two orders, at the watched points and all round the obstacle, relative to the largest E
   * there.
   *
   * @throws BadInputException if the wave runs along the rod, or the cylinder is too many
   *     wavelengths across to mesh
   */
  public Reached<ScatteredWave> solve(PlaneWave wave, List<Vector3D> watched, Accuracy accuracy) {
    double cosine = wave.direction().getZ();
    if (Math.abs(cosine) > 1 - 5e-9) {
      throw new BadInputException(
          "a wave along the rod is at a cut-off, where no scattered field exists; tilt it");
    }
    double omega = enclosure.omega();
    return enclosure
        .scatter(List.of(new IncidentPlaneWave(omega, wave)), omega * cosine, watched, accuracy)
        .map(all -> all.get(0));
  }

  /**
   * The scattering and absorption widths of a solved wave. The flux through the cylinder is
   * integrated by the trapezoidal rule, with more points than the field has harmonics.
   */
  public Widths widths(PlaneWave wave, ScatteredWave scattered) {
    int angles = scattered.azimuthalOrders() + (int) (3 * enclosure.omega() * radius()) + 24;
    int heights = enclosure.isUniform() ? 1 : 2 * scattered.axialOrders();
    double outgoing = 0;
    double net = 0;
    for (int j = 0; j < heights; j++) {
      for (int k = 0; k < angles; k++) {
        double phi = 2 * Math.PI * k / angles;
        Vector3D point = enclosure.onCylinder(phi, enclosure.length() * j / heights);
        Fields field = scattered.at(point).orElseThrow();
        outgoing += flux(field, phi);
        net += flux(field.plus(wave.at(enclosure.omega(), point)), phi);
      }
    }
    double weight = 2 * Math.PI * radius() / angles / heights / wave.intensity();
    return new Widths(weight * outgoing, -weight * net);
  }

  /** The radial component of Re(E × conj H)/2. */
  private static double flux(Fields field, double phi) {
    Phasor outward = Phasor.of(Math.cos(phi), Math.sin(phi), 0);
    return field.e().cross(field.h().conjugate()).dot(outward).getReal() / 2;
  }
}
