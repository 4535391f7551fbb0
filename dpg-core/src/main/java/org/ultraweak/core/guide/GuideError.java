package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.solve.Solver;

/**
 * The estimated largest absolute error of a guide's amplitudes on full elements, by its causes. It
 * is an estimate and no bound. It takes a second solve, with every order lower by one.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, air.omega()));
 * Mesh section = Mesh.of(Sections.interval(0, 1), 5);
 * Run run = Segment.of(air.system(Coefficient.ONE), 1000, 1024);
 * Guide guide = Guide.of(section, Boundaries.everywhere(air.hard()), run, port, port, 1e-6);
 * double error = GuideError.of(guide.solve(), Solver.standard()).total();
 * }</pre>
 *
 * @param mesh what the elements do not resolve, such as the phase of a wave or a sharp edge
 * @param dissipation the amplitude that the method itself absorbs, which is its pollution error
 * @param ports from the evanescent modes that the ports leave out. It is 0 where the fields were
 *     not kept.
 * @param rounding of double precision, which adds up along the guide
 */
public record GuideError(double mesh, double dissipation, double ports, double rounding)
    implements Serializable {
  /**
   * The error of the entries of the S-matrix that the layers resolve.
   *
   * @param solver the one that gave the solution, so that its pieces are used again
   */
  public static GuideError of(GuideSolution solution, Solver solver) {
    return new ErrorEstimator(solution, solver, ErrorEstimator::resolvedEntries, false, Map.of())
        .estimate();
  }

  /**
   * The error of any amplitudes that are read from the solution.
   *
   * @param solver the one that gave the solution, so that its pieces are used again
   * @param quantities is applied to other solutions of the guide too, with the same excitation.
   *     These have fields if the given one has.
   */
  public static GuideError of(
      GuideSolution solution, Solver solver, Function<GuideSolution, Vector> quantities) {
    return of(solution, solver, quantities, Map.of());
  }

  /**
   * The same for amplitudes that only some channels feed. The errors of the other channels, and the
   * light of a source that stays out of all, do not count.
   *
   * @param entering the size of the amplitude in each of these channels, up to 1
   */
  public static GuideError of(
      GuideSolution solution,
      Solver solver,
      Function<GuideSolution, Vector> quantities,
      Map<String, Double> entering) {
    return new ErrorEstimator(solution, solver, quantities, solution.hasFields(), entering)
        .estimate();
  }

  /**
   * This error of a solution, raised to what its change from a coarser mesh suggests. That is the
   * better guide at a sharp edge whose elements have too low an order to be lowered further.
   */
  public GuideError afterRefining(
      GuideSolution solution, GuideSolution coarser, GuideError itsError) {
    double faded = Math.abs(itsError.dissipation - dissipation);
    double left = ErrorEstimator.remainder(solution, coarser, faded);
    return new GuideError(Math.max(mesh, left), dissipation, ports, rounding);
  }

  /** The sum of the parts. */
  public double total() {
    return refinable() + ports + rounding;
  }

  /** The parts that smaller elements or higher orders would lower. */
  public double refinable() {
    return mesh + dissipation;
  }

  /**
   * A warning if the error exceeds a tolerance, with the cure for its largest part.
   *
   * @param refine how the user can have a finer mesh
   */
  public List<Warning> above(double tolerance, String refine) {
    if (total() <= tolerance) {
      return List.of();
    }
    String cure =
        refinable() >= Math.max(ports, rounding)
            ? refine
            : ports > rounding
                ? "a port lies too close to what scatters, so lengthen the segment next to it"
                : "rounding in double precision limits a guide of this length, so shorten it";
    String message = "the estimated error is %.1e, which is above %.1e";
    return List.of(Warning.of("large-error", message, cure, total(), tolerance));
  }
}
