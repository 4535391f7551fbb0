package org.ultraweak.core.adapt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Refined;
import org.ultraweak.core.adapt.Adapted.Step;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/**
 * hp adaptivity: solve, mark the elements that hold most of the residual, refine each in the way
 * that its fields ask for, and repeat.
 *
 * @param tolerance for the DPG residual over the L² norm of the fields
 * @param budget no step starts from a mesh with this many unknowns or more
 * @param steps the most solves
 * @param highestOrder an element of this order is halved instead of raised
 * @param share of the squared residual, held by the elements that a step refines
 */
public record Adaptivity(double tolerance, long budget, int steps, int highestOrder, double share) {
  public Adaptivity {
    if (!(tolerance > 0) || budget < 1 || steps < 1) {
      throw new BadInputException("the tolerance, the budget and the steps must be positive");
    }
    if (highestOrder < 1 || highestOrder >= Order.LIMIT) {
      throw new BadInputException("the highest order must lie between 1 and " + (Order.LIMIT - 1));
    }
    if (!(share > 0 && share <= 1)) {
      throw new BadInputException("the share must be above 0 and at most 1, not " + share);
    }
  }

  /** With a budget of 200,000 unknowns and 100 steps, orders up to 10, and a share of 0.7. */
  public static Adaptivity until(double tolerance) {
    return new Adaptivity(tolerance, 200_000, 100, 10, 0.7);
  }

  public Adaptivity withBudget(long unknowns) {
    return new Adaptivity(tolerance, unknowns, steps, highestOrder, share);
  }

  public Adaptivity withSteps(int count) {
    return new Adaptivity(tolerance, budget, count, highestOrder, share);
  }

  public Adaptivity withHighestOrder(int order) {
    return new Adaptivity(tolerance, budget, steps, order, share);
  }

  public Adaptivity withShare(double other) {
    return new Adaptivity(tolerance, budget, steps, highestOrder, other);
  }

  public Adapted solve(Problem problem) {
    return solve(problem, Solver.standard(), solution -> {});
  }

  /** Starts from the problem's mesh, and shows each step's solution to the observer. */
  public Adapted solve(Problem problem, Solver solver, Consumer<Solution> observer) {
    return run(problem, solver, observer).result();
  }

  /** The same, with the residual reached and the reason for stopping. */
  public Refined<Adapted> run(Problem problem, Solver solver, Consumer<Solution> observer) {
    List<Step> history = new ArrayList<>();
    Function<Problem, Solution> solve =
        next -> {
          long before = solver.elementsComputed();
          Solution solution = next.solve(solver);
          observer.accept(solution);
          history.add(
              new Step(
                  solution.mesh().elements().size(),
                  solver.elementsComputed() - before,
                  solution.unknowns(),
                  relativeResidual(solution)));
          return solution;
        };
    Refined<Solution> last =
        Refined.until(
            tolerance,
            steps,
            () -> solve.apply(problem),
            solution -> history.get(history.size() - 1).residual(),
            solution ->
                Optional.of(solution)
                    .filter(s -> s.unknowns() < budget)
                    .map(s -> solve.apply(problem.withMesh(refine(s)))));
    return last.map(solution -> new Adapted(solution, history, last.converged()));
  }

  /** One step: the mesh that follows from a solution. */
  public Mesh refine(Solution solution) {
    Map<Element, ElementRefinement> chosen = new HashMap<>();
    for (int e : ElementRefinement.bulk(solution.residuals(), share)) {
      chosen.put(
          solution.mesh().elements().get(e),
          ElementRefinement.of(solution, e, highestOrder, Set.of()));
    }
    return ElementRefinement.apply(solution.mesh(), chosen);
  }

  private static double relativeResidual(Solution solution) {
    double residual = solution.residual();
    double squares = solution.integrate(v -> new Complex(v.components().normSquared())).getReal();
    return residual == 0 ? 0 : residual / Math.sqrt(squares);
  }
}
