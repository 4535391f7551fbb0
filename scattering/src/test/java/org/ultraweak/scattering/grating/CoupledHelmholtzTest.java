package org.ultraweak.scattering.grating;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.scattering.GaussPoints;
import org.ultraweak.scattering.shape.Curve;

class CoupledHelmholtzTest {
  private static final RayleighExpansion RAYLEIGH =
      RayleighExpansion.above(
          new Grating(Curve.profile(1, x -> 0.05 * Math.sin(2 * Math.PI * x)), new Complex(0.4)),
          new ConicalWave(4, 0.3, 0.6, Complex.ONE, Complex.I),
          0.25,
          6);

  /** The errors in L² and in the H¹ seminorm; the gradient is by differences within an element. */
  private static double[] errors(Mesh mesh, int order, Diffraction exact) {
    Diffraction found =
        new CoupledHelmholtz(new UnitCell(RAYLEIGH, mesh, order)).solve(Solver.standard());
    double[] squares = new double[2];
    for (Element element : mesh.elements()) {
      for (double[] m : GaussPoints.of(mesh, element, order + 1)) {
        double weight = m[2];
        Axial error = error(found, exact, m[0], m[1]);
        double dx = error(found, exact, m[0] + 1e-6, m[1]).minus(error).length();
        double dy = error(found, exact, m[0], m[1] + 1e-6).minus(error).length();
        squares[0] += weight * error.length() * error.length();
        squares[1] += weight * (dx * dx + dy * dy);
      }
    }
    return new double[] {Math.sqrt(squares[0]), Math.sqrt(squares[1])};
  }

  private static Axial error(Diffraction found, Diffraction exact, double x, double y) {
    return found.field(x, y).orElseThrow().minus(exact.field(x, y).orElseThrow());
  }

  /** Theorem 4.1 with ρ = order + 1, measured against the integral equations. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theErrorFallsAtThePapersRates(int order) {
    Diffraction exact = new IntegralEquations(RAYLEIGH, 12).solve(Solver.standard());
    Mesh coarse = UnitCell.of(RAYLEIGH, order).mesh().refined(element -> true);
    double[] before = errors(coarse, order, exact);
    double[] after = errors(coarse.refined(element -> true), order, exact);
    assertEquals(order + 1, Math.log(before[0] / after[0]) / Math.log(2), 0.2);
    assertEquals(order, Math.log(before[1] / after[1]) / Math.log(2), 0.2);
  }
}
