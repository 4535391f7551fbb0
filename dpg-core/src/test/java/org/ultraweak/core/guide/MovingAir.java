package org.ultraweak.core.guide;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;

/** The linearised Euler equations in a uniform flow along the last axis. */
record MovingAir(int dimension, double omega, double mach) {
  FirstOrderSystem system(Coefficient compressibility) {
    Complex iOmega = new Complex(0, omega);
    var system = FirstOrderSystem.inDimension(dimension);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(
        p.times(compressibility)
            .times(iOmega)
            .plus(partial(p, dimension - 1).times(mach))
            .plus(div(u)));
    system.equation(u.times(iOmega).plus(partial(u, dimension - 1).times(mach)).plus(grad(p)));
    return system;
  }

  FirstOrderSystem system() {
    return system(Coefficient.ONE);
  }

  Variable pressure() {
    return system().variables().get(0);
  }

  Variable velocity() {
    return system().variables().get(1);
  }

  Boundaries hard() {
    return Boundaries.everywhere(BoundaryCondition.zeroNormal(velocity()));
  }

  /** The k of e^{∓ikz} for a mode of this transverse wavenumber that goes with or against z. */
  Complex wavenumber(double across, int direction) {
    double squared = omega * omega - (1 - mach * mach) * across * across;
    Complex root =
        squared > 0 ? new Complex(Math.sqrt(squared)) : new Complex(0, -Math.sqrt(-squared));
    return root.subtract(direction * mach * omega).divide(1 - mach * mach);
  }
}
