package org.ultraweak.core.adapt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Refined;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;

class AdaptivityTest {
  /** Laplace's equation with the boundary values of a harmonic function. */
  private static Problem laplace(Mesh mesh, Coefficient harmonic) {
    var system = FirstOrderSystem.inDimension(mesh.dimension());
    var u = system.scalar("u");
    var flux = system.vector("flux");
    system.equation(div(flux));
    system.equation(flux.minus(grad(u)));
    return Problem.of(
        system, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, harmonic)));
  }

  /** Singular along the line x = z = 0, and the same for every y. */
  private static Coefficient edge() {
    return p -> new Complex(p.x(), p.z()).pow(0.6);
  }

  private static Problem corner() {
    return laplace(Mesh.of(Sections.interval(0, 0.5, 1), 2).extruded(0, 0.5, 1), edge());
  }

  @Test
  void bulkMarkingTakesTheFewestAndTheirTies() {
    assertArrayEquals(new int[] {2}, ElementRefinement.bulk(new double[] {1, 2, 3}, 0.6));
    assertArrayEquals(new int[] {2, 1}, ElementRefinement.bulk(new double[] {1, 2, 3}, 0.7));
    assertArrayEquals(new int[] {0, 2}, ElementRefinement.bulk(new double[] {3, 1, 3}, 0.1));
    assertArrayEquals(new int[0], ElementRefinement.bulk(new double[3], 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAnalyticSolutionRaisesOrdersOnly(boolean triangles) {
    Section section = triangles ? Sections.wedge(0.5, 1, 0, 1) : Sections.rectangle(1, 1, 2, 2);
    Coefficient exact = p -> new Complex(p.x(), p.y()).exp();
    Problem problem = laplace(Mesh.of(section, 1), exact);
    Adapted adapted = Adaptivity.until(1e-7).solve(problem);
    assertTrue(adapted.converged());
    assertEquals(section.cells().size(), adapted.solution().mesh().elements().size());
    assertEquals(
        0, adapted.solution().relativeError(problem.system().variables().get(0), exact), 3e-7);
  }

  @Test
  void anEdgeSingularityIsRefinedTowardsButNotAlong() {
    Mesh start = Mesh.of(Sections.rectangle(1, 1, 1, 1), new Order(3, 2, 3)).extruded(0, 1);
    Mesh mesh = Adaptivity.until(1e-9).withSteps(6).solve(laplace(start, edge())).solution().mesh();
    Element nearest =
        mesh.elements().get(mesh.locate(new Point(1e-9, 0.3, 1e-9)).orElseThrow().element());
    assertTrue(mesh.size(nearest, 0) <= 0.125 && mesh.size(nearest, 2) <= 0.125);
    assertTrue(mesh.elements().stream().allMatch(e -> mesh.size(e, 1) == 1 && e.order().v() == 2));
  }

  @Test
  void trianglesAreSplitAtASingularVertex() {
    Coefficient exact = p -> new Complex(p.x(), p.y()).pow(0.6);
    Problem problem = laplace(Mesh.of(Sections.wedge(1.5, 2, 0, 1), 2), exact);
    Adapted adapted = Adaptivity.until(1e-3).solve(problem);
    assertTrue(
        adapted.converged() && adapted.solution().unknowns() < 6000, adapted.history().toString());
    assertEquals(
        0, adapted.solution().relativeError(problem.system().variables().get(0), exact), 1e-3);
  }

  @Test
  void unchangedElementsAreNotComputedAgain() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var flux = system.vector("flux");
    // A source makes all elements differ, so that only the previous step can supply one.
    system.equation(div(flux), p -> new Complex(p.x(), p.z()));
    system.equation(flux.minus(grad(u)));
    Solver solver = Solver.standard();
    List<Mesh> meshes = new ArrayList<>();
    Adapted adapted =
        Adaptivity.until(1e-9)
            .withSteps(8)
            .solve(
                Problem.of(system, corner().mesh(), corner().boundaries()),
                solver,
                solution -> {
                  meshes.add(solution.mesh());
                  System.gc();
                });
    for (int k = 1; k < meshes.size(); k++) {
      List<Element> before = meshes.get(k - 1).elements();
      long changed = meshes.get(k).elements().stream().filter(e -> !before.contains(e)).count();
      assertEquals(changed, adapted.history().get(k).computed());
    }
    assertEquals(
        adapted.history().stream().mapToLong(Adapted.Step::computed).sum(),
        solver.elementsComputed());
    assertTrue(adapted.history().get(7).computed() < adapted.history().get(7).elements());
  }

  @Test
  void limitsAreKept() {
    Refined<Adapted> outcome =
        Adaptivity.until(1e-12)
            .withBudget(1500)
            .withHighestOrder(3)
            .run(corner(), Solver.standard(), s -> {});
    assertEquals(Refined.Stop.BUDGET, outcome.stop());
    Adapted adapted = outcome.result();
    assertFalse(adapted.converged());
    assertTrue(adapted.solution().unknowns() >= 1500);
    assertTrue(adapted.history().get(adapted.history().size() - 2).unknowns() < 1500);
    assertTrue(
        adapted.solution().mesh().elements().stream()
            .allMatch(e -> Math.max(e.order().u(), e.order().z()) <= 3));
    assertThrows(BadInputException.class, () -> Adaptivity.until(Double.NaN));
    assertThrows(BadInputException.class, () -> Adaptivity.until(1).withShare(0));
  }

  @Test
  void theZeroSolutionIsConverged() {
    Adapted adapted = Adaptivity.until(1e-9).solve(laplace(corner().mesh(), Coefficient.ZERO));
    assertTrue(adapted.converged() && adapted.history().size() == 1);
  }
}
