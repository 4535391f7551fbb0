package org.ultraweak.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.guide.ComputedPort;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;

/** The examples with computed ports, against solutions that are found without finite elements. */
class PortExamplesTest {
  /** The root of the Rayleigh–Lamb equation for S0 in the example's plate. */
  private static final double S0 = 2.681021145503;

  private static final double OMEGA = 3;

  /** The rate at which the error of a launched mode falls at order 3, from n cells across to 2n. */
  private static double rate(
      IntFunction<Guide> guide, int n, String mode, Variable variable, GuideSolution.Exact exact) {
    double[] errors =
        IntStream.of(n, 2 * n)
            .mapToDouble(cells ->
                guide
                    .apply(cells)
                    .solve()
                    .launching(Map.of(mode, Complex.ONE))
                    .relativeError(variable, exact))
            .toArray();
    return Math.log(errors[0] / errors[1]) / Math.log(2);
  }

  /** The velocity of S0 from its two potentials, up to a factor. */
  private static Vector lamb(Point point) {
    Complex p = new Complex(2.88 * 2.88 / 3.5 - S0 * S0).sqrt();
    double q = Math.sqrt(2.88 * 2.88 - S0 * S0);
    Complex ik = new Complex(0, S0);
    Complex shear =
        ik.multiply(p).multiply(p.sin()).multiply(2 / ((q * q - S0 * S0) * Math.sin(q)));
    Complex px = p.multiply(point.x());
    return Vector.of(
            ik.multiply(shear).multiply(Math.sin(q * point.x())).subtract(p.multiply(px.sin())),
            shear.multiply(q * Math.cos(q * point.x())).subtract(ik.multiply(px.cos())))
        .times(ik.multiply(-point.z()).exp());
  }

  /**
   * The pressure and the velocity across at x, in a mode that is even about the middle of the duct.
   * These are Pridmore-Brown's equations, integrated by the Runge–Kutta method.
   */
  private static Vector shot(double mach, Complex k, double x) {
    BiFunction<Double, Vector, Vector> slope =
        (at, y) -> {
          Complex rate = k.multiply(-4 * mach * at * (1 - at)).add(OMEGA).multiply(Complex.I);
          Complex ik = k.multiply(Complex.I);
          Complex along =
              ik.multiply(y.get(0))
                  .subtract(y.get(1).multiply(4 * mach * (1 - 2 * at)))
                  .divide(rate);
          return Vector.of(
              rate.multiply(y.get(1)).negate(),
              ik.multiply(along).subtract(rate.multiply(y.get(0))));
        };
    double h = (x - 0.5) / 40;
    Vector y = Vector.of(Complex.ONE, Complex.ZERO);
    for (int step = 0; step < 40; step++) {
      Vector start = y.slice(0, 2);
      Vector last = new Vector(2);
      for (double[] stage : new double[][] {{0, 1}, {0.5, 2}, {0.5, 2}, {1, 1}}) {
        Vector trial = start.slice(0, 2);
        trial.add(new Complex(stage[0] * h), last);
        last = slope.apply(0.5 + (step + stage[0]) * h, trial);
        y.add(new Complex(stage[1] * h / 6), last);
      }
    }
    return y;
  }

  /** The k near a guess at which u · n = Yp on the walls. */
  private static Complex wavenumber(double mach, double admittance, Complex guess) {
    UnaryOperator<Complex> misfit =
        k -> {
          Vector wall = shot(mach, k, 1);
          return wall.get(1).subtract(wall.get(0).multiply(admittance));
        };
    Complex k = guess;
    for (int step = 0; step < 6; step++) {
      Complex here = misfit.apply(k);
      k = k.subtract(here.multiply(1e-6).divide(misfit.apply(k.add(1e-6)).subtract(here)));
    }
    return k;
  }

  @Test
  @Tag("slow")
  void theInclusionKeepsThePower() throws IOException {
    double[][] table = ExamplesTest.run(ElasticPlate.class, ElasticPlate::main);
    assertEquals(5, table.length);
    assertEquals(S0, table[1][1], 1e-6);
    assertEquals(1, Stream.of(table).mapToDouble(row -> row[2] + row[3]).sum(), 5e-5);
  }

  @Test
  @Tag("slow")
  void aLambWaveConvergesAtItsOrder() {
    var system = ElasticPlate.system(Coefficient.ONE);
    var free = Boundaries.everywhere(BoundaryCondition.zero(system.variables().get(1)));
    ComputedPort port = ComputedPort.of(system, Mesh.of(Sections.interval(-1, 1), 1), free);
    Point wall = new Point(1, 0, 0);
    Complex size = port.modes().forward().at(wall).get(0, 1).divide(lamb(wall).get(0));
    IntFunction<Guide> plate =
        n ->
            Guide.of(
                Mesh.of(Sections.interval(Sections.steps(-1, 1, n)), 3),
                free,
                Segment.of(system, 2, n),
                port.inlet(),
                port.outlet(),
                1e-6);
    assertEquals(
        3, rate(plate, 4, "1:M2", system.variables().get(0), p -> lamb(p).times(size)), 0.1);
  }

  /** The liner changes slowly, so the loss is nearly the integral of the local mode's decay. */
  @Test
  @Tag("slow")
  void theLinerTakesWhatItsLocalModesDo() throws IOException {
    for (double[] row : ExamplesTest.run(FlowDuct.class, FlowDuct::main)) {
      for (int direction : new int[] {1, -1}) {
        Complex k = new Complex(direction * OMEGA / (1 + direction * row[0] * 2 / 3));
        double loss = 0;
        for (int step = -16; step <= 16; step++) {
          k = wavenumber(row[0], 0.3 * Math.exp(-step * step / 16.0), k);
          loss += 0.25 * Math.abs(k.getImaginary()) * 20 / Math.log(10);
        }
        assertEquals(loss, row[direction > 0 ? 1 : 2], 2e-3);
      }
    }
  }

  @Test
  @Tag("slow")
  void aModeOfTheShearedFlowConvergesAtItsOrder() {
    var system = FlowDuct.system(0.3);
    var hard = Boundaries.everywhere(BoundaryCondition.zeroNormal(system.variables().get(1)));
    ComputedPort port = ComputedPort.of(system, Mesh.of(Sections.interval(0, 0.5, 1), 1), hard);
    Complex k = wavenumber(0.3, 0, new Complex(2.5));
    assertEquals(0, k.subtract(port.modes().list().get(0).wavenumber()).abs(), 1e-7);
    assertEquals(
        0,
        wavenumber(0.3, 0, new Complex(-3.8)).add(port.backward().get(0).wavenumber()).abs(),
        1e-7);
    assertTrue(port.modes().propagating().length == 1 && port.spectrum().warnings().isEmpty());
    Complex size = port.modes().forward().at(new Point(0.5, 0, 0)).get(0, 0);
    IntFunction<Guide> duct =
        n ->
            Guide.of(
                Mesh.of(Sections.interval(Sections.steps(0, 1, n)), 3),
                hard,
                Segment.of(system, 1, n),
                port.inlet(),
                port.outlet(),
                1e-6);
    GuideSolution.Exact pressure =
        p ->
            shot(0.3, k, p.x())
                .slice(0, 1)
                .times(size.multiply(k.multiply(new Complex(0, -p.z())).exp()));
    assertEquals(3, rate(duct, 3, "1:M1", system.variables().get(0), pressure), 0.15);
  }
}
