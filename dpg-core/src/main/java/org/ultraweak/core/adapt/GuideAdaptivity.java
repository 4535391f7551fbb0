package org.ultraweak.core.adapt;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ultraweak.core.Refined;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideError;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solver;

/**
 * Refines a guide by its DPG residual until some quantities, such as S-parameters, are accurate.
 * All layers share one cross-section, so a cell is refined in all of them and a layer as a whole.
 *
 * <p>The error is a {@link GuideError}. That of an amplitude comes from the elements in which both
 * the solution and the wave that enters by its channel have a large residual, so the residuals of
 * those waves guide the refinement too.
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

  /**
   * The share of the squared residuals to refine. A later one is tried if a mesh costs too much.
   */
  private static final List<Double> SHARES = List.of(0.9, 0.5);

  /**
   * The size and the accuracy of one solve.
   *
   * @param unknowns the number of field and trace unknowns in the whole guide
   * @param residual the DPG residual
   * @param error the estimated largest error of a quantity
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
   * A solution with its error.
   *
   * @param solution that of the last step
   * @param error that of the quantities, by its causes
   * @param history one entry for each solve, from the first on
   */
  public record Estimated(GuideSolution solution, GuideError error, List<Step> history) {}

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
    Refined<Estimated> last =
        refine(
            excitation.apply(first.solve(solver)),
            solution -> GuideError.of(solution, solver, quantities),
            finer -> Optional.of(excitation.apply(finer.solve(solver))));
    return last.map(best -> new Outcome(best.solution, best.history, last.converged()));
  }

  /**
   * The loop itself. It also stops, as by its budget, when a finer mesh cannot lower the error: if
   * rounding or the ports' modes exceed the tolerance.
   *
   * @param first that of the coarsest guide. Without its fields, nothing can be refined.
   * @param error estimates that of a solution
   * @param solve solves a finer guide, or gives nothing if that would cost too much
   */
  public Refined<Estimated> refine(
      GuideSolution first,
      Function<GuideSolution, GuideError> error,
      Function<Guide, Optional<GuideSolution>> solve) {
    return Refined.until(
        tolerance,
        MOST_STEPS,
        () -> step(List.of(), first, error.apply(first)),
        last -> last.error.total(),
        last ->
            SHARES.stream()
                .filter(_ -> canRefine(last))
                .flatMap(share -> solve.apply(GuideRefinement.of(last.solution, share)).stream())
                .findFirst()
                .map(finer ->
                    step(
                        last.history,
                        finer,
                        error.apply(finer).afterRefining(finer, last.solution, last.error))));
  }

  private static Estimated step(List<Step> before, GuideSolution solution, GuideError error) {
    Step step = new Step(solution.unknowns(), solution.residual(), error.total());
    return new Estimated(solution, error, Stream.concat(before.stream(), Stream.of(step)).toList());
  }

  private boolean canRefine(Estimated last) {
    double rest = last.error.total() - last.error.refinable();
    return (rest < tolerance || last.error.refinable() > rest)
        && last.solution.hasFields()
        && last.solution.layer(0).unknowns() <= budget;
  }
}
