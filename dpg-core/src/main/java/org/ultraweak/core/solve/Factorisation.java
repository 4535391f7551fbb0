package org.ultraweak.core.solve;

import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.assembly.DiscreteSolution;
import org.ultraweak.core.assembly.FactoredProblem;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;

/**
 * A factored {@link Problem}, to be solved for any number of sources and boundary data. It is
 * immutable: each {@code with} method returns a copy that shares the factors.
 *
 * <pre>{@code
 * // Backward Euler for the heat equation: u/dt − div q = (the last u)/dt, and q = ∇u.
 * double dt = 0.01;
 * var heat = FirstOrderSystem.inDimension(2);
 * Variable u = heat.scalar("u");
 * Variable q = heat.vector("q");
 * Variable balance = heat.equation(u.times(1 / dt).minus(div(q)));
 * heat.equation(q.minus(grad(u)));
 * Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 4, 4), 3);
 * Factorisation step = Problem.of(heat, mesh, Boundaries.everywhere(BoundaryCondition.zero(u))).factor();
 * Coefficient last = Coefficient.ONE;
 * for (int n = 0; n < 10; n++) {
 *   last = step.withSource(balance, last.times(new Complex(1 / dt))).solve().coefficient(u);
 * }
 * }</pre>
 */
public final class Factorisation {
  private final FactoredProblem factors;

  /** The problem without its sources, which is all of it that a solution may keep alive. */
  private final Problem operator;

  private final FirstOrderSystem loaded;
  private final FactoredProblem.BoundaryData data;

  private Factorisation(
      FactoredProblem factors,
      Problem operator,
      FirstOrderSystem loaded,
      FactoredProblem.BoundaryData data) {
    this.factors = factors;
    this.operator = operator;
    this.loaded = loaded;
    this.data = data;
  }

  static Factorisation of(Problem problem, Solver solver) {
    FirstOrderSystem loaded = problem.system().copy();
    FirstOrderSystem bare = loaded;
    for (Variable test : loaded.tests()) {
      bare = bare.withSource(test);
    }
    var operator =
        new Problem(
            bare, problem.mesh(), problem.boundaries(), problem.norm(), problem.enrichment());
    var factors = new FactoredProblem(operator.domain(), solver.context());
    return new Factorisation(factors, operator, loaded, factors.data(problem.boundaries()));
  }

  /**
   * A copy with another source in one equation.
   *
   * @param equation the test that {@link FirstOrderSystem#equation} returned
   * @param source a function for each component, or none for zero
   * @throws BadInputException if the system has no such equation, or it has another size
   */
  public Factorisation withSource(Variable equation, Coefficient... source) {
    return new Factorisation(factors, operator, loaded.withSource(equation, source), data);
  }

  /**
   * A copy with other boundary data. The conditions must be the factored ones but for the values of
   * {@code essential} and {@code Trace.given}. Where data may come later, factor with {@code
   * essential(u, Coefficient.ZERO)} rather than {@code zero(u)}.
   *
   * @throws BadInputException if a condition differs in anything else
   */
  public Factorisation withBoundaries(Boundaries boundaries) {
    var other =
        new Problem(
            operator.system(), operator.mesh(), boundaries, operator.norm(), operator.enrichment());
    return new Factorisation(factors, other, loaded, factors.data(boundaries));
  }

  /**
   * Solves for the present sources and data, with amplitude 1 in every incoming mode. No element
   * and no join is factored. The solution does not hold the sources.
   *
   * @throws BadInputException if a source is not finite
   */
  public Solution solve() {
    Tensor source = loaded.source();
    return checked(
        factors.solve(source, data),
        operator,
        InputChecks.regions(List.of(source), operator.mesh().regions()));
  }

  /** Static, so that the checks capture neither this object nor its sources. */
  private static Solution checked(
      DiscreteSolution solution, Problem operator, List<Warning> ofSources) {
    return new Solution(
        solution,
        found ->
            Stream.concat(ofSources.stream(), operator.diagnose(found).stream())
                .distinct()
                .toList());
  }
}
