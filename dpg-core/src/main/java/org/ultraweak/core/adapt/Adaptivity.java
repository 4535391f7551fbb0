package org.ultraweak.core.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.ultraweak.core.topology.VolumeTopology;

/**
 * Solves a problem with hp adaptivity. Each step solves, marks the elements that hold most of the
 * residual, and refines them. An element whose fields are smooth gets a higher order, and any other
 * is halved. In a volume, tetrahedra are bisected, and prisms and hexahedra only get higher orders.
 * Refinement there also stops before two solutions would fill the heap.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Boundaries soft = Boundaries.everywhere(air.soft());
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 2);
 * FirstOrderSystem driven = air.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ONE);
 * Adapted adapted = Adaptivity.until(1e-3).withBudget(50_000).solve(Problem.of(driven, square, soft));
 * System.out.println(adapted.converged() + " " + adapted.solution().unknowns());
 * }</pre>
 *
 * @param tolerance for the DPG residual over the L² norm of the fields
 * @param budget refinement stops at the first mesh with this many unknowns or more
 * @param steps the most solves
 * @param highestOrder an element of this order is halved instead of raised
 * @param share the part of the squared residual that the elements refined in a step must hold
 */
public record Adaptivity(double tolerance, long budget, int steps, int highestOrder, double share) {
  /**
   * Checks the settings.
   *
   * @throws BadInputException unless the tolerance, the budget and the steps are positive, the
   *     highest order lies below {@link Order#LIMIT} and above 0, and the share lies in (0, 1]
   */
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

  /**
   * Refines to a tolerance, with a budget of 200,000 unknowns, at most 100 steps, orders up to 10,
   * and a share of 0.7.
   *
   * @throws BadInputException unless the tolerance is positive
   */
  public static Adaptivity until(double tolerance) {
    return new Adaptivity(tolerance, 200_000, 100, 10, 0.7);
  }

  /**
   * A copy that stops at the first mesh with this many unknowns or more.
   *
   * @throws BadInputException unless the number is positive
   */
  public Adaptivity withBudget(long unknowns) {
    return new Adaptivity(tolerance, unknowns, steps, highestOrder, share);
  }

  /**
   * A copy that solves at most this many times.
   *
   * @throws BadInputException unless the count is positive
   */
  public Adaptivity withSteps(int count) {
    return new Adaptivity(tolerance, budget, count, highestOrder, share);
  }

  /**
   * A copy that raises no element beyond this order.
   *
   * @throws BadInputException unless it is positive and below {@link Order#LIMIT}
   */
  public Adaptivity withHighestOrder(int order) {
    return new Adaptivity(tolerance, budget, steps, order, share);
  }

  /**
   * A copy that refines, in each step, the worst elements that together hold this share of the
   * squared residual.
   *
   * @throws BadInputException unless the share lies in (0, 1]
   */
  public Adaptivity withShare(double other) {
    return new Adaptivity(tolerance, budget, steps, highestOrder, other);
  }

  /**
   * Solves and refines with the standard solver, starting from the problem's mesh. It returns even
   * if the tolerance is not met, so check {@link Adapted#converged}.
   */
  public Adapted solve(Problem problem) {
    return solve(problem, Solver.standard(), solution -> {});
  }

  /**
   * Solves and refines, starting from the problem's mesh. It returns even if the tolerance is not
   * met, so check {@link Adapted#converged}.
   *
   * @param observer is given the solution of each step
   */
  public Adapted solve(Problem problem, Solver solver, Consumer<Solution> observer) {
    return run(problem, solver, observer).result();
  }

  /**
   * Solves as {@link #solve(Problem, Solver, Consumer)} does, and also gives the residual reached
   * and the reason for stopping.
   */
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
                    .map(this::refine)
                    .filter(finer -> !finer.elements().equals(solution.mesh().elements()))
                    .map(problem::withMesh)
                    .filter(Adaptivity::fits)
                    .map(solve));
    return last.map(solution -> new Adapted(solution, history, last.converged()));
  }

  /** The mesh that one step of refinement makes from a solution, for a loop of the caller's own. */
  public Mesh refine(Solution solution) {
    return refine(List.of(solution));
  }

  /**
   * The same for several solutions on one mesh, such as those for each incoming wave. Their squared
   * residuals add up, and the one with the largest in an element decides how that is refined.
   *
   * @throws BadInputException unless there is a solution, and all have the same elements
   */
  public Mesh refine(List<Solution> solutions) {
    if (solutions.stream().map(solution -> solution.mesh().elements()).distinct().count() != 1) {
      throw new BadInputException("refinement needs one or more solutions on the same mesh");
    }
    Mesh mesh = solutions.get(0).mesh();
    List<double[]> residuals = solutions.stream().map(Solution::residuals).toList();
    double[] together = new double[mesh.elements().size()];
    Arrays.setAll(
        together, e -> residuals.stream().mapToDouble(own -> own[e]).reduce(0, Math::hypot));
    int[] marked = ElementRefinement.bulk(together, share);
    Set<Element> whole = indivisible(mesh, marked);
    Map<Element, ElementRefinement> chosen = new HashMap<>();
    for (int e : marked) {
      double[] worst = Collections.max(residuals, Comparator.comparingDouble(own -> own[e]));
      Solution solution = solutions.get(residuals.indexOf(worst));
      Element element = mesh.elements().get(e);
      chosen.put(
          element,
          mesh.isVolume()
              ? ElementRefinement.inVolume(solution, e, highestOrder, !whole.contains(element))
              : ElementRefinement.of(solution, e, highestOrder, Set.of()));
    }
    return ElementRefinement.apply(mesh, chosen);
  }

  /** Those of some elements that cannot be bisected without cutting a prism or a hexahedron. */
  private static Set<Element> indivisible(Mesh mesh, int[] numbers) {
    if (!(mesh.cells() instanceof VolumeTopology volume)) {
      return Set.of();
    }
    Set<Element> tried =
        IntStream.of(numbers).mapToObj(mesh.elements()::get).collect(Collectors.toSet());
    VolumeTopology finer =
        volume.bisected(mesh.elements(), element -> tried.contains(element) ? 1 : 0);
    return tried.stream()
        .filter(element -> finer.leaves(element.cell()).count() == 1)
        .collect(Collectors.toSet());
  }

  private static boolean fits(Problem problem) {
    return !problem.mesh().isVolume() || problem.memory() < Runtime.getRuntime().maxMemory() / 2.0;
  }

  private static double relativeResidual(Solution solution) {
    double residual = solution.residual();
    double squares = solution.integrate(v -> new Complex(v.components().normSquared())).getReal();
    return residual == 0 ? 0 : residual / Math.sqrt(squares);
  }
}
