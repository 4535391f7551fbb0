package org.ultraweak.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.Assembly;
import org.ultraweak.core.assembly.Conditioning;
import org.ultraweak.core.assembly.DiscreteProblem;
import org.ultraweak.core.assembly.DiscreteSolution;
import org.ultraweak.core.assembly.Equilibration;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.assembly.MemoryEstimate;
import org.ultraweak.core.element.CoefficientJumps;
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.mesh.Mesh;

/**
 * A first-order system on a mesh, to be solved by the ultraweak DPG method.
 *
 * <pre>{@code
 * // Poisson's equation −Δu = 1, as div q = −1 and q = ∇u, with u = 0 all round.
 * var poisson = FirstOrderSystem.inDimension(2);
 * Variable u = poisson.scalar("u");
 * Variable q = poisson.vector("q");
 * poisson.equation(div(q), Coefficient.of(-1));
 * poisson.equation(q.minus(grad(u)));
 * Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 4, 4), 4);
 * Solution solution = Problem.of(poisson, mesh, Boundaries.everywhere(BoundaryCondition.zero(u))).solve();
 * Complex peak = solution.at(new Point(0.5, 0.5, 0)).scalar(u);
 * solution.warnings().forEach(System.err::println);
 * }</pre>
 *
 * @param system the equations and their sources
 * @param mesh the domain, with its elements and their orders
 * @param boundaries a condition for each boundary of the mesh
 * @param norm the test norm, in whose dual the residual is minimised
 * @param enrichment how much higher the order of the tests is than that of the element
 */
public record Problem(
    FirstOrderSystem system, Mesh mesh, Boundaries boundaries, TestNorm norm, int enrichment) {
  /**
   * Checks that the parts fit each other.
   *
   * @throws BadInputException if the system and the mesh differ in dimension, a boundary has no
   *     condition, or a condition names a boundary or a variable that does not exist
   */
  public Problem {
    if (system.dimension() != mesh.dimension()) {
      throw new BadInputException(
          "the system has dimension "
              + system.dimension()
              + " but the mesh has "
              + mesh.dimension());
    }
    boundaries.check(mesh.boundaries());
    mesh.boundaries().forEach(name -> boundaries.on(name).check(system));
  }

  /**
   * A problem with enrichment 1 and the default test norm. That is the adjoint graph norm with β =
   * 1/L, where L is the side of the square or cube with the mesh's diameter. If the unit of length
   * makes the variables differ in size, each is also weighted by a power of L.
   *
   * @throws BadInputException if the system and the mesh differ in dimension, a boundary has no
   *     condition, or a condition names a boundary or a variable that does not exist
   */
  public static Problem of(FirstOrderSystem system, Mesh mesh, Boundaries boundaries) {
    return new Problem(system, mesh, boundaries, new Equilibration(system, mesh).norm(), 1);
  }

  /**
   * A copy on another mesh. The default test norm follows the new mesh's size, while a norm that
   * the caller chose is kept.
   *
   * @throws BadInputException if the mesh does not fit the system or the conditions
   */
  public Problem withMesh(Mesh other) {
    Problem moved = new Problem(system, other, boundaries, norm, enrichment);
    return norm.isDefault() && Equilibration.sizeOf(other) != Equilibration.sizeOf(mesh)
        ? moved.withNorm(new Equilibration(system, other).norm())
        : moved;
  }

  /** A copy with another test norm. */
  public Problem withNorm(TestNorm other) {
    return new Problem(system, mesh, boundaries, other, enrichment);
  }

  /**
   * A copy whose test functions have this many orders more than the elements. Solving needs at
   * least 1.
   */
  public Problem withEnrichment(int other) {
    return new Problem(system, mesh, boundaries, norm, other);
  }

  /** Solves as {@link #solve(Solver)} does, with the standard solver. */
  public Solution solve() {
    return solve(Solver.standard());
  }

  /**
   * Solves with the sources and data as stated, and amplitude 1 in every incoming mode.
   *
   * @throws BadInputException if the enrichment is below 1, there are fewer equations than
   *     unknowns, an element is inverted, a coefficient is not finite, the constraints contradict
   *     each other, or the {@link #memory} of a volume exceeds the heap
   */
  public Solution solve(Solver solver) {
    if (!system.constraints().isEmpty()) {
      return factor(solver).solve();
    }
    Assembly assembly = new Assembly(domain(), solver.context(), solver.context().progress());
    EliminationTree elimination = assembly.reduce(assembly.numbering().given());
    Vector unknowns = new Vector(assembly.numbering().load() + 1);
    for (int given : assembly.numbering().given()) {
      unknowns.re()[given] = 1;
    }
    return new Solution(
        new DiscreteSolution(assembly, elimination, assembly.domain(), unknowns), this::diagnose);
  }

  /**
   * An estimate of the most bytes that {@link #solve} uses, from the plan of its elimination and
   * without computing an element. It counts equal elements apart, so a regular mesh needs less. For
   * a mesh that is far too large for the heap it is only a lower bound.
   */
  public double memory() {
    return MemoryEstimate.of(domain(), Solver.standard().context());
  }

  /** Factors as {@link #factor(Solver)} does, with the standard solver. */
  public Factorisation factor() {
    return factor(Solver.standard());
  }

  /**
   * Factors this problem once, to solve it for many sources and boundary data. That takes more
   * memory than {@link #solve}, since each distinct element keeps its Gram factor and all its rows.
   *
   * @throws BadInputException where {@link #solve(Solver)} does
   */
  public Factorisation factor(Solver solver) {
    return Factorisation.of(this, solver);
  }

  /**
   * The global matrix and load, with the fields condensed out.
   *
   * @throws BadInputException if the system has constraints, and where {@link #solve(Solver)} does
   */
  public LinearSystem linearSystem() {
    return new LinearSystem(this, Solver.standard());
  }

  /**
   * The optimal test functions of one element, by its number in the mesh, with its matrices and
   * load.
   *
   * @throws BadInputException if there is no such element
   */
  public OptimalTests optimalTests(int element) {
    requireElement(element);
    return new OptimalTests(domain(), element, Solver.standard().context());
  }

  void requireElement(int element) {
    if (element < 0 || element >= mesh.elements().size()) {
      throw new BadInputException(
          "there is no element " + element + " among " + mesh.elements().size());
    }
  }

  List<Warning> diagnose(DiscreteSolution solution) {
    List<Warning> warnings = new ArrayList<>(statementWarnings());
    warnings.addAll(solution.warnings());
    warnings.addAll(Conditioning.of(solution, system, norm));
    return warnings;
  }

  List<Warning> statementWarnings() {
    Map<String, BoundaryCondition> conditions = new TreeMap<>();
    mesh.boundaries().forEach(name -> conditions.put(name, boundaries.on(name)));
    List<Warning> warnings =
        new ArrayList<>(
            InputChecks.of(system, norm, conditions, boundaries.periods(), mesh.regions()));
    warnings.addAll(InputChecks.orders(system, mesh));
    warnings.addAll(CoefficientJumps.of(system, mesh));
    return warnings;
  }

  DiscreteProblem domain() {
    return DiscreteProblem.of(system, mesh, boundaries, norm, enrichment);
  }
}
