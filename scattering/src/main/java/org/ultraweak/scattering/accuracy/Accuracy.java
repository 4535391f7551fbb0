package org.ultraweak.scattering.accuracy;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.solve.Solver;

/**
 * How well a grating or an obstacle is to be solved. The polynomial order sets the whole
 * discretisation: the grading at corners and the length of the boundary's series grow with it.
 *
 * <pre>{@code
 * Accuracy automatic = Accuracy.within(1e-6);
 * Accuracy fixed = Accuracy.ofOrder(4).withSolver(Solver.standard().withThreads(1));
 * }</pre>
 */
public final class Accuracy {
  private static final int HIGHEST_ORDER = 16;

  private final OptionalInt order;
  private final double tolerance;
  private final @Nullable Solver solver;
  private final boolean estimates;

  private Accuracy(
      OptionalInt order, double tolerance, @Nullable Solver solver, boolean estimates) {
    this.estimates = estimates;
    this.order = order;
    this.tolerance = tolerance;
    this.solver = solver;
  }

  /**
   * Raises the order until two results differ by less than the tolerance, or until the next would
   * take more than about half a minute. {@link Reached#change} tells which it was.
   *
   * @throws BadInputException if the tolerance is not above 0
   */
  public static Accuracy within(double tolerance) {
    if (!(tolerance > 0)) {
      throw new BadInputException("the tolerance must be above 0, not " + tolerance);
    }
    return new Accuracy(OptionalInt.empty(), tolerance, null, true);
  }

  /**
   * Solves at the given order, and at the next lower one for the estimate of the error.
   *
   * @throws BadInputException if the order is not from 1 to {@link #highestOrder}
   */
  public static Accuracy ofOrder(int order) {
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new BadInputException(
          "the order must lie from 1 to " + HIGHEST_ORDER + ", not " + order);
    }
    return new Accuracy(OptionalInt.of(order), Double.POSITIVE_INFINITY, null, true);
  }

  /** The highest polynomial order that can be asked for. */
  public static int highestOrder() {
    return HIGHEST_ORDER;
  }

  /** Takes the threads, the algebra and the progress from a solver other than the standard one. */
  public Accuracy withSolver(Solver means) {
    return new Accuracy(order, tolerance, means, estimates);
  }

  /** Leaves out the solve at the next lower order that {@link Reached#errorEstimate} may need. */
  public Accuracy withoutEstimate() {
    return new Accuracy(order, tolerance, solver, false);
  }

  /** Whether a solve may be spent on the error estimate. */
  public boolean estimates() {
    return estimates;
  }

  /** The fixed order, if there is one. */
  public OptionalInt order() {
    return order;
  }

  /** The change between two orders at which to stop; infinite for a fixed order. */
  public double tolerance() {
    return tolerance;
  }

  /** The solver given to {@link #withSolver}, or else the standard one. */
  public Solver solver() {
    return solver == null ? Solver.standard() : solver;
  }
}
