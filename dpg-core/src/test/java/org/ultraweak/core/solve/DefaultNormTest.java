package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.adapt.Adapted;
import org.ultraweak.core.adapt.Adaptivity;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** The default test norm makes a solution independent of the unit of length. */
class DefaultNormTest {
  /** Two wavelengths across a square. */
  private static Problem sound(double side) {
    Complex iOmega = new Complex(0, 4 * Math.PI / side);
    var system = FirstOrderSystem.inDimension(2);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(p.times(iOmega).plus(div(u)));
    system.equation(u.times(iOmega).plus(grad(p)));
    Trace outgoing = Trace.of(p).alongNormal(2);
    Coefficient wave = wave(side);
    Trace data =
        Trace.given(wave.times(new Complex(0.6)), wave.times(new Complex(0.8)))
            .plus(Trace.given(wave.times(new Complex(-1))).alongNormal(2));
    return Problem.of(
        system,
        Mesh.of(Sections.rectangle(side, side, 4, 4), 4),
        Boundaries.everywhere(BoundaryCondition.replace(u, outgoing.plus(data))));
  }

  private static Coefficient wave(double side) {
    return p -> new Complex(0, -4 * Math.PI * (0.6 * p.x() + 0.8 * p.y()) / side).exp();
  }

  private static double error(Problem problem, double side) {
    return problem.solve().relativeError(problem.system().variables().get(0), wave(side));
  }

  @Test
  void theUnitSquareKeepsTheGraphNormAtBetaOne() {
    assertEquals(TestNorm.graph(1), new Poisson(1, 1e4).dirichlet().norm());
    assertEquals(TestNorm.graph(1), sound(1).norm());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1000})
  void aWaveIsAsAccurateOnAnySquare(double side) {
    assertEquals(1, error(sound(side), side) / error(sound(1), 1), 1e-6);
    assertEquals(0, error(sound(side), side), 0.02);
    assertEquals(List.of(), sound(side).solve().warnings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-7, 1e-3, 1000, 1e6})
  void soAreAPotentialAndItsFlux(double side) {
    Poisson poisson = new Poisson(side, 1);
    Solution solution = poisson.dirichlet().solve();
    Poisson unit = new Poisson(1, 1);
    Solution same = unit.dirichlet().solve();
    double error = solution.relativeError(Poisson.U, poisson.potential());
    assertEquals(0, error, 2e-3);
    assertEquals(same.relativeError(Poisson.U, unit.potential()), error, 1e-6);
    assertEquals(
        same.relativeError(Poisson.Q, unit.flux()),
        solution.relativeError(Poisson.Q, poisson.flux()),
        1e-6);
    assertEquals(List.of(), solution.warnings());
  }

  @Test
  void adaptivityMeetsItsToleranceOnALargeSquare() {
    Problem coarse = sound(1000).withMesh(Mesh.of(Sections.rectangle(1000, 1000, 2, 2), 2));
    Adapted adapted = Adaptivity.until(0.02).solve(coarse);
    assertTrue(adapted.converged());
    assertEquals(
        0, adapted.solution().relativeError(coarse.system().variables().get(0), wave(1000)), 0.03);
  }

  @Test
  void onlyTheDefaultFollowsANewMesh() {
    Mesh large = Mesh.of(Sections.rectangle(1400, 200, 7, 1), 1);
    assertEquals(TestNorm.graph(1e-6), sound(1).withMesh(large).norm());
    assertEquals(TestNorm.graph(1), sound(1).withNorm(TestNorm.graph(1)).withMesh(large).norm());
  }

  @Test
  void aChosenNormThatSpoilsTheSolutionDrawsAWarning() {
    for (TestNorm norm : List.of(TestNorm.graph(1), TestNorm.sobolev())) {
      Problem polluted =
          sound(1000).withNorm(norm).withMesh(Mesh.of(Sections.rectangle(1000, 1000, 6, 6), 3));
      assertTrue(error(polluted, 1000) > 0.1, "error " + error(polluted, 1000));
      for (Problem problem : List.of(polluted, new Poisson(1e-7, 1).dirichlet().withNorm(norm))) {
        assertEquals("norm-out-of-scale", problem.solve().diagnostics().get(0).code());
      }
    }
  }
}
