package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** A problem that gives plausible but wrong numbers says so, and its corrected form does not. */
class SolutionWarningsTest {
  private static final Mesh SQUARE = Mesh.of(Sections.rectangle(1, 1, 3, 3), 4);
  private static final Poisson POISSON = new Poisson(1, 1);
  private static final Point MIDDLE = new Point(0.5, 0.5, 0);

  private static Set<String> codes(Problem problem) {
    return problem.solve().diagnostics().stream().map(Warning::code).collect(Collectors.toSet());
  }

  @Test
  void aVariableWithoutATrace() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var q = system.vector("q");
    Coefficient exact = p -> new Complex(Math.exp(p.x() + p.y()));
    system.equation(div(q), exact.times(new Complex(2)));
    system.equation(q.minus(u.times(Tensor.column(Coefficient.ONE, Coefficient.ONE))));
    Function<BoundaryCondition, Problem> inflow =
        c ->
            Problem.of(
                system,
                SQUARE,
                Boundaries.everywhere(BoundaryCondition.FREE).with("left", c).with("bottom", c));
    for (BoundaryCondition wrong :
        List.of(
            BoundaryCondition.essential(u, exact),
            BoundaryCondition.zero(u),
            BoundaryCondition.replace(q, Trace.of(u).alongNormal(2)))) {
      assertTrue(codes(inflow.apply(wrong)).contains("condition-without-trace"));
    }
    Solution right = inflow.apply(BoundaryCondition.essential(q, exact, exact)).solve();
    assertEquals(List.of(), right.warnings());
    assertEquals(0, right.relativeError(u, exact), 1e-4);
    Values traces = right.traceAt(new Point(1, 0.5, 0));
    assertEquals(Math.exp(1.5), traces.component(q, 0).getReal(), 1e-3);
    assertThrows(BadInputException.class, () -> traces.scalar(u));
    assertThrows(
        BadInputException.class, () -> right.integrateTraces("top", (t, n) -> t.scalar(u)));
  }

  @Test
  void twoConditionsOnOneVariable() {
    var given = BoundaryCondition.essential(Poisson.U, POISSON.potential());
    var zero = BoundaryCondition.zero(Poisson.U);
    var one = BoundaryCondition.essential(Poisson.U, Coefficient.ONE);
    for (var both :
        List.of(given.and(zero), zero.and(given), given.and(one), one.and(given).and(given))) {
      assertEquals(Set.of("conflicting-conditions"), codes(POISSON.with(both)));
    }
    assertEquals(Set.of(), codes(POISSON.with(given.and(given))));
    Boundaries periodic = Boundaries.everywhere(zero).periodic("left", "right", Complex.ONE);
    assertEquals(Set.of(), codes(Problem.of(POISSON.system(), SQUARE, periodic)));
    assertEquals(
        Set.of("conflicting-conditions"),
        codes(Problem.of(POISSON.system(), SQUARE, periodic.with("left", zero))));
  }

  /** Two materials in series, between the potentials 0 and 1. */
  private static Solution layered(String name, double resistivity) {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var q = system.vector("q");
    var r = Coefficient.byRegion(Map.of(name, Coefficient.of(resistivity)), Coefficient.ONE);
    system.equation(div(q));
    system.equation(q.times(r.map(Complex::conjugate)).minus(grad(u)));
    Section halves = Sections.rectangle(1, 1, 2, 1).withRegions(p -> p.x() < 0.5 ? "core" : "rest");
    Boundaries ends =
        Boundaries.everywhere(BoundaryCondition.zero(q))
            .with("left", BoundaryCondition.zero(u))
            .with("right", BoundaryCondition.essential(u, Coefficient.ONE));
    return Problem.of(system, Mesh.of(halves, 2), ends).solve();
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1e-4, 1e4})
  void aRegionThatTheMeshLacks(double resistivity) {
    Solution right = layered("core", resistivity);
    assertEquals(List.of(), right.warnings());
    assertEquals(
        resistivity / (1 + resistivity), right.at(MIDDLE).scalar(Poisson.U).getReal(), 1e-7);
    assertEquals(
        List.of(
            "the mesh has no region \"Core\", so the value given for it is not used: choose from [core, rest]"),
        layered("Core", resistivity).warnings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1, 1000})
  void poissonWithoutAValueAnywhereIsSingular(double side) {
    Poisson poisson = new Poisson(side, 1);
    assertEquals(Set.of("singular-problem"), codes(poisson.with(BoundaryCondition.FREE)));
    var neumann = BoundaryCondition.essential(Poisson.Q, poisson.flux());
    assertEquals(Set.of("singular-problem"), codes(poisson.with(neumann)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 400, 1e5})
  void aLargeOrSmallConductivityIsNot(double k) {
    assertEquals(Set.of(), codes(new Poisson(1, k).dirichlet()));
  }

  @Test
  void advectionIsSingularOnlyWithoutItsInflow() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    system.equation(partial(u, 0), Coefficient.ONE);
    Boundaries free = Boundaries.everywhere(BoundaryCondition.FREE);
    assertEquals(Set.of("singular-problem"), codes(Problem.of(system, SQUARE, free)));
    Solution right =
        Problem.of(system, SQUARE, free.with("left", BoundaryCondition.zero(u))).solve();
    assertEquals(List.of(), right.warnings());
    assertEquals(0.5, right.at(MIDDLE).scalar(u).getReal(), 1e-9);
  }

  @Test
  void aCavityIsSingularAtItsResonance() {
    DoubleFunction<Problem> cavity =
        omega -> {
          var system = FirstOrderSystem.inDimension(2);
          var p = system.scalar("p");
          var u = system.vector("u");
          system.equation(p.times(new Complex(0, omega)).plus(div(u)), Coefficient.ONE);
          system.equation(u.times(new Complex(0, omega)).plus(grad(p)));
          return Problem.of(system, SQUARE, Boundaries.everywhere(BoundaryCondition.zero(p)));
        };
    assertEquals(Set.of("singular-problem"), codes(cavity.apply(Math.PI * Math.sqrt(2))));
    assertEquals(Set.of(), codes(cavity.apply(4.4)));
  }

  @Test
  void wavesDriveAnEssentialValue() {
    Waves linear =
        new Waves(
            1,
            p -> {
              Matrix values = new Matrix(3, 1);
              values.add(0, 0, p.x(), 0);
              values.add(1, 0, 1, 0);
              return values;
            });
    var driven = BoundaryCondition.essential(Poisson.U, POISSON.potential()).driven(linear);
    for (var condition : List.of(driven, BoundaryCondition.FREE.and(driven))) {
      Solution solution = POISSON.with(condition).solve();
      assertEquals(List.of(), solution.warnings());
      Coefficient sum = POISSON.potential().plus(p -> new Complex(p.x()));
      assertEquals(0, solution.relativeError(Poisson.U, sum), 2e-3);
    }
  }

  @Test
  void resultsRefuseNamesThatAreNotTheirs() {
    Solution solution = POISSON.dirichlet().solve();
    Variable stranger = FirstOrderSystem.inDimension(2).vector("E");
    assertThrows(BadInputException.class, () -> solution.amplitudes("rim"));
    assertThrows(BadInputException.class, () -> solution.relativeError(stranger, POISSON.flux()));
  }
}
