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
import org.ultraweak.core.elimination.EliminationTree;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.mesh.Mesh;

/**
 * A first-order system on a mesh, to be solved by the ultraweak DPG method.
 *
 * @param enrichment how much higher the order of the tests is than that of the element
 */
public record Problem(
    FirstOrderSystem system, Mesh mesh, Boundaries boundaries, TestNorm norm, int enrichment) {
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

  /** With the default test norm, which follows the size of the mesh, and enrichment 1. */
  public static Problem of(FirstOrderSystem system, Mesh mesh, Boundaries boundaries) {
    return new Problem(system, mesh, boundaries, new Equilibration(system, mesh).norm(), 1);
  }

  public Problem withMesh(Mesh other) {
    Problem moved = new Problem(system, other, boundaries, norm, enrichment);
    return norm.isDefault() && Equilibration.sizeOf(other) != Equilibration.sizeOf(mesh)
        ? moved.withNorm(new Equilibration(system, other).norm())
        : moved;
  }

  public Problem withNorm(TestNorm other) {
    return new Problem(system, mesh, boundaries, other, enrichment);
  }

  public Problem withEnrichment(int other) {
    return new Problem(system, mesh, boundaries, norm, other);
  }

  public Solution solve() {
    return solve(Solver.standard());
  }

  /** Solves with the sources and data as stated, and amplitude 1 in every incoming mode. */
  public Solution solve(Solver solver) {
    Assembly assembly = new Assembly(domain(), solver.context(), solver.context().progress());
    EliminationTree elimination = assembly.reduce(assembly.numbering().given());
    Vector unknowns = new Vector(assembly.numbering().load() + 1);
    for (int given : assembly.numbering().given()) {
      unknowns.re()[given] = 1;
    }
    return new Solution(
        new DiscreteSolution(assembly, elimination, assembly.domain(), unknowns), this::diagnose);
  }

  /** The optimal test functions of one element, by its number in the mesh. */
  public OptimalTests optimalTests(int element) {
    if (element < 0 || element >= mesh.elements().size()) {
      throw new BadInputException(
          "there is no element " + element + " among " + mesh.elements().size());
    }
    return new OptimalTests(domain(), element, Solver.standard().context());
  }

  private List<Warning> diagnose(DiscreteSolution solution) {
    Map<String, BoundaryCondition> conditions = new TreeMap<>();
    mesh.boundaries().forEach(name -> conditions.put(name, boundaries.on(name)));
    List<Warning> warnings =
        new ArrayList<>(
            InputChecks.of(system, norm, conditions, boundaries.periods(), mesh.regions()));
    warnings.addAll(Conditioning.of(solution, system, norm));
    return warnings;
  }

  private DiscreteProblem domain() {
    return DiscreteProblem.of(system, mesh, boundaries, norm, enrichment);
  }
}
