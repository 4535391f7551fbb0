package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Modes;

/** The metal guide of 1 by 0.5 at one frequency and with one filling. */
record Rectangle(double omega, Complex eps) {
  static final double HEIGHT = 0.5;

  /** Only TE10 propagates. */
  static final Rectangle SINGLE = new Rectangle(4.5, Complex.ONE);

  Segment segment(double length, long layers) {
    return Segment.of(
        Maxwell.system(omega, Material.dielectric(Coefficient.of(eps))), length, layers);
  }

  /** The modes of a centred guide of the given width, up to the given indices. */
  Modes modes(double width, int mostX, int mostY) {
    return RectangleModes.of(
        new Box(0.5 - width / 2, 0, width, HEIGHT), omega, eps, Complex.ONE, mostX, mostY);
  }

  End port(int mostX, int mostY) {
    return port(modes(1, mostX, mostY));
  }

  static End port(Modes modes) {
    return End.port(Maxwell.admittance(Coefficient.ONE), modes);
  }

  /** Of the mode with m half periods along x and none along y. */
  Complex wavenumber(double width, int m) {
    Complex k = eps.multiply(omega * omega).subtract(Math.pow(m * Math.PI / width, 2)).sqrt();
    return k.getImaginary() > 0 ? k.negate() : k;
  }

  Complex phase(int m, double z) {
    return wavenumber(1, m).multiply(new Complex(0, -z)).exp();
  }

  /** The TE_m0 wave whose E_y is sin mπx at the inlet. */
  GuideSolution.Exact wave(int m) {
    return p ->
        Vector.of(
            Complex.ZERO, phase(m, p.z()).multiply(Math.sin(m * Math.PI * p.x())), Complex.ZERO);
  }

  static End prescribed(int m) {
    Coefficient ey = Coefficient.transverse(p -> new Complex(Math.sin(m * Math.PI * p.x())));
    return End.of(BoundaryCondition.essential(Maxwell.E, Coefficient.ZERO, ey, Coefficient.ZERO));
  }

  End matched(int m) {
    return End.of(Maxwell.admittance(Coefficient.of(wavenumber(1, m).divide(omega))));
  }

  /** For fields that do not depend on y, which order 1 along it holds exactly. */
  static Mesh flat(int cells, int order) {
    return Mesh.of(Sections.rectangle(1, HEIGHT, cells, 1), new Order(order, 1, order));
  }

  static Guide guide(Mesh section, End inlet, End outlet, Run... parts) {
    return Guide.of(
        section, Boundaries.everywhere(Maxwell.METAL), Run.of(parts), inlet, outlet, 1e-4);
  }

  static void assertClose(Complex expected, Complex actual, double tolerance) {
    assertEquals(0, expected.subtract(actual).abs(), tolerance, actual + " is not " + expected);
  }

  static void assertUnitaryAndSymmetric(ScatteringMatrix s, double tolerance) {
    Matrix gram = Algebra.standard().multiplyAdjoint(s.matrix(), s.matrix());
    for (int i = 0; i < gram.rows(); i++) {
      for (int j = 0; j < gram.rows(); j++) {
        assertClose(new Complex(i == j ? 1 : 0), gram.get(i, j), tolerance);
        assertClose(s.matrix().get(j, i), s.matrix().get(i, j), tolerance);
      }
    }
  }
}
