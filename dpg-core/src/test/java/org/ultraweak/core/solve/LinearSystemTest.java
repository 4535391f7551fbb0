package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Coefficient.real;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** The exported system, solved by other means, must give the library's solution. */
class LinearSystemTest {
  private static Vector conjugateGradients(LinearSystem system) {
    Vector x = new Vector(system.size());
    Vector residual = system.load();
    Vector direction = system.load();
    double least = 1e-28 * residual.normSquared();
    for (int step = 0; step < 20 * system.size() && residual.normSquared() > least; step++) {
      Vector image = system.times(direction);
      double before = residual.normSquared();
      Complex length = new Complex(before / direction.dot(image).getReal());
      x.add(length, direction);
      residual.add(length.negate(), image);
      direction = direction.times(new Complex(residual.normSquared() / before));
      direction.add(Complex.ONE, residual);
    }
    return x;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void conjugateGradientsFindTheSameSolution(boolean transparent) {
    Wave wave = Wave.acoustic(2);
    Variable u = wave.system().variables().get(1);
    Mesh coarse = Mesh.of(Sections.rectangle(1, 1, 2, 2), 2);
    var impedance = BoundaryCondition.normal(u, Trace.of(wave.first()));
    var boundaries =
        Boundaries.everywhere(BoundaryCondition.essential(wave.first(), wave.exact()))
            .with(
                "right",
                transparent
                    ? impedance.transparent(FactorisationTest.plane(1), FactorisationTest.plane(-1))
                    : impedance)
            .periodic("bottom", "top", new Complex(0, -0.8 * Wave.OMEGA).exp());
    FirstOrderSystem system =
        wave.system().withSource(wave.system().tests().get(0), real(Point::x));
    Problem problem =
        Problem.of(system, coarse.refined(coarse.elements().get(0)::equals), boundaries);
    LinearSystem linear = problem.linearSystem();
    Solution found = linear.solution(conjugateGradients(linear));
    Solution own = problem.solve();
    assertEquals(0, found.relativeError(u, own.coefficients(u)), 1e-8);
    assertEquals(own.residual(), found.residual(), 1e-10);
    assertEquals(own.unknowns(), found.unknowns());
  }

  /** On one element the first test is the constant 1, and the source 3 has the integral 6. */
  @Test
  void anElementsLoadIsTheSourceAgainstItsTests() {
    FirstOrderSystem system = new Poisson(1, 1).system();
    Problem problem =
        Problem.of(
            system.withSource(system.tests().get(0), Coefficient.of(3)),
            Mesh.of(Sections.rectangle(2, 1, 1, 1), 1),
            Boundaries.everywhere(BoundaryCondition.zero(Poisson.U)));
    Vector load = problem.optimalTests(0).load();
    assertEquals(6, load.get(0).getReal(), 1e-13);
    assertEquals(36, load.normSquared(), 1e-12);
    assertEquals(4, problem.linearSystem().unknownsOf(0).length);
  }
}
