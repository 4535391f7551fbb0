package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Coefficient.real;
import static org.ultraweak.core.form.Derivatives.along;
import static org.ultraweak.core.form.Derivatives.partial;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TraceSpace;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** The choice of a variable's trace space. */
class TraceSpaceTest {
  /** A jump that the flow along x carries on the line y = ½. */
  private static double jumpError(Mesh mesh, TraceSpace space) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    system.equation(partial(u, 0).plus(u));
    system.setTraceSpace(u, space);
    Coefficient exact = real(p -> Math.exp(-p.x()) * (p.y() < 0.5 ? Math.sin(p.y()) : 2));
    var boundaries =
        Boundaries.everywhere(BoundaryCondition.FREE)
            .with("left", BoundaryCondition.essential(u, exact));
    return Problem.of(system, mesh, boundaries).solve().error(u, exact);
  }

  @Test
  void tracesOnFacesCarryAJumpAtTheOptimalRate() {
    Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 2, 2), 3);
    assertEquals(0.5, Rates.of(mesh, m -> jumpError(m, TraceSpace.H1)), 0.15);
    Rates.assertOptimal(3, mesh, m -> jumpError(m, TraceSpace.FACES));
  }

  private static Solution oblique(Mesh mesh, Coefficient exact) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    system.equation(along(u, Coefficient.ONE, Coefficient.of(0.6)));
    system.setTraceSpace(u, TraceSpace.FACES);
    return Problem.of(system, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, exact)))
        .solve();
  }

  @Test
  void anObliqueFlowNeedsOrderTwo() {
    Coefficient exact = real(p -> Math.sin(2 * p.y() - 1.2 * p.x()));
    Section square = Sections.rectangle(1, 1, 3, 3);
    Rates.assertOptimal(2, Mesh.of(square, 2), m -> oblique(m, exact).error(Poisson.U, exact));
    assertEquals("order-too-low", oblique(Mesh.of(square, 1), exact).diagnostics().get(0).code());
  }

  /** A wrong sign on any face, hanging or not, would spoil a polynomial that the spaces hold. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void tracesOnFacesHoldAPolynomialOnAMeshWithHangingNodes(int dimension) {
    var system = FirstOrderSystem.inDimension(dimension);
    var u = system.scalar("u");
    system.equation(
        partial(u, 0).plus(partial(u, 1).times(0.7)).plus(partial(u, dimension - 1).times(0.3)),
        Coefficient.of(dimension == 2 ? 3 : 3.3));
    system.setTraceSpace(u, TraceSpace.FACES);
    Coefficient exact = real(p -> p.x() + 2 * p.y() + 3 * p.z());
    Section.Builder cells = Section.builder();
    int[] at = {
      cells.vertex(0, 0),
      cells.vertex(1, 0.1),
      cells.vertex(1.2, 1.1),
      cells.vertex(0.2, 1),
      cells.vertex(2, 0.3)
    };
    cells.cell("", at[2], at[3], at[0], at[1]).cell("", at[4], at[2], at[1]);
    Mesh plane = Mesh.of(cells.build(), dimension == 2 ? 3 : 2);
    Mesh whole = dimension == 2 ? plane : plane.extruded(0, 0.5);
    Mesh mesh = whole.refined(whole.elements().get(1)::equals);
    Solution solution =
        Problem.of(system, mesh, Boundaries.everywhere(BoundaryCondition.essential(u, exact)))
            .solve();
    assertEquals(0, solution.error(u, exact), 1e-10);
  }

  @Test
  void aSpaceThatTheEquationsDoNotAllowIsRefused() {
    FirstOrderSystem system = new Poisson(1, 1).system();
    system.setTraceSpace(Poisson.Q, TraceSpace.H_CURL);
    var refusal = assertThrows(BadInputException.class, () -> system.traceSpace(Poisson.Q));
    assertTrue(refusal.getMessage().endsWith("choose H_DIV, H1 or FACES"));
  }
}
