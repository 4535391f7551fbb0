package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Coefficient.real;
import static org.ultraweak.core.form.Derivatives.along;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;

/** Coefficients that vary inside and outside a derivative. */
class VaryingDerivativeTest {
  private static final Coefficient[] FLOW = {
    real(p -> 1 + Math.sin(p.x() * p.y())), real(p -> Math.exp(p.y()))
  };
  private static final Coefficient EXACT = real(p -> Math.sin(2 * p.x() + p.y()));

  @ParameterizedTest
  @CsvSource({"mixed,true", "mixed,false", "curved triangle,false", "curved quadrilateral,true"})
  void advectionConvergesAtTheOptimalRate(String section, boolean conservative) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    Coefficient source =
        real(p -> Math.cos(2 * p.x() + p.y())).times(FLOW[0].plus(FLOW[0]).plus(FLOW[1]));
    Coefficient divergence = real(p -> p.y() * Math.cos(p.x() * p.y()) + Math.exp(p.y()));
    system.equation(
        conservative ? div(u.times(Tensor.column(FLOW))) : along(u, FLOW),
        conservative ? source.plus(divergence.times(EXACT)) : source);
    var given = Boundaries.everywhere(BoundaryCondition.essential(u, EXACT));
    Mesh mesh = Mesh.of(ConvergenceTest.section(section), 4);
    Rates.assertOptimal(
        4, mesh.refined(e -> true), m -> Problem.of(system, m, given).solve().error(u, EXACT));
    assertEquals(List.of(), Problem.of(system, mesh, given).solve().warnings());
  }

  /** Heat flows through two slabs: div q = 0 with q = k∇u, or wrongly div(kq) = 0 with q = ∇u. */
  private static Solution slabs(double jump, boolean inside) {
    Coefficient k = real(p -> p.x() < jump ? 1 : 3);
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var q = system.vector("q");
    system.equation(inside ? div(q.times(k)) : div(q));
    system.equation(q.minus(inside ? grad(u) : grad(u).times(k)));
    assertEquals(TraceSpace.H_DIV, system.traceSpace(q));
    var given = BoundaryCondition.essential(u, real(p -> Math.min(3 * p.x(), p.x() + 1)));
    return Problem.of(
            system, Mesh.of(Sections.rectangle(1, 1, 2, 2), 2), Boundaries.everywhere(given))
        .solve();
  }

  @Test
  void anOuterCoefficientMayJumpBetweenElements() {
    Solution solution = slabs(0.5, false);
    assertEquals(0, solution.error(Poisson.Q, Coefficient.of(3), Coefficient.ZERO), 1e-10);
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void otherJumpsDrawAWarning() {
    assertTrue(slabs(0.3, false).warnings().get(0).contains("in the element at"));
    assertTrue(slabs(0.5, true).warnings().get(0).contains("jumps across the face"));
  }

  private static GuideSolution guide(FirstOrderSystem system, Segment segment) {
    var inflow = End.of(BoundaryCondition.essential(system.variables().get(0), Coefficient.ONE));
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 7);
    return Guide.of(
            section,
            Boundaries.everywhere(BoundaryCondition.FREE),
            segment,
            inflow,
            End.of(BoundaryCondition.FREE),
            1e-2)
        .solve();
  }

  /** U(x) ∂u/∂z + iu = 0 gives u = e^{−iz/U}. */
  @Test
  void aShearedFlowInAGuideComputesEqualLayersOnce() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    system.equation(
        partial(u, 1).times(Coefficient.transverse(real(p -> 2 + p.x()))).plus(u.times(Complex.I)));
    GuideSolution solution = guide(system, Segment.of(system, 8, 64).withCarrier(0.4));
    Complex value = solution.at(new Point(0.3, 0, 7.9)).scalar(u);
    assertEquals(0, value.subtract(new Complex(0, -7.9 / 2.3).exp()).abs(), 1e-6);
    assertTrue(solution.guide().distinctLayers() < 5);
    assertEquals(List.of(), solution.warnings());
  }

  /** ∂(Uu)/∂z = 0 gives u = 1/U for U(0) = 1, however the mesh's z is stretched. */
  @Test
  void aFlowThatVariesAlongAStretchedGuideKeepsItsPowerBalance() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    Coefficient speed = real(p -> 1 + p.z() * p.z() / 4);
    system.equation(partial(u, 1).times(speed).plus(u.times(real(p -> p.z() / 6))));
    GuideSolution solution =
        guide(
            system,
            Segment.of(system, 2, 4)
                .withShape(new SmoothMap(Tensor.diagonal(Coefficient.ONE, Coefficient.of(3)))));
    assertEquals(
        1 / (1 + 1.9 * 1.9 / 4), solution.at(new Point(0.3, 0, 1.9)).scalar(u).getReal(), 1e-6);
    assertEquals(List.of(), solution.warnings());
  }
}
