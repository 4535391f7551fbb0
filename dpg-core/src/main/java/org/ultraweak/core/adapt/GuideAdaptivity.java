package org.ultraweak.core.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ultraweak.core.Refined;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solver;

/**
 * Refines a guide by its DPG residual until some quantities, such as S-parameters, are accurate.
 * All layers share one cross-section, so a cell is refined in all of them and a layer as a whole.
 *
 * <p>The error of an amplitude falls as the square of the residual. The factor between the two
 * comes from comparing with an earlier solution of clearly larger residual.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * End port = End.port(air.admittance(Coefficient.ONE), DuctModes.of(1, air.omega()));
 * Mesh section = Mesh.of(Sections.interval(0, 1), 3);
 * Run run = Segment.of(air.system(Coefficient.ONE), 4, 4);
 * Guide guide = Guide.of(section, Boundaries.everywhere(air.hard()), run, port, port, 1e-6);
 * var outcome = new GuideAdaptivity(1e-5, 10_000).solve(guide, Solver.standard(),
 *     solution -> solution.launching(Map.of("1:P0", Complex.ONE)), GuideSolution::leaving);
 * System.out.println(outcome.converged() + " " + outcome.solution().scattering().get("2:P0", "1:P0"));
 * }</pre>
 *
 * @param tolerance on the largest absolute error of a quantity
 * @param budget the number of unknowns in one layer at which refinement stops
 */
public record GuideAdaptivity(double tolerance, long budget) {
  private static final int MOST_STEPS = 25;
  private static final double SAFETY = 2;

  /**
   * The size and the accuracy of one solve.
   *
   * @param unknowns the number of field and trace unknowns in the whole guide
   * @param residual the DPG residual
   * @param error the estimated largest error of a quantity; infinite until there is an earlier
   *     solve to compare with
   */
  public record Step(long unknowns, double residual, double error) {}

  /**
   * The outcome of refining a guide.
   *
   * @param solution that of the last step
   * @param history one entry for each solve, from the first on
   * @param converged whether the tolerance was met before the budget or the steps ran out
   */
  public record Outcome(GuideSolution solution, List<Step> history, boolean converged) {}

  /**
   * Solves and refines in turn, for at most 25 steps. It returns even if the tolerance is not met,
   * so check {@link Outcome#converged}.
   *
   * @param first the guide with its coarsest mesh
   * @param excitation launches the waves whose residual guides the refinement
   * @param quantities reads from a solution the numbers that must meet the tolerance
   */
  public Outcome solve(
      Guide first,
      Solver solver,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, Vector> quantities) {
    return run(first, solver, excitation, quantities).result();
  }

  /**
   * Solves as {@link #solve} does, and also gives the error reached and the reason for stopping.
   */
  public Refined<Outcome> run(
      Guide first,
      Solver solver,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, Vector> quantities) {
    List<Step> history = new ArrayList<>();
    List<Vector> values = new ArrayList<>();
    Refined<GuideSolution> last =
        Refined.until(
            tolerance,
            MOST_STEPS,
            () -> excitation.apply(GuideRefinement.separated(first).solve(solver)),
            solution -> {
              Vector now = quantities.apply(solution);
              double error = error(solution.residual(), now, history, values);
              history.add(new Step(solution.unknowns(), solution.residual(), error));
              values.add(now);
              return error;
            },
            solution ->
                solution.layer(0).unknowns() > budget
                    ? Optional.empty()
                    : Optional.of(excitation.apply(GuideRefinement.of(solution).solve(solver))));
    return last.map(solution -> new Outcome(solution, List.copyOf(history), last.converged()));
  }

  private static double error(
      double residual, Vector now, List<Step> history, List<Vector> values) {
    for (int step = history.size() - 1; step >= 0; step--) {
      double ratio = Math.pow(history.get(step).residual / residual, 2);
      double change = 0;
      for (int k = 0; k < now.size(); k++) {
        change = Math.max(change, now.get(k).subtract(values.get(step).get(k)).abs());
      }
      if (ratio >= 3) {
        return SAFETY * change / (ratio - 1);
      }
      if (step == 0 && history.size() > 2) {
        return SAFETY * change; // The residual is at the level of rounding, or stalls.
      }
    }
    return residual == 0 ? 0 : Double.POSITIVE_INFINITY;
  }
}
