package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** Systems and test norms other than those of the waves. */
class SystemsTest {
  private static final Coefficient SMOOTH = p -> new Complex(p.x(), 2 * p.y()).exp();
  private static final Mesh MIXED = Mesh.of(ConvergenceTest.section("mixed"), 3).refined(e -> true);

  private static void assertThirdOrder(Problem problem) {
    Variable u = problem.system().variables().get(0);
    double coarse = problem.solve().relativeError(u, SMOOTH);
    double fine =
        problem.withMesh(problem.mesh().refined(e -> true)).solve().relativeError(u, SMOOTH);
    assertEquals(3, Math.log(coarse / fine) / Math.log(2), 0.25);
  }

  /** div σ = f and Kσ − ∇u = g, made to hold for σ = (u, iu) whatever K is. */
  private static Problem diffusion(Tensor k) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var flux = system.vector("flux");
    Tensor g =
        k.times(Tensor.column(SMOOTH, SMOOTH.times(Complex.I)))
            .plus(Tensor.column(SMOOTH.times(new Complex(-1)), SMOOTH.times(new Complex(0, -2))));
    system.equation(div(flux), SMOOTH.times(new Complex(-1)));
    system.equation(flux.times(k).minus(grad(u)), g.get(0, 0), g.get(1, 0));
    return Problem.of(system, MIXED, Boundaries.everywhere(BoundaryCondition.essential(u, SMOOTH)));
  }

  @Test
  void aComplexTensorMayVaryInSpace() {
    List<Coefficient> entries =
        List.of(
            p -> new Complex(2 + p.x() * p.y(), 0.3), p -> new Complex(0.5, p.x()),
            p -> new Complex(-Math.sin(p.y())), p -> new Complex(1 + p.x(), -p.y()));
    assertThirdOrder(diffusion(new Tensor(2, 2, entries)));
  }

  @Test
  void theSobolevNormAndAddedTermsKeepTheRate() {
    Problem problem = diffusion(Tensor.isotropic(2, Coefficient.ONE));
    List<Variable> tests = problem.system().tests();
    assertThirdOrder(problem.withNorm(TestNorm.sobolev()));
    assertThirdOrder(problem.withNorm(TestNorm.graph(1).plus(grad(tests.get(0)).times(3))));
    assertThirdOrder(problem.withEnrichment(2));
  }

  @Test
  void normsBuiltTermByTermAreTheNamedOnes() {
    Problem problem = diffusion(Tensor.isotropic(2, Coefficient.of(new Complex(1, 2))));
    Variable v = problem.system().tests().get(0);
    Variable tau = problem.system().tests().get(1);
    TestNorm sobolev = TestNorm.l2().plus(grad(v)).plus(div(tau));
    TestNorm graph =
        TestNorm.l2().plus(div(tau)).plus(tau.times(new Complex(1, -2)).minus(grad(v)));
    ToDoubleFunction<TestNorm> residual = norm -> problem.withNorm(norm).solve().residual();
    assertEquals(
        1, residual.applyAsDouble(sobolev) / residual.applyAsDouble(TestNorm.sobolev()), 1e-8);
    assertEquals(
        1, residual.applyAsDouble(graph) / residual.applyAsDouble(TestNorm.graph(1)), 1e-8);
    assertTrue(
        Math.abs(residual.applyAsDouble(graph) / residual.applyAsDouble(sobolev) - 1) > 1e-3);
  }

  /** With b = (1, 0) the flow runs along edges, where nothing determines the trace. */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0})
  void pureAdvection(double slope) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    system.equation(
        partial(u, 0).plus(partial(u, 1).times(slope)), SMOOTH.times(new Complex(1, 2 * slope)));
    var inflow = BoundaryCondition.essential(u, SMOOTH);
    Boundaries boundaries =
        Boundaries.everywhere(BoundaryCondition.FREE).with("left", inflow).with("bottom", inflow);
    assertThirdOrder(Problem.of(system, Mesh.of(Sections.rectangle(1, 1, 3, 4), 3), boundaries));
  }
}
