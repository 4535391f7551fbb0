package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** The {@link Duct} on a reduced section, and references for it. */
final class ReducedDucts {
  static final Boundaries HARD = Boundaries.everywhere(BoundaryCondition.zero(Duct.U));

  private ReducedDucts() {}

  /** Between empty ducts. */
  static ReducedGuide of(Run... parts) {
    Mesh section = Mesh.of(Sections.interval(0, 0.5, 1), 6);
    return ReducedGuide.of(section, HARD, Run.of(parts), Duct.modes(2), Duct.modes(2))
        .withLeads(Duct.EMPTY, Duct.EMPTY);
  }

  static Segment filled(Coefficient compliance, double length) {
    return Segment.of(Duct.filled(compliance), length, 1);
  }

  /** A plane wave meets a compliance that depends on z alone. */
  static ReducedSolution layered(DoubleUnaryOperator compliance, double length) {
    return of(filled(p -> new Complex(compliance.applyAsDouble(p.z())), length))
        .withInputs(List.of("1:P0"))
        .solve();
  }

  static double bump(double share) {
    return Math.pow(Math.sin(Math.PI * share), 2);
  }

  /**
   * The reflection and the transmission of p″ + ω²c(z)p = 0 between empty ducts, by the exact
   * solutions in so many steps of constant c. The phase of the staircase is of second order.
   */
  static Complex[] staircase(DoubleUnaryOperator compliance, double length, int steps) {
    double h = length / steps;
    double[] p = {1, 0};
    double[] slope = {0, -Duct.OMEGA};
    for (int j = steps - 1; j >= 0; j--) {
      double k = Duct.OMEGA * Math.sqrt(compliance.applyAsDouble((j + 0.5) * h));
      double cos = Math.cos(k * h);
      double sin = Math.sin(k * h);
      for (int part = 0; part < 2; part++) {
        double before = cos * p[part] - sin / k * slope[part];
        slope[part] = k * sin * p[part] + cos * slope[part];
        p[part] = before;
      }
    }
    return split(new Complex(p[0], p[1]), new Complex(slope[0], slope[1]), Duct.OMEGA);
  }

  /**
   * The reflection and transmission of a solution with these values at the inlet, and 1 leaving.
   */
  static Complex[] split(Complex p, Complex slope, double wavenumber) {
    Complex turned = slope.multiply(Complex.I).divide(wavenumber);
    Complex entering = p.add(turned).divide(2);
    return new Complex[] {p.subtract(turned).divide(2).divide(entering), entering.reciprocal()};
  }

  /** The solution draws no warning, and its estimate bounds its error up to the reference's own. */
  static void assertScatters(
      Complex[] expected, ReducedSolution solution, String mode, double slack) {
    assertEquals(List.of(), solution.warnings());
    assertTrue(solution.errorEstimate() <= ReducedGuide.TOLERANCE);
    double bound = solution.errorEstimate() + slack;
    Duct.assertClose(expected[0], solution.scattering().get("1:" + mode, "1:" + mode), bound);
    Duct.assertClose(expected[1], solution.scattering().get("2:" + mode, "1:" + mode), bound);
  }

  /** The largest difference of an entry. */
  static double distance(Matrix a, Matrix b) {
    double largest = 0;
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        largest = Math.max(largest, a.get(i, j).subtract(b.get(i, j)).abs());
      }
    }
    return largest;
  }
}
