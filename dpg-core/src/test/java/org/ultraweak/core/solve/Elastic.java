package org.ultraweak.core.solve;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.TensorAlgebra.sym;
import static org.ultraweak.core.form.TensorAlgebra.timesIdentity;
import static org.ultraweak.core.form.TensorAlgebra.trace;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;

/** iωv − div σ = f and iωSσ − ε(v) = 0 with μ = 1, or with ω = 0 the same for the displacement. */
record Elastic(FirstOrderSystem system, Variable v, Variable sigma) {
  static final double LAMBDA = 2;
  static final double OMEGA = 2;

  static Elastic of(int dimension, double lambda, double omega, Coefficient... force) {
    var system = FirstOrderSystem.inDimension(dimension);
    var v = system.vector("v");
    var sigma = system.symmetricTensor("sigma");
    Expression strain =
        sigma
            .minus(timesIdentity(trace(sigma)).times(lambda / (2 + dimension * lambda)))
            .times(0.5);
    Complex iOmega = new Complex(0, omega);
    system.equation(v.times(iOmega).minus(div(sigma)), force);
    system.equation(strain.times(omega == 0 ? Complex.ONE : iOmega).minus(sym(grad(v))));
    return new Elastic(system, v, sigma);
  }

  /** The velocity and then the stress of a pressure wave along d. In the plane, y or z is 0. */
  Coefficient[][] wave(double... d) {
    double k = OMEGA / Math.sqrt(LAMBDA + 2);
    int n = d.length;
    Coefficient phase =
        p -> new Complex(0, -k * (d[0] * p.x() + d[1] * p.y() + d[n - 1] * p.z())).exp();
    Coefficient[][] wave = {new Coefficient[n], new Coefficient[sigma.size()]};
    for (int i = 0; i < n; i++) {
      wave[0][i] = phase.times(new Complex(d[i]));
      for (int j = 0; j < n; j++) {
        wave[1][sigma.index(i, j)] =
            phase.times(new Complex(-k / OMEGA * ((i == j ? LAMBDA : 0) + 2 * d[i] * d[j])));
      }
    }
    return wave;
  }
}
