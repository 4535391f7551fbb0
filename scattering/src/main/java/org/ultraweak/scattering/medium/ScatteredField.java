package org.ultraweak.scattering.medium;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.scattering.wave.Phasor;

/** What a medium scatters from one incident field. It may be read from several threads. */
public final class ScatteredField {
  /** Cells from matter beyond which the trapezoid rule resolves the kernel. */
  private static final double CLEAR = 1.5;

  private final PeriodicGrid grid;
  private final double omega;
  private final Support support;
  private final GmresOutcome convergence;
  private final double[] polarisation;
  private final Radiation radiation;
  private final double extinguished;
  private final double absorbed;
  private @Nullable GridField onGrid;

  ScatteredField(
      double omega, Support support, double[] incident, double[] total, GmresOutcome convergence) {
    grid = support.grid();
    this.omega = omega;
    this.support = support;
    this.convergence = convergence;
    polarisation = new double[total.length];
    support.polarise(total, polarisation);
    radiation = new Radiation(omega, support, polarisation);
    double scale = -omega / 2 * grid.cellVolume();
    ComplexVectors vectors = new ComplexVectors(support.workers());
    extinguished = scale * vectors.dot(incident, polarisation).getImaginary();
    absorbed = scale * vectors.dot(total, polarisation).getImaginary();
  }

  /** Whether GMRES reached its tolerance. If not, the field is that of its last iterate. */
  public boolean converged() {
    return convergence.converged();
  }

  /**
   * The reasons to doubt this field: {@code gmres-stalled} if it has not {@link #converged}. Those
   * to doubt the grid are in {@link MediumSolver#diagnostics}.
   */
  public List<Warning> diagnostics() {
    return converged()
        ? List.of()
        : List.of(
            Warning.of(
                "gmres-stalled",
                "GMRES stalled at the relative residual %.2e, after %d iterations.",
                "Give Gmres a longer restart and more iterations; high contrast and Re eps < 0 need many.",
                residual(),
                iterations()));
  }

  /** The number of GMRES iterations, over all cycles. */
  public int iterations() {
    return convergence.iterations();
  }

  /** The relative residual ‖b − Ax‖/‖b‖ that GMRES reached. */
  public double residual() {
    return convergence.residual();
  }

  /**
   * E∞, where the scattered E tends to E∞ e^{-iωr}/r. The direction may have any length.
   *
   * @throws BadInputException if the direction is zero or not finite
   */
  public Phasor far(Vector3D direction) {
    if (!(direction.getNorm() > 0) || direction.isInfinite()) {
      throw new BadInputException("a far-field direction must be a finite vector other than zero");
    }
    return radiation.far(direction.normalize());
  }

  /**
   * The far field in many directions, on all the solver's threads.
   *
   * @throws BadInputException if a direction is zero or not finite
   */
  public List<Phasor> far(List<Vector3D> directions) {
    return support.workers().map(directions.size(), j -> far(directions.get(j)));
  }

  /** The scattered E at any point, in the medium or outside it. */
  public Phasor near(Vector3D point) {
    boolean inBall = point.getNorm() < grid.radius();
    boolean onCell = inBall && grid.isCentre(point);
    return onCell || support.isWithin(CLEAR, point, false)
        ? onGrid().at(point)
        : radiation.near(point);
  }

  /** The scattered E at many points, on all the solver's threads. */
  public List<Phasor> near(List<Vector3D> points) {
    return support.workers().map(points.size(), j -> near(points.get(j)));
  }

  /** The extinguished, scattered and absorbed powers, each computed on its own. */
  public Powers powers() {
    double size = omega * grid.radius();
    int order = (int) Math.ceil(size + 3 * Math.cbrt(size) + 3);
    double flux =
        Sphere.integral(order, support.workers(), d -> Math.pow(radiation.far(d).norm(), 2));
    return new Powers(extinguished, flux / 2, absorbed);
  }

  /** The relative L² distance of another far field from this one, as between two grids. */
  public double distance(ScatteredField other) {
    List<Vector3D> directions = Sphere.directions(200);
    List<Phasor> own = far(directions);
    List<Phasor> theirs = other.far(directions);
    double difference = 0;
    double size = 0;
    for (int j = 0; j < own.size(); j++) {
      difference = Math.hypot(difference, own.get(j).minus(theirs.get(j)).norm());
      size = Math.hypot(size, own.get(j).norm());
    }
    return difference == 0 ? 0 : difference / Math.max(size, difference);
  }

  /**
   * The estimated largest absolute error of E∞, from the same problem on a coarser grid. Three
   * quarters of this grid's size will do, and take about 40% of its time.
   *
   * @throws BadInputException unless the other grid is coarser
   */
  public double errorEstimate(ScatteredField coarser) {
    List<Vector3D> directions = Sphere.directions(200);
    List<Phasor> own = far(directions);
    List<Phasor> theirs = coarser.far(directions);
    double difference =
        IntStream.range(0, own.size())
            .mapToDouble(j -> own.get(j).minus(theirs.get(j)).norm())
            .max()
            .orElseThrow();
    double size = own.stream().mapToDouble(Phasor::norm).max().orElseThrow();
    return Math.max(errorLeft(coarser, difference), residual() * size);
  }

  /**
   * The error that is left in any quantity of this field, given by how much it differs on a coarser
   * grid. At jumps the error falls as a power of the spacing between 1 and 2, and 1.5 is taken.
   *
   * @throws BadInputException unless the other grid is coarser
   */
  public double errorLeft(ScatteredField coarser, double difference) {
    double volumes = coarser.grid.cellVolume() / grid.cellVolume();
    if (!(volumes > 1)) {
      throw new BadInputException("an error is estimated from a coarser grid");
    }
    return Math.abs(difference) / (Math.sqrt(volumes) - 1);
  }

  private synchronized GridField onGrid() {
    if (onGrid == null) {
      onGrid = new GridField(omega, support, polarisation, radiation);
    }
    return onGrid;
  }
}
