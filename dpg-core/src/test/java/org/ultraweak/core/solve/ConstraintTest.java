package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ultraweak.core.form.Coefficient.real;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Constraint;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;

/** Global constraints, on Neumann's problem and on Stokes flow. */
class ConstraintTest {
  private static final Poisson POISSON = new Poisson(1, 1);
  private static final double MEAN = 4 / (Math.PI * Math.PI) + (Math.E - 1) * Math.sin(1);
  private static final BoundaryCondition NEUMANN =
      BoundaryCondition.essential(Poisson.Q, POISSON.flux());

  private static Solution solve(BoundaryCondition condition, Constraint... constraints) {
    FirstOrderSystem system = POISSON.system();
    List.of(constraints).forEach(system::constrain);
    return Problem.of(system, POISSON.mesh(), Boundaries.everywhere(condition)).solve();
  }

  private static List<String> codes(Solution solution) {
    return solution.diagnostics().stream().map(Warning::code).toList();
  }

  @Test
  void aMeanFixesTheLevelExactly() {
    assertEquals(List.of("singular-problem"), codes(solve(NEUMANN)));
    Solution solution = solve(NEUMANN, Constraint.mean(Poisson.U, MEAN));
    assertEquals(MEAN, solution.integrate(values -> values.scalar(Poisson.U)).getReal(), 1e-12);
    assertEquals(0, solution.relativeError(Poisson.U, POISSON.potential()), 2e-3);
    assertEquals(List.of(), codes(solution));
  }

  @Test
  void severalComplexConstraintsHoldAtOnce() {
    Coefficient weight = p -> new Complex(1, p.x());
    Complex value = new Complex(2, 3);
    Solution solution =
        solve(
            NEUMANN,
            Constraint.integral(Poisson.U.times(weight), value),
            Constraint.mean(Poisson.Q.component(0).plus(Poisson.U), 1));
    assertEquals(
        0,
        solution
            .integrate(v -> v.scalar(Poisson.U).multiply(weight.at(v.point())))
            .subtract(value)
            .abs(),
        1e-10);
    assertEquals(
        0,
        solution
            .integrate(v -> v.component(Poisson.Q, 0).add(v.scalar(Poisson.U)))
            .subtract(1)
            .abs(),
        1e-10);
  }

  @Test
  void constraintsThatContradictEachOtherAreRefused() {
    Constraint mean = Constraint.mean(Poisson.U, 1);
    assertEquals(
        List.of(), codes(solve(NEUMANN, mean, Constraint.integral(Poisson.U.times(2), 2))));
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> solve(NEUMANN, mean, Constraint.integral(Poisson.U.times(2), 3)));
    assertEquals(
        "constraint 2 contradicts the earlier ones: it asks for 3, and they give 2. Remove it, or change its value",
        refusal.getMessage());
  }

  @Test
  void aConstraintAgainstTheEquationsDrawsAWarning() {
    var dirichlet = BoundaryCondition.essential(Poisson.U, POISSON.potential());
    assertEquals(List.of(), codes(solve(dirichlet, Constraint.mean(Poisson.U, MEAN))));
    assertEquals(
        "constraint-against-equations",
        codes(solve(dirichlet, Constraint.mean(Poisson.U, MEAN + 0.5))).get(0));
  }

  /**
   * Three constraints remove the rigid motions of a ring that is pressed from inside: u = (1/r)/2.
   */
  @Test
  void aFreeCurvedSolidConvergesAtTheOptimalRate() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, 0);
    Variable u = solid.v();
    solid.system().constrain(Constraint.mean(u.component(0), 0));
    solid.system().constrain(Constraint.mean(u.component(1), 0));
    solid
        .system()
        .constrain(
            Constraint.mean(
                u.component(1).times(real(Point::x)).minus(u.component(0).times(real(Point::y))),
                0));
    Coefficient[] exact = {
      real(p -> p.x() / 2 / (p.x() * p.x() + p.y() * p.y())),
      real(p -> p.y() / 2 / (p.x() * p.x() + p.y() * p.y()))
    };
    Trace traction = Trace.given(real(p -> -1 / (p.x() * p.x() + p.y() * p.y()))).alongNormal(2);
    var pressed = Boundaries.everywhere(BoundaryCondition.normal(solid.sigma(), traction));
    Rates.assertOptimal(
        3,
        Mesh.of(Sections.rings(8, 1, 1.3, 1.6), 3),
        m -> Problem.of(solid.system(), m, pressed).solve().error(u, exact));
  }

  @Test
  void aGuideAndALinearSystemRefuseThem() {
    FirstOrderSystem system = POISSON.system();
    system.constrain(Constraint.mean(Poisson.U, 0));
    Boundaries walls = Boundaries.everywhere(NEUMANN);
    End end = End.of(NEUMANN);
    assertThrows(
        BadInputException.class,
        () ->
            Guide.of(
                Mesh.of(Sections.interval(0, 1), 1), walls, Segment.of(system, 1, 1), end, end, 1));
    assertThrows(
        BadInputException.class, () -> Problem.of(system, POISSON.mesh(), walls).linearSystem());
  }
}
