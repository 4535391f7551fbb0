package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.io.LinePlot;

/**
 * A thermal wave enters a square. BDF2 steps through one period, all on one factorisation.
 *
 * <pre>
 * steps     error
 *    20  3.20e-03
 *    40  7.70e-04
 *    80  1.87e-04
 *   160  4.61e-05
 * </pre>
 */
public final class HeatSteps {
  public static void main(String[] args) {
    double[] steps = {20, 40, 80, 160};
    double[] errors = new double[steps.length];
    System.out.println("steps     error");
    for (int k = 0; k < steps.length; k++) {
      errors[k] = error(Mesh.of(Sections.rectangle(1, 1, 4, 4), 5), (int) steps[k], 1 / steps[k]);
      System.out.printf("%5.0f %9.2e%n", steps[k], errors[k]);
    }
    var plot = new LinePlot("A thermal wave after one period", "time steps", "L² error");
    plot.logX().logY().lineWithMarkers("BDF2", steps, errors);
    plot.reference("Δt²", new double[] {20, 160}, new double[] {1e-3, 1e-3 / 64});
    plot.write(Path.of(args.length > 0 ? args[0] : "heat-steps.svg"));
  }

  static double error(Mesh mesh, int steps, double dt) {
    var heat = FirstOrderSystem.inDimension(2);
    var u = heat.scalar("u");
    var q = heat.vector("q");
    var balance = heat.equation(u.times(1.5 / dt).minus(div(q)));
    heat.equation(q.minus(grad(u)));
    var walls = Boundaries.everywhere(BoundaryCondition.essential(u, wave(0)));
    var factors = Problem.of(heat, mesh, walls).factor();
    Coefficient before = wave(-dt);
    Coefficient last = wave(0);
    for (int n = 1; ; n++) {
      var source = last.times(new Complex(2 / dt)).plus(before.times(new Complex(-0.5 / dt)));
      walls = Boundaries.everywhere(BoundaryCondition.essential(u, wave(n * dt)));
      var solution = factors.withSource(balance, source).withBoundaries(walls).solve();
      if (n == steps) {
        return solution.error(u, wave(n * dt));
      }
      before = last;
      last = solution.coefficient(u);
    }
  }

  private static Coefficient wave(double t) {
    double k = Math.sqrt(Math.PI);
    return Coefficient.real(p -> Math.exp(-k * p.x()) * Math.cos(2 * Math.PI * t - k * p.x()));
  }
}
