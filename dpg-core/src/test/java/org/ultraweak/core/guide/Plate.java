package org.ultraweak.core.guide;

import static org.ultraweak.core.form.Derivatives.partial;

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

/** Plane strain in a free plate −1 ≤ x ≤ 1 with λ = 1.5 and μ = 1, stated by components. */
record Plate(double omega) {
  static final double LAMBDA = 1.5;

  /** With the velocity and the stress, so that the D_d are symmetric. */
  FirstOrderSystem system(Coefficient density) {
    Complex iOmega = new Complex(0, omega);
    return system(density.times(iOmega), iOmega);
  }

  /** With the displacement in place of the velocity, so that all coefficients are real. */
  FirstOrderSystem withDisplacement() {
    return system(Coefficient.of(-omega * omega), Complex.ONE);
  }

  private static FirstOrderSystem system(Coefficient inertia, Complex rate) {
    var system = FirstOrderSystem.inDimension(2);
    var v = system.vector("v");
    var xx = system.scalar("xx");
    var xz = system.scalar("xz");
    var zz = system.scalar("zz");
    var mean = xx.plus(zz).times(LAMBDA / (4 * (LAMBDA + 1)));
    system.equation(v.component(0).times(inertia).minus(partial(xx, 0)).minus(partial(xz, 1)));
    system.equation(v.component(1).times(inertia).minus(partial(xz, 0)).minus(partial(zz, 1)));
    system.equation(xx.times(0.5).minus(mean).times(rate).minus(partial(v, 0).component(0)));
    system.equation(
        xz.times(rate).minus(partial(v, 1).component(0)).minus(partial(v, 0).component(1)));
    system.equation(zz.times(0.5).minus(mean).times(rate).minus(partial(v, 1).component(1)));
    return system;
  }

  Boundaries free() {
    List<Variable> variables = system(Coefficient.ONE).variables();
    return Boundaries.everywhere(
        BoundaryCondition.zero(variables.get(1)).and(BoundaryCondition.zero(variables.get(2))));
  }

  static Mesh section(int order) {
    return Mesh.of(Sections.interval(-1, 0, 1), order);
  }

  ComputedPort port() {
    return ComputedPort.of(system(Coefficient.ONE), section(1), free());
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
