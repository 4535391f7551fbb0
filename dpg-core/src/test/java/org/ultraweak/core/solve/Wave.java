package org.ultraweak.core.solve;

import static org.ultraweak.core.form.Derivatives.curl;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.mesh.Mesh;

/** A wave system with a known solution, stated from scratch. */
record Wave(FirstOrderSystem system, Variable first, Coefficient[] exact) {
  static final double OMEGA = 1.5;
  private static final Complex I_OMEGA = new Complex(0, OMEGA);

  /** A plane wave; in two dimensions either y or z is 0 throughout. */
  static Coefficient plane(double a, double b, double c) {
    return p -> I_OMEGA.multiply(-(a * p.x() + b * p.y() + c * p.z())).exp();
  }

  static Wave acoustic(int dimension) {
    var system = FirstOrderSystem.inDimension(dimension);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(p.times(I_OMEGA).plus(div(u)));
    system.equation(u.times(I_OMEGA).plus(grad(p)));
    return new Wave(
        system,
        p,
        new Coefficient[] {
          dimension == 2 ? plane(0.6, 0.8, 0.8) : plane(2 / 7.0, 3 / 7.0, 6 / 7.0)
        });
  }

  static Wave electromagnetic(int dimension) {
    var system = FirstOrderSystem.inDimension(dimension);
    var e = system.vector("E");
    var h = dimension == 3 ? system.vector("H") : system.scalar("H");
    system.equation(curl(h).minus(e.times(I_OMEGA)));
    system.equation(curl(e).plus(h.times(I_OMEGA)));
    Coefficient phase = dimension == 2 ? plane(0.6, 0.8, 0.8) : plane(2 / 7.0, 3 / 7.0, 6 / 7.0);
    double[] polarisation = dimension == 2 ? new double[] {0.8, -0.6} : new double[] {3, 2, -2};
    return new Wave(
        system,
        e,
        IntStream.range(0, dimension)
            .mapToObj(c -> phase.times(new Complex(polarisation[c])))
            .toArray(Coefficient[]::new));
  }

  Problem on(Mesh mesh) {
    return Problem.of(
        system, mesh, Boundaries.everywhere(BoundaryCondition.essential(first, exact)));
  }

  double error(Mesh mesh) {
    return on(mesh).solve().relativeError(first, exact);
  }
}
