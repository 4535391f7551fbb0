package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

/** A hard plane duct of width 1, stated from scratch, in which P0 and P1 propagate. */
final class Duct {
  static final double OMEGA = 4;
  private static final Complex I_OMEGA = new Complex(0, OMEGA);
  static final FirstOrderSystem EMPTY = filled(Coefficient.ONE);
  static final Variable P = EMPTY.variables().get(0);
  static final Variable U = EMPTY.variables().get(1);
  static final End PORT = port(4);
  static final End WALL = End.of(BoundaryCondition.zero(U));

  private Duct() {}

  static FirstOrderSystem filled(Coefficient compliance) {
    return system(compliance, Coefficient.ZERO, Coefficient.ZERO);
  }

  /** iωcp + div u = f and iωu + ∇p = (0, g). */
  static FirstOrderSystem system(Coefficient compliance, Coefficient f, Coefficient g) {
    var system = FirstOrderSystem.inDimension(2);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(p.times(compliance).times(I_OMEGA).plus(div(u)), f);
    system.equation(u.times(I_OMEGA).plus(grad(p)), Coefficient.ZERO, g);
    return system;
  }

  static Guide guide(Run run, End inlet, End outlet) {
    return Guide.of(
        Mesh.of(Sections.interval(0, 0.5, 1), 6),
        Boundaries.everywhere(BoundaryCondition.zero(U)),
        run,
        inlet,
        outlet,
        Guide.automaticBeta2(OMEGA, wavenumber(1).getReal(), run.length()));
  }

  static Guide between(Run... parts) {
    return guide(Run.of(parts), PORT, PORT);
  }

  static Complex wavenumber(int m) {
    return mode(m).wavenumber();
  }

  /** e^{−ikz} of a mode. */
  static Complex phase(int m, double z) {
    return wavenumber(m).multiply(new Complex(0, -z)).exp();
  }

  /** The pressure cos(mπx) e^{−ikz}. */
  static GuideSolution.Exact wave(int m) {
    return p -> Vector.of(phase(m, p.z()).multiply(Math.cos(m * Math.PI * p.x())));
  }

  static End prescribed(int m) {
    return End.of(
        BoundaryCondition.essential(
            P, Coefficient.transverse(p -> new Complex(Math.cos(m * Math.PI * p.x())))));
  }

  static End matched(int m) {
    return End.of(admittance(wavenumber(m).divide(OMEGA)));
  }

  static End port(int count) {
    return End.port(admittance(Complex.ONE), modes(count));
  }

  static Modes modes(int count) {
    return new Modes(
        IntStream.range(0, count).mapToObj(Duct::mode).toList(),
        new Waves(count, p -> profiles(count, 1, p.x())),
        new Waves(count, p -> profiles(count, -1, p.x())));
  }

  static void assertClose(Complex expected, Complex actual, double tolerance) {
    assertEquals(0, expected.subtract(actual).abs(), tolerance, actual + " is not " + expected);
  }

  private static BoundaryCondition admittance(Complex y) {
    return BoundaryCondition.replace(U, Trace.of(P).alongNormal(2).times(Coefficient.of(y)));
  }

  private static Mode mode(int m) {
    return Box.mode("P" + m, new Complex(OMEGA * OMEGA - Math.pow(m * Math.PI, 2)), OMEGA);
  }

  private static Matrix profiles(int count, int direction, double x) {
    Matrix values = new Matrix(3, count);
    for (int m = 0; m < count; m++) {
      Complex y = wavenumber(m).divide(OMEGA);
      double size = Math.sqrt((m == 0 ? 2 : 4) / y.abs());
      double p = size * Math.cos(m * Math.PI * x);
      values.add(0, m, p, 0);
      values.add(1, m, 0, -size * m * Math.PI / OMEGA * Math.sin(m * Math.PI * x));
      values.add(2, m, direction * p * y.getReal(), direction * p * y.getImaginary());
    }
    return values;
  }
}
