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
 * An impedance obstacle between plates, solved within a transparent cylinder. The dipoles that
 * light it may stand inside that or outside.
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

  /** An endless obstacle is a post from plate to plate. */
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

  /** The same in a cylinder of another radius, which changes only the cost and the error. */
  public PlateScatterer withRadius(double radius) {
    return new PlateScatterer(plates, enclosure.withRadius(radius));
  }

  /** That of the transparent cylinder. */
  public double radius() {
    return enclosure.radius();
  }

  /** Refuses a point at which there is no field. */
  public void requireInField(Vector3D point) {
    plates.requireBetween(point);
    enclosure.requireOutsideObstacle(point);
  }

  /** The distance from a dipole to the obstacle. Refuses one in it, on it or beyond a plate. */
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

  /** Of the first solve, for dipoles that are not close to the obstacle. */
  public Cost cost(Accuracy accuracy) {
    return enclosure.cost(accuracy);
  }

  /**
   * The error is the largest change of E at the watched points and all round the obstacle, relative
   * to its largest size there.
   */
  public Reached<ScatteredWave> solve(Dipole dipole, List<Vector3D> watched, Accuracy accuracy) {
    return scatter(List.of(dipole), watched, accuracy).map(all -> all.get(0));
  }

  /** The wave from each of several dipoles, which cost little more than one. */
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
