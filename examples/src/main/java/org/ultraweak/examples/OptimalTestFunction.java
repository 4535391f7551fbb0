package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.partial;

import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.OptimalTests;
import org.ultraweak.core.solve.Problem;

/**
 * DPG finds upwinding by itself. For ∂ₓu = f on the unit square, the optimal test v of the field 1
 * solves (∂ₓv, ∂ₓw) + β²(v, w) = −(1, ∂ₓw) for all w. So v = sinh β(½ − x) / (β cosh ½β): it weighs
 * the inflow side up and the outflow side down, and tends to ½ − x as β falls.
 *
 * <pre>
 *    x  enrichment 1  enrichment 5      exact
 *  0.0      0.301686      0.301716   0.301716
 *  0.2      0.145235      0.145456   0.145456
 *  0.4      0.042449      0.043150   0.043150
 *  0.6     -0.042449     -0.043150  -0.043150
 *  0.8     -0.145235     -0.145456  -0.145456
 *  1.0     -0.301686     -0.301716  -0.301716
 * </pre>
 */
public final class OptimalTestFunction {
  private OptimalTestFunction() {}

  public static void main(String[] args) {
    double beta = 3;
    var advection = FirstOrderSystem.inDimension(2);
    var u = advection.scalar("u");
    var v = advection.equation(partial(u, 0));
    Mesh square = Mesh.of(Sections.rectangle(1, 1, 1, 1), 2);
    Problem problem =
        Problem.of(advection, square, Boundaries.everywhere(BoundaryCondition.FREE))
            .withNorm(TestNorm.graph(beta * beta));

    OptimalTests coarse = problem.optimalTests(0);
    OptimalTests fine = problem.withEnrichment(5).optimalTests(0);
    System.out.println("   x  enrichment 1  enrichment 5      exact");
    for (double x : Sections.steps(0, 1, 5)) {
      System.out.printf(
          "%4.1f %13.6f %13.6f %10.6f%n",
          x,
          coarse.at(0, x, 0.5, 0).scalar(v).getReal(),
          fine.at(0, x, 0.5, 0).scalar(v).getReal(),
          Math.sinh(beta * (0.5 - x)) / (beta * Math.cosh(beta / 2)));
    }
  }
}
