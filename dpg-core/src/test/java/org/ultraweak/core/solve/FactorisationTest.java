package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** Solving again must give what a new solve by QR gives. */
class FactorisationTest {
  private static final Coefficient BUMP = p -> new Complex(p.x() * p.y(), Math.cos(p.x() + p.z()));
  private static final Point POINT = new Point(0.3, 0.2, 0);

  private static void assertSame(
      Solution expected, Solution found, Variable variable, double tolerance) {
    assertEquals(0, found.relativeError(variable, expected.coefficients(variable)), tolerance);
    assertEquals(1, found.residual() / expected.residual(), 1e3 * tolerance);
    assertEquals(expected.unknowns(), found.unknowns());
    assertEquals(expected.warnings(), found.warnings());
  }

  private static Boundaries mixed(Wave wave, Coefficient data) {
    Variable u = wave.system().variables().get(1);
    Trace impedance = Trace.of(wave.first()).times(0.5).minus(Trace.given(data));
    return Boundaries.everywhere(BoundaryCondition.essential(wave.first(), data))
        .with("top", BoundaryCondition.replace(u, impedance.alongNormal(u.size())))
        .with("right", BoundaryCondition.zero(u));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,1e-9", "3,1"})
  void newSourcesAndDataNeedNoNewFactors(int dimension, double beta2) {
    Wave wave = Wave.acoustic(dimension);
    Mesh plane = Mesh.of(Sections.rectangle(1, 1, 2, 2), 5 - dimension);
    Mesh mesh =
        dimension == 2 ? plane.refined(plane.elements().get(0)::equals) : plane.extruded(0, 0.5);
    Variable equation = wave.system().tests().get(0);
    Solver solver = Solver.standard();
    Factorisation factors =
        new Problem(wave.system(), mesh, mixed(wave, Coefficient.ONE), TestNorm.graph(beta2), 1)
            .factor(solver);
    long work = solver.elementsComputed() + solver.joinsComputed();
    Solution again =
        factors.withSource(equation, BUMP).withBoundaries(mixed(wave, wave.exact()[0])).solve();
    assertEquals(work, solver.elementsComputed() + solver.joinsComputed());

    Solution anew =
        new Problem(
                wave.system().withSource(equation, BUMP),
                mesh,
                mixed(wave, wave.exact()[0]),
                TestNorm.graph(beta2),
                1)
            .solve();
    assertSame(anew, again, wave.system().variables().get(1), beta2 < 1 ? 1e-6 : 1e-10);
    Point top = new Point(0.3, 1, 0.2 * (dimension - 2));
    Variable u = wave.system().variables().get(1);
    assertEquals(
        0,
        again.traceAt(top).component(u, 1).subtract(anew.traceAt(top).component(u, 1)).abs(),
        1e-6);
  }

  @Test
  void aTransparentBoundaryBesideEssentialDataIsSolvedAgain() {
    Wave wave = Wave.acoustic(2);
    Variable u = wave.system().variables().get(1);
    var port =
        BoundaryCondition.replace(u, Trace.of(wave.first()).alongNormal(2))
            .transparent(plane(1), plane(-1));
    Boundaries before =
        Boundaries.everywhere(BoundaryCondition.essential(wave.first(), Coefficient.ZERO))
            .with("right", port);
    Boundaries after =
        Boundaries.everywhere(BoundaryCondition.essential(wave.first(), BUMP)).with("right", port);
    Mesh mesh = Mesh.of(Sections.rectangle(1, 1, 2, 2), 3);
    Vector amplitude = Vector.of(Complex.I);
    Solution anew = Problem.of(wave.system(), mesh, after).solve().forIncoming("right", amplitude);
    Solution again =
        Problem.of(wave.system(), mesh, before)
            .factor()
            .withBoundaries(after)
            .solve()
            .forIncoming("right", amplitude);
    assertSame(anew, again, u, 1e-10);
    assertEquals(
        0, again.amplitudes("right").get(0).subtract(anew.amplitudes("right").get(0)).abs(), 1e-10);
  }

  static Waves plane(double direction) {
    Coefficient wave = Wave.plane(direction, 0, 0);
    return new Waves(
        1,
        p ->
            Matrices.of(
                3, List.of(Vector.of(wave.at(p), wave.at(p).multiply(direction), Complex.ZERO))));
  }

  @Test
  void aSourceBetweenSymmetricTensorsIsSolvedAgain() {
    Elastic solid = Elastic.of(2, Elastic.LAMBDA, Elastic.OMEGA);
    Variable law = solid.system().tests().get(1);
    Mesh mesh = Mesh.of(ConvergenceTest.section("mixed"), 2);
    var clamped = Boundaries.everywhere(BoundaryCondition.zero(solid.v()));
    // The source iωSσ of a constant shear stress, which has no divergence.
    Solution solution =
        Problem.of(solid.system(), mesh, clamped)
            .factor()
            .withSource(
                law,
                Coefficient.ZERO,
                Coefficient.ZERO,
                Coefficient.of(new Complex(0, Elastic.OMEGA / 2)))
            .solve();
    assertEquals(0, solution.at(POINT).entry(solid.sigma(), 1, 0).subtract(1).abs(), 1e-3);
  }

  @Test
  void conditionsThatChangeTheMatrixAreRefused() {
    Wave wave = Wave.acoustic(2);
    Variable u = wave.system().variables().get(1);
    Boundaries factored = mixed(wave, BUMP);
    Factorisation factors =
        Problem.of(wave.system(), Mesh.of(Sections.rectangle(1, 1, 1, 1), 1), factored).factor();
    Map.of(
            "its impedance",
                factored.with(
                    "top", BoundaryCondition.replace(u, Trace.of(wave.first()).alongNormal(2))),
            "its kind", factored.with("left", BoundaryCondition.FREE),
            "which traces are zero",
                factored.with("right", BoundaryCondition.essential(u, BUMP, BUMP)),
            "periodic", factored.periodic("left", "right", Complex.ONE))
        .forEach((words, other) ->
            assertTrue(
                assertThrows(BadInputException.class, () -> factors.withBoundaries(other))
                    .getMessage()
                    .contains(words)));
    assertThrows(BadInputException.class, () -> factors.withSource(u, BUMP, BUMP));
    assertThrows(
        BadInputException.class, () -> factors.withSource(wave.system().tests().get(1), BUMP));
  }

  @Test
  void aCoefficientHasTheSolutionsValuesAtAnyPoint() {
    Wave wave = Wave.electromagnetic(2);
    Solution solution = wave.on(Mesh.of(ConvergenceTest.section("mixed"), 3)).solve();
    Coefficient[] e = solution.coefficients(wave.first());
    assertEquals(0, solution.error(wave.first(), e), 1e-13);
    assertEquals(
        0, e[1].at(POINT).subtract(solution.at(POINT).component(wave.first(), 1)).abs(), 1e-13);
    assertThrows(BadInputException.class, () -> e[0].at(new Point(5, 5, 0)));
  }

  @Test
  void aCoefficientKeepsNoEarlierSolutionAlive() {
    Problem problem = new Poisson(1, 1).dirichlet();
    Variable equation = problem.system().tests().get(0);
    Solution solution = problem.solve();
    var first = new WeakReference<>(solution.discrete());
    solution =
        Problem.of(
                problem.system().withSource(equation, solution.coefficient(Poisson.U)),
                problem.mesh(),
                problem.boundaries())
            .solve();
    Coefficient source = solution.coefficient(Poisson.U);
    var held = new WeakReference<>(source);
    solution = problem.factor().withSource(equation, source).solve();
    source = null;
    System.gc();
    assertNull(first.get());
    assertNull(held.get());
    assertEquals(List.of(), solution.warnings());
  }
}
