package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** A slip in stating a problem gets a message that names it. */
class MisuseTest {
  private final Wave wave = Wave.acoustic(2);
  private final Variable p = wave.first();
  private final Variable u = wave.system().variables().get(1);
  private final Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 2, 1), 2);
  private final Problem problem = wave.on(mesh);
  private final Variable stranger = FirstOrderSystem.inDimension(3).vector("E");

  private static void assertRefused(String words, Executable misuse) {
    String message = assertThrows(BadInputException.class, misuse, words).getMessage();
    assertTrue(message.contains(words), message);
  }

  private Solution solve(Boundaries boundaries) {
    return Problem.of(wave.system(), mesh, boundaries).solve();
  }

  @Test
  void equations() {
    assertRefused("second derivative of p", () -> div(grad(p)));
    Coefficient x = Coefficient.real(Point::x);
    assertRefused("both inside and outside", () -> grad(p.times(x)).times(x));
    assertRefused("cannot add 2 components to 1", () -> p.plus(u));
    Tensor plane = Tensor.isotropic(2, Coefficient.ONE);
    assertRefused("3 by 3 tensor", () -> plane.plus(Tensor.isotropic(3, Coefficient.ONE)));
    assertRefused("div takes 2", () -> div(p));
    assertRefused("no axis 2", () -> partial(p, 2));
    assertRefused("no component 2", () -> u.component(2));
    assertRefused("did not declare", () -> FirstOrderSystem.inDimension(2).equation(p));
    assertRefused("its source", () -> wave.system().equation(u, Coefficient.ONE));

    var system = FirstOrderSystem.inDimension(2);
    var a = system.scalar("a");
    system.scalar("b");
    Boundaries free = Boundaries.everywhere(BoundaryCondition.FREE);
    system.equation(partial(a, 0));
    assertRefused("only 1 equations", () -> Problem.of(system, mesh, free).solve());
    system.equation(partial(a, 1));
    assertRefused("b is in no equation", () -> Problem.of(system, mesh, free).solve());
  }

  @Test
  void boundaries() {
    Boundaries given = problem.boundaries();
    assertRefused("\"bottom\" needs a condition", () -> solve(Boundaries.NONE));
    assertRefused("no boundary \"Top\"", () -> solve(given.with("Top", BoundaryCondition.FREE)));
    assertRefused("u has 2 components", () -> BoundaryCondition.essential(u, Coefficient.ONE));
    assertRefused("translates", () -> solve(given.periodic("left", "top", Complex.ONE)));
    assertRefused("translates", () -> solve(given.periodic("left", "left", Complex.ONE)));
    assertRefused("phase", () -> solve(given.periodic("left", "right", Complex.ZERO)));
    assertRefused("phase", () -> solve(given.periodic("left", "right", Complex.NaN)));
    assertRefused(
        "E is no unknown", () -> solve(given.with("top", BoundaryCondition.zero(stranger))));
    assertRefused(
        "E is no unknown",
        () ->
            solve(given.with("top", BoundaryCondition.replace(p, Trace.of(stranger).dotNormal()))));
    assertRefused(
        "not finite",
        () ->
            solve(
                Boundaries.everywhere(
                    BoundaryCondition.essential(p, x -> new Complex(1 / x.x())))));
  }

  @Test
  void methods() {
    assertRefused("dimension 2 but the mesh has 3", () -> problem.withMesh(mesh.extruded(0, 1)));
    assertRefused("enrichment", () -> problem.withEnrichment(0).solve());
    assertRefused("beta2", () -> TestNorm.graph(0));
    assertRefused("made of tests", () -> TestNorm.sobolev().plus(grad(p)));
    assertRefused("order", () -> Order.of(0));
    assertRefused("no element 2", () -> problem.optimalTests(2));
    assertRefused("no trial function -1", () -> problem.optimalTests(0).at(-1, 0, 0, 0));
  }

  @Test
  void results() {
    Solution solution = problem.solve();
    Values values = solution.at(new Point(0.5, 0.5, 0));
    assertRefused("outside the mesh", () -> solution.at(new Point(2, 0, 0)));
    assertRefused("u is a vector", () -> values.scalar(u));
    assertRefused("no component 1", () -> values.component(p, 1));
    assertRefused("2 exact components", () -> solution.relativeError(u, Coefficient.ONE));
    assertRefused(
        "no boundary \"rim\"", () -> solution.integrateTraces("rim", (t, n) -> Complex.ONE));
  }
}
