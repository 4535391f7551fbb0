package org.ultraweak.scattering.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.sampling.MeshSampling;
import org.ultraweak.core.sampling.Sampling;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Cost;
import org.ultraweak.scattering.discrete.OrderRefinement;
import org.ultraweak.scattering.meshing.ArcChain;
import org.ultraweak.scattering.meshing.ExteriorDomain;
import org.ultraweak.scattering.meshing.Polyline;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.wave.ScatteredWave;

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
    if (!(omega > 0 && length > 0 && Double.isFinite(omega * length))) {
      throw new BadInputException("omega and the length along the axis must be above 0");
    }
    if (!(radius >= 1.01 * obstacle.reach() && Double.isFinite(radius))) {
      throw new BadInputException(
          "the cylinder must enclose the obstacle; give it a radius above "
              + (float) (1.01 * obstacle.reach()));
    }
    double height = obstacle.top() - obstacle.bottom();
    if (obstacle.hasEnds()
        && (height >= length
            || (ends == Ends.PLATES && (obstacle.bottom() < 0 || obstacle.top() > length)))) {
      throw new BadInputException(
          "an obstacle with ends must be shorter than the period or the gap, and lie between the"
              + " plates; give no ends to one that fills it");
    }
  }

  /** With a radius that keeps both the mesh and the series short. */
  public Enclosure(double omega, Obstacle obstacle, double length, Ends ends) {
    this(omega, obstacle, usualRadius(omega, obstacle.reach()), length, ends);
  }

  public Enclosure withRadius(double other) {
    return new Enclosure(omega, obstacle, other, length, ends);
  }

  public boolean isUniform() {
    return obstacle.isUniform();
  }

  public ArcChain outline() {
    return ArcChain.of(obstacle.outline().polynomials(), 0);
  }

  /** Refuses a point that lies within an impenetrable obstacle, and clearly not on its surface. */
  public void requireOutsideObstacle(Vector3D point) {
    Polyline outline = new Polyline(outline());
    double z = point.getZ() - periods(point.getZ()) * length;
    if (obstacle.impedance().isPresent()
        && z > obstacle.bottom()
        && z < obstacle.top()
        && outline.encloses(point.getX(), point.getY())
        && outline.distance(point.getX(), point.getY()) > 1e-9 * radius) {
      throw new BadInputException(
          "this point is inside the obstacle, where there is no field; move it");
    }
  }

  /** The cost of the first solve, for sources that are not close to the obstacle. */
  public Cost cost(Accuracy accuracy) {
    return new EnclosureMesh(this, refinement().start(accuracy), Double.POSITIVE_INFINITY).cost();
  }

  /**
   * The wave that the obstacle scatters from each incident one. Errors are measured in E, around
   * the obstacle and at the watched points, relative to its largest size there.
   *
   * @param gamma with periodic ends, the fields repeat with the factor e^{-iγ length}
   */
  public OrderRefinement.AtOrder<List<ScatteredWave>> scatter(
      List<? extends IncidentField> incident,
      double gamma,
      List<Vector3D> watched,
      Accuracy accuracy) {
    List<Vector3D> points = new ArrayList<>(watched);
    // On a layered mesh the fastest waves of the boundary are noise, so look where they have faded.
    Enclosure around = isUniform() ? this : withRadius(2 * radius - obstacle.reach());
    for (int k = 0; k < 13; k++) {
      points.add(around.onCylinder(2 * Math.PI * k / 13, (k * 5 % 13 + 0.5) / 13 * length));
    }
    AxialDecomposition plan = new AxialDecomposition(this, List.copyOf(incident), gamma, points);
    Solver solver = accuracy.solver();
    return refinement()
        .refine(
            accuracy,
            plan::cost,
            order -> plan.solve(order, solver),
            new OrderRefinement.Comparison<>(
                plan::distance, plan::difference, isUniform() ? 0.5 : 0.6));
  }

  /** Points all over the obstacle's elements at an order, for checks of its material. */
  public Sampling sampling(int order) {
    Vector3D axis = obstacle.axis();
    return MeshSampling.of(new EnclosureMesh(this, order, Double.POSITIVE_INFINITY).mesh())
        .where(this::holds)
        .moved(p -> new Point(p.x() + axis.getX(), p.y() + axis.getY(), p.z()));
  }

  public Vector3D onCylinder(double phi, double z) {
    return obstacle.axis().add(new Vector3D(radius * Math.cos(phi), radius * Math.sin(phi), z));
  }

  /** The least z of the mesh. A period is centred on the obstacle, so that its ends match. */
  double start() {
    return ends == Ends.PERIODIC && obstacle.hasEnds()
        ? (obstacle.bottom() + obstacle.top() - length) / 2
        : 0;
  }

  /** How many periods a height lies beyond the meshed one. */
  double periods(double z) {
    return ends == Ends.PLATES ? 0 : Math.floor((z - start()) / length);
  }

  /** Whether a point of the mesh lies in the obstacle. */
  boolean holds(Point point) {
    return point.region().equals(ExteriorDomain.OBSTACLE)
        && point.z() > obstacle.bottom()
        && point.z() < obstacle.top();
  }

  private OrderRefinement refinement() {
    return isUniform() ? OrderRefinement.PLANE : OrderRefinement.SPACE;
  }

  private static double usualRadius(double omega, double reach) {
    return reach + Math.max(0.02 * reach, Math.min(0.75 * reach, 3 / omega));
  }
}
