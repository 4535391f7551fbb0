package org.ultraweak.core.guide;

import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;
import static org.ultraweak.core.form.TensorAlgebra.sym;
import static org.ultraweak.core.form.TensorAlgebra.timesIdentity;
import static org.ultraweak.core.form.TensorAlgebra.trace;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;

/** Plane strain in a free plate −1 ≤ x ≤ 1 with λ = 1.5 and μ = 1. */
record Plate(double omega) {
  static final double LAMBDA = 1.5;

  /** With the velocity and a symmetric stress, in a plate (dimension 2) or a rod (3). */
  FirstOrderSystem system(int dimension, Coefficient density) {
    Complex iOmega = new Complex(0, omega);
    var system = FirstOrderSystem.inDimension(dimension);
    var v = system.vector("v");
    var sigma = system.symmetricTensor("sigma");
    var mean = timesIdentity(trace(sigma)).times(LAMBDA / (2 + dimension * LAMBDA));
    system.equation(v.times(density).times(iOmega).minus(div(sigma)));
    system.equation(sigma.minus(mean).times(iOmega.multiply(0.5)).minus(sym(grad(v))));
    return system;
  }

  FirstOrderSystem system() {
    return system(2, Coefficient.ONE);
  }

  /**
   * By components, with the displacement and Hooke's law solved for the stress: no D_d is
   * Hermitian.
   */
  FirstOrderSystem byComponents() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.vector("u");
    var xx = system.scalar("xx");
    var xz = system.scalar("xz");
    var zz = system.scalar("zz");
    system.equation(xx.minus(div(u).times(LAMBDA)).minus(partial(u, 0).component(0).times(2)));
    system.equation(zz.minus(div(u).times(LAMBDA)).minus(partial(u, 1).component(1).times(2)));
    system.equation(xz.minus(partial(u, 1).component(0)).minus(partial(u, 0).component(1)));
    system.equation(u.component(0).times(omega * omega).plus(partial(xx, 0)).plus(partial(xz, 1)));
    system.equation(u.component(1).times(omega * omega).plus(partial(xz, 0)).plus(partial(zz, 1)));
    return system;
  }

  /** No traction, for either statement. */
  static Boundaries free(FirstOrderSystem system) {
    List<Variable> variables = system.variables();
    BoundaryCondition first = BoundaryCondition.zero(variables.get(1));
    return Boundaries.everywhere(
        variables.size() == 2 ? first : first.and(BoundaryCondition.zero(variables.get(2))));
  }

  static Mesh section(int order) {
    return Mesh.of(Sections.interval(-1, 0, 1), order);
  }

  ComputedPort port() {
    return ComputedPort.of(system(), section(1), free(system()));
  }

  /** The roots of the Rayleigh–Lamb equations with Re k ≥ 0 and 0 ≤ −Im k < depth. */
  List<Complex> roots(double depth) {
    List<Complex> roots = new ArrayList<>();
    for (boolean symmetric : new boolean[] {true, false}) {
      List<Complex> own = new ArrayList<>();
      for (double re = 0.01; re < 1.5 * omega + 3; re += 0.3) {
        for (double im = 0.01; im < depth; im += 0.6) {
          Complex k = root(new Complex(re, -im), symmetric);
          Complex folded = new Complex(Math.abs(k.getReal()), -Math.abs(k.getImaginary()));
          if (-folded.getImaginary() < depth
              && own.stream().allMatch(r -> r.subtract(folded).abs() > 1e-6)) {
            own.add(folded);
          }
        }
      }
      roots.addAll(own);
    }
    return roots;
  }

  /** By Newton's method; NaN if that fails. */
  Complex root(Complex start, boolean symmetric) {
    Complex k = start;
    for (int step = 0; step < 25; step++) {
      Complex slope =
          rayleighLamb(k.add(1e-5), symmetric)
              .subtract(rayleighLamb(k.add(-1e-5), symmetric))
              .divide(2e-5);
      Complex change = rayleighLamb(k, symmetric).divide(slope);
      k = k.subtract(change);
      if (change.abs() < 1e-10) {
        return k;
      }
    }
    return Complex.NaN;
  }

  private Complex rayleighLamb(Complex k, boolean symmetric) {
    Complex k2 = k.multiply(k);
    Complex p = k2.negate().add(omega * omega / (LAMBDA + 2)).sqrt();
    Complex q = k2.negate().add(omega * omega).sqrt();
    Complex a = symmetric ? p : q;
    Complex b = symmetric ? q : p;
    Complex factor = q.multiply(q).subtract(k2);
    return factor
        .multiply(factor)
        .multiply(a.cos())
        .multiply(b.sin())
        .divide(b)
        .add(k2.multiply(4).multiply(a).multiply(a.sin()).multiply(b.cos()));
  }
}
