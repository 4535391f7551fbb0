package org.ultraweak.examples;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.adapt.Adaptivity;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Point;
import org.ultraweak.core.mesh.Sections;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/**
 * hp adaptivity on the L-shaped domain, where u = r^⅔ sin(⅔θ) has an infinite flux at the corner.
 * The error still falls exponentially in the cube root of the unknowns. Every fourth step:
 *
 * <pre>
 * </pre>
 */
public final class LShape {
  static final Coefficient POTENTIAL = p -> new Complex(power(p, 2 / 3.0).getImaginary());
  static final Coefficient[] FLUX = {
    p -> new Complex(power(p, -1 / 3.0).getImaginary() * 2 / 3),
    p -> new Complex(power(p, -1 / 3.0).getReal() * 2 / 3)
  };

  private LShape() {}

  public static void main(String[] args) {
    Problem problem = problem();
    var variables = problem.system().variables();
    System.out.println("unknowns  cube root  residual   error u  error flux");
    Consumer<Solution> report =
        step ->
            System.out.printf(
                "%8d %10.1f %9.2e %9.2e %11.2e%n",
                step.unknowns(),
                Math.cbrt((double) step.unknowns()),
                step.residual(),
                step.relativeError(variables.get(0), POTENTIAL),
                step.relativeError(variables.get(1), FLUX));
    Adaptivity.until(3e-5).solve(problem, Solver.standard(), report);
  }

  /** Laplace's equation on three squares of order 2. */
  static Problem problem() {
    var laplace = FirstOrderSystem.inDimension(2);
    var u = laplace.scalar("u");
    var flux = laplace.vector("flux");
    laplace.equation(div(flux));
    laplace.equation(flux.minus(grad(u)));
    double[] lines = {-1, 0, 1};
    var shape = Sections.rectangle(lines, lines).restricted(p -> p.x() < 0 || p.y() > 0);
    var boundaries = Boundaries.everywhere(BoundaryCondition.essential(u, POTENTIAL));
    return Problem.of(laplace, Mesh.of(shape, 2), boundaries);
  }

  /** (x + iy)^exponent, with the cut through the missing square. */
  private static Complex power(Point p, double exponent) {
    double angle = Math.atan2(p.y(), p.x());
    double turned = angle < -Math.PI / 4 ? angle + 2 * Math.PI : angle;
    return new Complex(Math.log(Math.hypot(p.x(), p.y())), turned).multiply(exponent).exp();
  }
}
