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
 * @param tolerance on the largest absolute error of a quantity
 * @param budget the number of unknowns in one layer at which refinement stops
 */
public record GuideAdaptivity(double tolerance, long budget) {
  private static final int MOST_STEPS = 25;
  private static final double SAFETY = 2;

  /** One solve; the error is infinite until there is one to compare with. */
  public record Step(long unknowns, double residual, double error) {}

  /** The last solution, and the way there. */
  public record Outcome(GuideSolution solution, List<Step> history, boolean converged) {}

  /**
   * Solves and refines in turn.
   *
   * @param excitation launches the waves whose residual guides the refinement
   */
  public Outcome solve(
      Guide first,
      Solver solver,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, Vector> quantities) {
    return run(first, solver, excitation, quantities).result();
  }

  /** The same, with the error reached and the reason for stopping. */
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
