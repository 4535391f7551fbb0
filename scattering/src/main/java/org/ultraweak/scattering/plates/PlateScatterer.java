package org.ultraweak.scattering.plates;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Cost;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.discrete.OrderRefinement;
import org.ultraweak.scattering.enclosure.Enclosure;
import org.ultraweak.scattering.enclosure.IncidentField;
import org.ultraweak.scattering.meshing.Polyline;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.ScatteredWave;

/**
 * Scattering by an impedance obstacle between metal plates, solved within a transparent cylinder
 * around it. The dipoles that are its sources may stand inside that cylinder or outside.
 *
 * <pre>{@code
 * var post = Obstacle.impenetrable(Curve.circle(0.3), new Complex(0.5));
 * var dipole = new Dipole(new Vector3D(1.2, 0, 0.3), Phasor.of(0, 0, 1));
 * var probe = new Vector3D(0, 2, 0.5);
 * var scatterer = new PlateScatterer(new Plates(4, 1), post);
 * var reached = scatterer.solve(dipole, List.of(probe), Accuracy.within(1e-3));
 * Phasor scattered = reached.result().at(probe).orElseThrow().e();
 * }</pre>
 */
public final class PlateScatterer {
  /** The field of a dipole between the plates. */
  record IncidentDipole(Plates plates, Dipole dipole, double clearance) implements IncidentField {
    @Override
    public Fields at(Vector3D point) {
      return plates.field(dipole, point);
    }

    @Override
    public Fields harmonic(double gamma, double x, double y) {
      return plates.harmonic((int) Math.round(gamma * plates.gap() / Math.PI), dipole, x, y);
    }
  }

  private final Plates plates;
  private final Enclosure enclosure;

  /**
   * Places an obstacle between plates. An endless one becomes a post from plate to plate.
   *
   * @throws BadInputException if the obstacle has no impedance, or has ends that are not between
   *     the plates
   */
  public PlateScatterer(Plates plates, Obstacle obstacle) {
    this(plates, new Enclosure(plates.omega(), obstacle, plates.gap(), Enclosure.Ends.PLATES));
  }

  private PlateScatterer(Plates plates, Enclosure enclosure) {
    if (enclosure.obstacle().impedance().isEmpty()) {
      throw new BadInputException("an obstacle between plates needs an impedance");
    }
    this.plates = plates;
    this.enclosure = enclosure;
  }

  /**
   * The same problem in a transparent cylinder of another radius, which changes only the cost and
   * the error.
   *
   * @throws BadInputException if the cylinder does not enclose the obstacle with 1% to spare
   */
  public PlateScatterer withRadius(double radius) {
    return new PlateScatterer(plates, enclosure.withRadius(radius));
  }

  /** The radius of the transparent cylinder. */
  public double radius() {
    return enclosure.radius();
  }

  /**
   * Checks that there is a field at a point.
   *
   * @throws BadInputException if the point is beyond a plate or inside the obstacle
   */
  public void requireInField(Vector3D point) {
    plates.requireBetween(point);
    enclosure.requireOutsideObstacle(point);
  }

  /**
   * The distance from a dipole to the obstacle.
   *
   * @throws BadInputException if the dipole is in the obstacle, on it or beyond a plate
   */
  public double clearance(Dipole dipole) {
    Vector3D p = dipole.position();
    plates.requireBetween(p);
    Obstacle obstacle = enclosure.obstacle();
    Polyline outline = new Polyline(enclosure.outline());
    double across = outline.encloses(p.getX(), p.getY()) ? 0 : outline.distance(p.getX(), p.getY());
    double along = Math.max(0, Math.max(obstacle.bottom() - p.getZ(), p.getZ() - obstacle.top()));
    if (Math.hypot(across, along) < 1e-3 * obstacle.reach()) {
      throw new BadInputException("the dipole is in the obstacle or on it; move it away");
    }
    return Math.hypot(across, along);
  }

  /**
   * The estimated size of the first solve that this accuracy asks for, for dipoles that are not
   * close to the obstacle.
   *
   * @throws BadInputException if the cylinder is too many wavelengths across to mesh
   */
  public Cost cost(Accuracy accuracy) {
    return enclosure.cost(accuracy);
  }

  /**
   * The wave that the obstacle scatters from one dipole. The error that the accuracy bounds is the
   * largest change of E between two orders, at the watched points and all round the obstacle,
   * relative to the largest E there.
   *
   * @throws BadInputException if the dipole is in the obstacle or on it, or it or a watched point
   *     is beyond a plate
   */
  public Reached<ScatteredWave> solve(Dipole dipole, List<Vector3D> watched, Accuracy accuracy) {
    return scatter(List.of(dipole), watched, accuracy).map(all -> all.get(0));
  }

  /**
   * The wave scattered from each of several dipoles. They share the factorisation, so they cost
   * little more than one.
   *
   * @throws BadInputException if there is no dipole, one is in the obstacle or on it, or a dipole
   *     or a watched point is beyond a plate
   */
  public Reached<List<ScatteredWave>> solve(
      List<Dipole> dipoles, List<Vector3D> watched, Accuracy accuracy) {
    return scatter(dipoles, watched, accuracy);
  }

  private OrderRefinement.AtOrder<List<ScatteredWave>> scatter(
      List<Dipole> dipoles, List<Vector3D> watched, Accuracy accuracy) {
    if (dipoles.isEmpty()) {
      throw new BadInputException("there is no dipole to light the obstacle");
    }
    watched.forEach(plates::requireBetween);
    List<IncidentDipole> lit =
        dipoles.stream().map(d -> new IncidentDipole(plates, d, clearance(d))).toList();
    return enclosure.scatter(lit, 0, watched, accuracy);
  }
}
