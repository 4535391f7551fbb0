package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;

/**
 * Convection and diffusion, ∂ₓu − εΔu = 0, from the equation to a table of convergence. The
 * solution has a layer of width ε at the outflow x = 1 (the problem of Eriksson and Johnson).
 *
 * <pre>
 * elements  unknowns     error  rate
 *        8       305  1.44e-02
 *       32      1217  2.05e-03  2.81
 *      128      4865  2.84e-04  2.85
 *      512     19457  3.73e-05  2.93
 * </pre>
 */
public final class BoundaryLayer {
  private BoundaryLayer() {}

  public static void main(String[] args) {
    double eps = 0.01;
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var sigma = system.vector("sigma");
    system.equation(partial(u, 0).minus(div(sigma)));
    system.equation(sigma.times(1 / eps).minus(grad(u)));

    Coefficient inflow = p -> new Complex(Math.sin(Math.PI * p.y()));
    Boundaries boundaries =
        Boundaries.everywhere(BoundaryCondition.zero(u))
            .with("left", BoundaryCondition.essential(u, inflow));

    double[] x = {0, 0.5, 1 - 16 * eps, 1 - 4 * eps, 1};
    Mesh mesh = Mesh.of(Sections.rectangle(x, new double[] {0, 0.5, 1}), 3);

    System.out.println("elements  unknowns     error  rate");
    double previous = 0;
    for (int level = 0; level < 4; level++) {
      Solution solution = Problem.of(system, mesh, boundaries).solve();
      double error = solution.relativeError(u, exact(eps));
      System.out.printf("%8d %9d %9.2e", mesh.elements().size(), solution.unknowns(), error);
      double rate = Math.log(previous / error) / Math.log(2);
      System.out.println(level == 0 ? "" : String.format(" %5.2f", rate));
      previous = error;
      mesh = mesh.refined(element -> true);
    }
  }

  /** By separation of variables. */
  private static Coefficient exact(double eps) {
    double fast = (1 + Math.hypot(1, 2 * Math.PI * eps)) / (2 * eps);
    double slow = -Math.PI * Math.PI / fast;
    DoubleUnaryOperator profile = x -> Math.exp(slow * (x - 1)) - Math.exp(fast * (x - 1));
    return p ->
        new Complex(Math.sin(Math.PI * p.y()) * profile.applyAsDouble(p.x()))
            .divide(profile.applyAsDouble(0));
  }
}
