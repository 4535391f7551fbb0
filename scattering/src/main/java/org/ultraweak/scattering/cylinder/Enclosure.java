package org.ultraweak.scattering.cylinder;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Accuracy.Reached;
import org.ultraweak.scattering.Cost;
import org.ultraweak.scattering.shape.Polyline;

/**
 * A cylinder about an obstacle's axis. Ultraweak DPG solves within it, and the outgoing waves of
 * the Calderón operator close it.
 *
 * @param length the period of a rod, or the gap between plates at z = 0 and z = length
 */
public record Enclosure(double omega, Obstacle obstacle, double radius, double length, Ends ends) {
  /** What bounds the cylinder along its axis. */
  public enum Ends {
    PERIODIC,
    PLATES
  }

  public Enclosure {
    if (!(omega > 0 && length > 0 && Double.isFinite(omega * length * radius))) {
      throw new BadInputException("omega and the length along the axis must be above 0");
    }
    if (!(radius >= 1.01 * obstacle.reach())) {
      throw new BadInputException(
          "the cylinder must enclose the obstacle; give it a radius above "
              + (float) (1.01 * obstacle.reach()));
    }
    double height = obstacle.top() - obstacle.bottom();
    if (obstacle.hasEnds()
        && (height >= length
            || (ends == Ends.PLATES && (obstacle.bottom() < 0 || obstacle.top() > length)))) {
      throw new BadInputException(
          "an obstacle with ends must be shorter than the period, or lie between the plates");
    }
  }

  /** A radius that keeps both the mesh and the series short. */
  public static double radiusFor(double omega, Obstacle obstacle) {
    double reach = obstacle.reach();
    return reach + Math.max(0.02 * reach, Math.min(0.75 * reach, 3 / omega));
  }

  /** Whether nothing varies along z, so that each axial wavenumber is a problem in the plane. */
  public boolean isUniform() {
    return !obstacle.hasEnds()
        && !(obstacle.body() instanceof Obstacle.Filling filling
            && filling.dependence() == Dependence.GENERAL);
  }

  /** The order from which an automatic choice starts. */
  public int firstOrder() {
    return isUniform() ? 4 : 2;
  }

  /** The z halfway up the obstacle, or halfway along the enclosure if the obstacle has no ends. */
  public double middle() {
    return obstacle.hasEnds() ? (obstacle.bottom() + obstacle.top()) / 2 : length / 2;
  }

  /** Whether a point lies within an impenetrable obstacle, and clearly not on its surface. */
  public boolean excludes(Point point) {
    Polyline outline = new Polyline(obstacle.outline());
    double z = point.z() - periods(point) * length;
    return obstacle.body() instanceof Obstacle.Impedance
        && z > obstacle.bottom()
        && z < obstacle.top()
        && outline.encloses(point.x(), point.y())
        && outline.distance(point.x(), point.y()) > 1e-9 * radius;
  }

  /** Of one solve, for sources that are not close to the obstacle. */
  public Cost cost(int order) {
    return new Layout(this, order, Double.POSITIVE_INFINITY).cost();
  }

  /**
   * The wave that the obstacle scatters from each incident one. Errors are measured in E, on the
   * cylinder and at the watched points, relative to its largest size there.
   *
   * @param gamma with periodic ends, the fields repeat with the factor e^{-iγ length}
   */
  public Reached<List<ScatteredWave>> scatter(
      List<? extends Incident> incident, double gamma, List<Point> watched, Accuracy accuracy) {
    List<Point> points = new ArrayList<>(watched);
    for (int k = 0; k < 13; k++) {
      points.add(onCylinder(2 * Math.PI * k / 13, (k * 5 % 13 + 0.5) / 13 * length));
    }
    Plan plan = new Plan(this, List.copyOf(incident), gamma, points);
    return accuracy.reach(
        firstOrder(),
        isUniform() ? 2 : 1,
        order -> plan.cost(order).isModest(),
        order -> plan.solve(order, accuracy.solver()),
        plan::distance);
  }

  /** The least z of the mesh. A period is centred on the obstacle, so that its ends match. */
  double start() {
    return ends == Ends.PLATES ? 0 : middle() - length / 2;
  }

  /** How many periods a point lies beyond the meshed one. */
  double periods(Point point) {
    return ends == Ends.PLATES ? 0 : Math.floor((point.z() - start()) / length);
  }

  Point onCylinder(double phi, double z) {
    Point axis = obstacle.axis();
    return new Point(axis.x() + radius * Math.cos(phi), axis.y() + radius * Math.sin(phi), z);
  }
}
