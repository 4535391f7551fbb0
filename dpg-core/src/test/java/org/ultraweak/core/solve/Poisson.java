package org.ultraweak.core.solve;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** div q = f and q/k = ∇u on a square, with u = sin πx sin πy + eˣ cos y in units of its side. */
record Poisson(double side, double k) {
  static final Variable U = new Poisson(1, 1).system().variables().get(0);
  static final Variable Q = new Poisson(1, 1).system().variables().get(1);

  Coefficient potential() {
    return of(
        (x, y) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y) + Math.exp(x) * Math.cos(y), 1);
  }

  Coefficient[] flux() {
    double pi = Math.PI;
    return new Coefficient[] {
      of((x, y) -> pi * Math.cos(pi * x) * Math.sin(pi * y) + Math.exp(x) * Math.cos(y), k / side),
      of((x, y) -> pi * Math.sin(pi * x) * Math.cos(pi * y) - Math.exp(x) * Math.sin(y), k / side)
    };
  }

  FirstOrderSystem system() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var q = system.vector("q");
    double size = -2 * k * Math.pow(Math.PI / side, 2);
    system.equation(div(q), of((x, y) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y), size));
    system.equation(q.times(1 / k).minus(grad(u)));
    return system;
  }

  Mesh mesh() {
    return Mesh.of(Sections.rectangle(side, side, 3, 3), 3);
  }

  Problem with(BoundaryCondition condition) {
    return Problem.of(system(), mesh(), Boundaries.everywhere(condition));
  }

  Problem dirichlet() {
    return with(BoundaryCondition.essential(U, potential()));
  }

  private Coefficient of(DoubleBinaryOperator function, double factor) {
    return p -> new Complex(factor * function.applyAsDouble(p.x() / side, p.y() / side));
  }
}
