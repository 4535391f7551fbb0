package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.assertClose;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solver;

/** However a guide is reduced, the solution is the same; and equal stretches cost little. */
class ReuseTest {
  private static final Run PERIOD =
      Run.of(
          Segment.of(Duct.filled(Coefficient.transverse(p -> new Complex(1 + p.x()))), 0.3, 1),
          Segment.of(EMPTY, 0.2, 1).withOpening(centre -> centre.x() < 0.5),
          Segment.of(EMPTY, 0.9, 2));
  private static final Guide DEVICE =
      Duct.between(
          Segment.of(EMPTY, 3.5, 7),
          PERIOD.repeated(5),
          Segment.of(Duct.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ZERO), 2, 5));
  private static final Map<String, Complex> INCIDENT =
      Map.of("1:P0", Complex.ONE, "2:P1", Complex.I);

  private static Solver solver() {
    return Solver.standard().withThreads(1);
  }

  private static void assertSamePorts(GuideSolution a, GuideSolution b, double tolerance) {
    for (String to : a.scattering().channels()) {
      for (String from : a.scattering().channels()) {
        assertClose(a.scattering().get(to, from), b.scattering().get(to, from), tolerance);
      }
    }
    Vector difference = a.launching(INCIDENT).leaving();
    difference.add(new Complex(-1), b.launching(INCIDENT).leaving());
    assertEquals(0, Math.sqrt(difference.normSquared()), tolerance);
    assertEquals(a.launching(INCIDENT).residual(), b.launching(INCIDENT).residual(), tolerance);
    assertEquals(a.unknowns(), b.unknowns());
  }

  private static void assertSame(GuideSolution a, GuideSolution b, double tolerance) {
    assertSamePorts(a, b, tolerance);
    for (double z = 0.05; z < a.guide().run().length(); z += 0.61) {
      Point point = new Point(0.3, 0, z);
      assertClose(
          a.launching(INCIDENT).at(point).scalar(Duct.P),
          b.launching(INCIDENT).at(point).scalar(Duct.P),
          tolerance);
    }
  }

  private static long joins(Run run) {
    Solver solver = solver();
    assertEquals(run.layers(), Duct.between(run).solve(solver).layers());
    return solver.joinsComputed();
  }

  @Test
  void reuseSavesWorkAndChangesNothing() {
    Solver with = solver();
    Solver without = solver().withReuse(false);
    assertSame(DEVICE.solve(with), DEVICE.solve(without), 1e-8);
    assertTrue(2 * with.elementsComputed() < without.elementsComputed());
    assertTrue(with.joinsComputed() < without.joinsComputed());
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1L << 20, (1L << 30) - 1, 1L << 30})
  void equalLayersAndPeriodsTakeLogarithmicallyManyJoins(long n) {
    double doublings = Math.log(n / 4.0) / Math.log(2);
    assertTrue(
        joins(Segment.of(EMPTY, n / 4.0, n)) <= joins(Segment.of(EMPTY, 1, 4)) + 2 * doublings + 2);
    assertTrue(joins(PERIOD.repeated(n)) <= joins(PERIOD.repeated(4)) + 2 * doublings + 2);
  }

  @Test
  void aBillionLayersStillCarryTheWave() {
    long n = 1L << 30;
    double length = n / 64.0;
    GuideSolution solution = Duct.between(Segment.of(EMPTY, length, n)).solve(solver());
    assertClose(Duct.phase(0, length), solution.scattering().get("2:P0", "1:P0"), 1e-4);
  }

  @Test
  void equalityIsFoundFromTheData() {
    Run constant = Segment.of(Duct.filled(Coefficient.of(2)), 32, 128);
    Run disguised = Segment.of(Duct.filled(p -> new Complex(p.z() < 100 ? 2 : 3)), 32, 128);
    Solver first = solver();
    Solver second = solver();
    assertSame(Duct.between(constant).solve(first), Duct.between(disguised).solve(second), 1e-8);
    assertEquals(first.elementsComputed(), second.elementsComputed());
    assertTrue(
        second.joinsComputed() <= first.joinsComputed() + 2 * 7, "" + second.joinsComputed());
  }

  @Test
  void aCoefficientThatChangesFarDownTheGuideIsSeen() {
    Run lambda = Segment.of(Duct.filled(p -> new Complex(p.z() > 6 && p.z() < 7 ? 2 : 1)), 8, 16);
    Guide parts =
        Duct.between(
            Segment.of(EMPTY, 6, 12),
            Segment.of(Duct.filled(Coefficient.of(2)), 1, 2),
            Segment.of(EMPTY, 1, 2));
    assertSame(parts.solve(solver()), Duct.between(lambda).solve(solver()), 1e-8);
  }

  @Test
  void aPeriodMayHaveAShapeThatVariesAlongIt() {
    SmoothMap bulge = SmoothMap.taper(new double[] {0}, 1, z -> 1 + z * z * (1 - z) * (1 - z));
    Segment period = Segment.of(EMPTY, 1, 2).withShape(bulge);
    assertSame(
        Duct.between(period, period, period, period, period).solve(solver().withReuse(false)),
        Duct.between(period.repeated(5)).solve(solver()),
        1e-8);
  }

  @Test
  void portsAloneGiveTheSameNumbers() {
    GuideSolution ports = DEVICE.solvePorts(solver());
    assertSamePorts(DEVICE.solve(solver()), ports, 1e-12);
    assertFalse(ports.hasFields());
  }

  @Test
  void twoThreadsGiveWhatOneGives() {
    assertSame(DEVICE.solve(solver()), DEVICE.solve(solver().withThreads(2)), 1e-9);
  }

  @Test
  void pureJavaGivesWhatTheNativeLibrariesGive() {
    assertSame(
        DEVICE.solve(solver()),
        DEVICE.solve(solver().withAlgebra(Algebra.of(Algebra.Library.EJML))),
        1e-8);
  }
}
