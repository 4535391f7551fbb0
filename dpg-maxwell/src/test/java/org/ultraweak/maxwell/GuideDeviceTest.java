package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.Rectangle.SINGLE;
import static org.ultraweak.maxwell.Rectangle.assertClose;
import static org.ultraweak.maxwell.Rectangle.assertUnitaryAndSymmetric;
import static org.ultraweak.maxwell.Rectangle.flat;
import static org.ultraweak.maxwell.Rectangle.guide;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.End;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.ScatteringMatrix;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Modes;

/** Steps, tapers and bends in the rectangular guide. */
class GuideDeviceTest {
  @Test
  void aLosslessObstacleMixesTeAndTmUnitarily() {
    Rectangle wide = new Rectangle(7.6, Complex.ONE);
    Coefficient eps = Coefficient.transverse(p -> new Complex(1 + p.x() * p.y()));
    Segment obstacle = Segment.of(Maxwell.system(wide.omega(), Material.dielectric(eps)), 0.25, 1);
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 1, 1), new Order(8, 5, 4));
    ScatteringMatrix s =
        guide(
                section,
                wide.port(5, 3),
                wide.port(5, 3),
                wide.segment(0.25, 1),
                obstacle,
                wide.segment(0.25, 1))
            .solve()
            .scattering();
    assertEquals(10, s.channels().size());
    assertTrue(s.get("2:TM11", "1:TE10").abs() > 0.01);
    assertUnitaryAndSymmetric(s, 1e-3);
  }

  @Test
  void aTaperIsUnitaryAndSymmetric() {
    Rectangle wide = new Rectangle(7, Complex.ONE);
    SmoothMap taper =
        SmoothMap.taper(
            new double[] {0, 0}, 1, z -> 1 - 0.15 * (1 - Math.cos(Math.PI * z)), z -> 1);
    Modes narrow = RectangleModes.of(new Box(0, 0, 0.7, 0.5), 7, Complex.ONE, Complex.ONE, 6, 0);
    // In the guide's own coordinates the narrow end is as wide as the other.
    UnaryOperator<Waves> stretched =
        w -> new Waves(w.count(), p -> w.at(new Point(0.7 * p.x(), p.y(), 0)));
    End outlet =
        Rectangle.port(
            new Modes(
                narrow.list(),
                stretched.apply(narrow.forward()),
                stretched.apply(narrow.backward())));
    ScatteringMatrix s =
        guide(
                flat(2, 6),
                wide.port(6, 0),
                outlet,
                wide.segment(1, 4).withShape(taper),
                wide.segment(0.2, 1).withShape(SmoothMap.scaled(0.7, 1)))
            .solve()
            .scattering();
    assertEquals(List.of("1:TE10", "1:TE20", "2:TE10"), s.channels());
    assertTrue(s.get("1:TE20", "1:TE10").abs() > 0.01);
    assertUnitaryAndSymmetric(s, 1e-4);
  }

  @Test
  @Tag("slow")
  void aTaperInBothDirectionsCarriesTmModes() {
    Rectangle wide = new Rectangle(7.6, Complex.ONE);
    SmoothMap.Profile bulge = z -> 1 + 0.1 * Math.pow(Math.sin(Math.PI * z), 2);
    Segment swelling =
        wide.segment(1, 3).withShape(SmoothMap.taper(new double[] {0, 0}, 1, bulge, bulge));
    Mesh section = Mesh.of(Sections.rectangle(1, 0.5, 1, 1), new Order(7, 5, 5));
    ScatteringMatrix s =
        guide(section, wide.port(4, 2), wide.port(4, 2), swelling).solve().scattering();
    assertTrue(s.get("2:TM11", "1:TE10").abs() > 0.003);
    assertUnitaryAndSymmetric(s, 3e-3);
  }

  @Test
  void aStepAgreesWithModeMatching() {
    Rectangle guide = new Rectangle(6, Complex.ONE);
    double[] x = {0, 0.13, 0.148, 0.15, 0.152, 0.17, 0.5, 0.83, 0.848, 0.85, 0.852, 0.87, 1};
    Mesh section = Mesh.of(Sections.rectangle(x, new double[] {0, 0.5}), new Order(4, 1, 4));
    Run narrow =
        Run.of(guide.segment(0.2, 1), guide.segment(0.018, 1), guide.segment(0.002, 1))
            .map(s -> s.withOpening(c -> Math.abs(c.x() - 0.5) < 0.35));
    Run wide = Run.of(guide.segment(0.002, 1), guide.segment(0.018, 1), guide.segment(0.2, 1));
    ScatteringMatrix s =
        guide(section, Rectangle.port(guide.modes(0.7, 7, 0)), guide.port(7, 0), narrow, wide)
            .solve()
            .scattering();
    assertClose(
        stepReflection(guide, 0.7)
            .multiply(guide.wavenumber(0.7, 1).multiply(new Complex(0, -0.44)).exp()),
        s.get("1:TE10", "1:TE10"),
        5e-4);
    assertUnitaryAndSymmetric(s, 1e-3);
  }

  /** Galerkin's method for E in the aperture, in the narrow guide's even modes. */
  private static Complex stepReflection(Rectangle guide, double width) {
    int n = 100;
    Matrix coupling = new Matrix(3 * n, n);
    Matrix weighted = new Matrix(3 * n, n);
    for (int j = 0; j < n; j++) {
      double a = (2 * j + 1) * Math.PI / width;
      for (int i = 0; i < 3 * n; i++) {
        double b = (2 * i + 1) * Math.PI;
        double overlap = Math.sqrt(width) * (sinc((a - b) * width / 2) + sinc((a + b) * width / 2));
        Complex k = guide.wavenumber(1, 2 * i + 1);
        coupling.add(i, j, overlap, 0);
        weighted.add(i, j, overlap * k.getReal(), overlap * k.getImaginary());
      }
    }
    Matrix system = Algebra.standard().multiplyAdjoint(coupling, weighted);
    for (int j = 0; j < n; j++) {
      Complex k = guide.wavenumber(width, 2 * j + 1);
      system.add(j, j, k.getReal(), k.getImaginary());
    }
    Matrix incident = new Matrix(n, 1);
    incident.add(0, 0, 2 * guide.wavenumber(width, 1).getReal(), 0);
    return Algebra.standard().solve(system, incident).get(0, 0).subtract(1);
  }

  private static double sinc(double t) {
    return t == 0 ? 1 : Math.sin(t) / t;
  }

  @Test
  void aBendPropagatesAsItsBesselFunctionsSay() {
    // Between the radii 1 and 2, a wave e^{−iνφ} has J_ν(ω) Y_ν(2ω) = J_ν(2ω) Y_ν(ω). Take ν = 9/2.
    double omega =
        new BrentSolver(1e-14, 1e-14)
            .solve(
                100, w -> riccati(w).conjugate().multiply(riccati(2 * w)).getImaginary(), 3.5, 5);
    Rectangle guide = new Rectangle(omega, Complex.ONE);
    Segment bend = guide.segment(9, 18).withShape(SmoothMap.bend(3, 0, 0.5, 1.5));
    GuideSolution solution =
        guide(
                flat(2, 7),
                guide.port(5, 0),
                guide.port(5, 0),
                guide.segment(0.5, 1),
                bend,
                guide.segment(0.5, 1))
            .solve()
            .launching(Map.of("1:TE10", Complex.ONE));
    DoubleFunction<Complex> e = z -> solution.at(new Point(0.4, 0.2, z)).component(Maxwell.E, 1);
    // Any mix of a forward and a backward wave has E(z − d) + E(z + d) = 2 cos(kd) E(z).
    double k = 2 * e.apply(4.7).add(e.apply(5.7)).divide(e.apply(5.2).multiply(2)).acos().getReal();
    assertEquals(4.5 / 1.5, k, 1e-6);
    assertTrue(Math.abs(k - guide.wavenumber(1, 1).getReal()) > 1e-3);
    assertUnitaryAndSymmetric(solution.scattering(), 1e-6);
  }

  /** A multiple of √x (J + iY) of order 9/2, by the recurrence from the orders ∓1/2. */
  private static Complex riccati(double x) {
    Complex previous = new Complex(Math.cos(x), Math.sin(x));
    Complex current = previous.divide(Complex.I);
    for (int n = 0; n < 4; n++) {
      Complex next = current.multiply((2 * n + 1) / x).subtract(previous);
      previous = current;
      current = next;
    }
    return current;
  }

  @Test
  void aQuarterWaveMirrorReflectsAsItsTransferMatrixSays() {
    Rectangle glass = new Rectangle(SINGLE.omega(), new Complex(1.1));
    double high = glass.wavenumber(1, 1).getReal();
    double low = SINGLE.wavenumber(1, 1).getReal();
    Run period = Run.of(glass.segment(Math.PI / 2 / high, 1), SINGLE.segment(Math.PI / 2 / low, 1));
    ScatteringMatrix s =
        guide(
                flat(1, 8),
                SINGLE.port(3, 0),
                SINGLE.port(3, 0),
                SINGLE.segment(0.2, 1),
                period.repeated(13))
            .solve()
            .scattering();
    assertEquals(Math.tanh(13 * Math.log(high / low)), s.get("1:TE10", "1:TE10").abs(), 1e-7);
  }
}
