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
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Solver;

/**
 * hp adaptivity on the L-shaped domain, where u = r^⅔ sin(⅔θ) has an infinite flux at the corner.
 * The error still falls exponentially in the cube root of the unknowns. Every fourth step:
 *
 * <pre>
 * unknowns  cube root  residual   error u  error flux
 *      115        4.9  2.39e-01  8.62e-03    6.49e-02
 *     1863       12.3  6.40e-02  3.87e-04    1.42e-02
 *     4391       16.4  1.01e-02  2.84e-05    2.25e-03
 *     6919       19.1  1.62e-03  2.74e-05    3.87e-04
 *     9627       21.3  3.58e-04  2.07e-05    1.38e-04
 *    13713       23.9  8.11e-05  8.26e-07    2.45e-05
 * </pre>
 */
public final class LShape {
  static final double TOLERANCE = 3e-5;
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
    Adaptivity.until(TOLERANCE).solve(problem, Solver.standard(), report);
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
