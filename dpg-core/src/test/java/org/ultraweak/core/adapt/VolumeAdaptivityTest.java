package org.ultraweak.core.adapt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Refined;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.geometry.Volumes;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/** Bisection, and Poisson's equation on the cube without one octant, which is Fichera's corner. */
class VolumeAdaptivityTest {
  /** √r, whose gradient is singular at the re-entrant corner. */
  private static final Coefficient ROOT = Coefficient.real(p -> Math.sqrt(radius(p)));

  private static double radius(Point p) {
    return Math.sqrt(p.x() * p.x() + p.y() * p.y() + p.z() * p.z());
  }

  private static Mesh fichera(SolidShape shape, int order) {
    double[] halves = Sections.steps(-1, 1, 2);
    return Mesh.of(Volumes.box(shape, halves, halves, halves), order)
        .without("notch", p -> p.x() > 0 && p.y() > 0 && p.z() > 0);
  }

  private static Problem poisson(Mesh mesh, Coefficient exact, Coefficient laplacian) {
    var system = FirstOrderSystem.inDimension(3);
    var u = system.scalar("u");
    var q = system.vector("q");
    system.equation(div(q), laplacian);
    system.equation(q.minus(grad(u)));
    return Problem.of(system, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, exact)));
  }

  private static Problem singular(Mesh mesh) {
    return poisson(mesh, ROOT, Coefficient.real(p -> 0.75 * Math.pow(radius(p), -1.5)));
  }

  private static double fluxError(Solution solution) {
    Coefficient scale = Coefficient.real(p -> 0.5 * Math.pow(radius(p), -1.5));
    return solution.relativeError(
        singular(solution.mesh()).system().variables().get(1),
        scale.times(Coefficient.real(Point::x)),
        scale.times(Coefficient.real(Point::y)),
        scale.times(Coefficient.real(Point::z)));
  }

  @Tag("slow")
  @Test
  void adaptivityBeatsUniformRefinementAtTheFicheraCorner() {
    Mesh coarse = fichera(SolidShape.TETRAHEDRON, 2);
    Solution uniform = singular(coarse.refined(e -> true).refined(e -> true)).solve();
    Solution adapted =
        Adaptivity.until(1e-9)
            .withBudget(uniform.unknowns() / 5)
            .solve(singular(coarse))
            .solution();
    assertTrue(adapted.unknowns() < uniform.unknowns() / 3, adapted.unknowns() + " unknowns");
    assertTrue(
        fluxError(adapted) < fluxError(uniform),
        fluxError(adapted) + " against " + fluxError(uniform));
  }

  @Test
  void bisectionAloneBeatsItToo() {
    Mesh coarse = fichera(SolidShape.TETRAHEDRON, 2);
    Solution uniform = singular(coarse.refined(e -> true)).solve();
    Solution adapted =
        Adaptivity.until(1e-9)
            .withHighestOrder(2)
            .withBudget(5000)
            .solve(singular(coarse))
            .solution();
    assertTrue(adapted.unknowns() < uniform.unknowns());
    assertTrue(
        fluxError(adapted) < 0.9 * fluxError(uniform),
        fluxError(adapted) + " against " + fluxError(uniform));
  }

  @Test
  void hexahedraOnlyGetHigherOrders() {
    Mesh mesh = fichera(SolidShape.HEXAHEDRON, 2);
    Refined<Adapted> refined =
        Adaptivity.until(1e-9).withHighestOrder(3).run(singular(mesh), Solver.standard(), s -> {});
    assertEquals(Refined.Stop.BUDGET, refined.stop());
    assertEquals(
        mesh.withOrders(e -> Order.of(3)).elements(),
        refined.result().solution().mesh().elements());
    assertTrue(
        assertThrows(BadInputException.class, () -> mesh.refined(e -> true))
            .getMessage()
            .contains("raise its order"));
  }

  @Property(tries = 3, seed = "22", edgeCases = EdgeCasesMode.NONE)
  void bisectedMeshesConform(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = fichera(SolidShape.TETRAHEDRON, 2);
    for (int round = 0; round < 3; round++) {
      mesh = mesh.refinedAlong(e -> random.nextInt(12) == 0 ? Set.of(0, 1) : Set.of());
    }
    Coefficient linear = Coefficient.real(p -> p.x() - 2 * p.y() + 3 * p.z());
    Problem problem = poisson(mesh, linear, Coefficient.ZERO);
    Solution solution = problem.solve();
    Variable u = problem.system().variables().get(0);
    assertEquals(0, solution.relativeError(u, linear) + solution.residual(), 1e-10);
    assertEquals(3, solution.integrateTraces("notch", (v, n) -> Complex.ONE).getReal(), 1e-12);
    Point inside = new Point(-random.nextDouble(), random.nextDouble(), random.nextDouble());
    assertEquals(linear.at(inside).getReal(), solution.at(inside).scalar(u).getReal(), 1e-10);
  }

  @Test
  void bisectionKeepsASphere() {
    Mesh ball = Mesh.of(Volumes.ball(1, 1), 2);
    Mesh finer = ball.refined(e -> ball.centre(e).x() > 0.4 && ball.centre(e).y() > 0);
    Solution solution = poisson(finer, Coefficient.ZERO, Coefficient.ONE).solve();
    assertTrue(finer.elements().size() > 80);
    assertEquals(
        0,
        solution
            .integrateTraces("sphere", (v, n) -> new Complex(Math.abs(radius(v.point()) - 1)))
            .getReal(),
        1e-13);
    assertEquals(
        4 * Math.PI, solution.integrateTraces("sphere", (v, n) -> Complex.ONE).getReal(), 1e-4);
    assertEquals(4 * Math.PI / 3, solution.integrate(v -> Complex.ONE).getReal(), 1e-4);
  }
}
