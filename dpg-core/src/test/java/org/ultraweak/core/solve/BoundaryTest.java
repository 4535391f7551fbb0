package org.ultraweak.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.mesh.Order;

/** Periodic and impedance conditions, and what can be read from traces, against plane waves. */
class BoundaryTest {
  private static final Complex I_OMEGA = new Complex(0, Wave.OMEGA);
  private static final Section UNEVEN =
      Sections.rectangle(new double[] {0, 0.4, 1}, new double[] {0, 0.3, 0.8});

  private static Complex phase(Wave wave, double x, double y, double z) {
    return wave.exact()[0].at(new Point(x, y, z)).divide(wave.exact()[0].at(new Point(0, 0, 0)));
  }

  private static double error(Wave wave, Mesh mesh, UnaryOperator<Boundaries> change) {
    Boundaries boundaries = change.apply(wave.on(mesh).boundaries());
    return Problem.of(wave.system(), mesh, boundaries)
        .solve()
        .relativeError(wave.first(), wave.exact());
  }

  /** The error must be that of the same mesh with the exact trace given all round. */
  private static void assertAsGoodAsEssential(
      Wave wave, Mesh mesh, UnaryOperator<Boundaries> change) {
    double essential = wave.error(mesh);
    assertTrue(essential < 0.01);
    assertEquals(essential, error(wave, mesh, change), 0.5 * essential);
  }

  private static Mesh refinedAt(Mesh mesh, double x, double y, double z) {
    Element chosen = mesh.elements().get(mesh.locate(new Point(x, y, z)).orElseThrow().element());
    return mesh.refined(chosen::equals);
  }

  @Test
  void periodicInXWithUnequalSides() {
    Mesh even = Mesh.of(UNEVEN, 4);
    Mesh uneven = refinedAt(refinedAt(refinedAt(even, 0.01, 0.1, 0), 0.01, 0.1, 0), 0.99, 0.7, 0);
    Mesh mixed = uneven.withOrders(e -> Order.of(uneven.centre(e).x() < 0.4 ? 5 : 4));
    for (Wave wave : List.of(Wave.acoustic(2), Wave.electromagnetic(2))) {
      for (Mesh mesh : List.of(even, uneven, mixed)) {
        assertAsGoodAsEssential(wave, mesh, b -> b.periodic("left", "right", phase(wave, 1, 0, 0)));
        assertAsGoodAsEssential(
            wave, mesh, b -> b.periodic("top", "bottom", phase(wave, 0, -0.8, 0)));
      }
      assertTrue(error(wave, even, b -> b.periodic("left", "right", Complex.ONE)) > 0.1);
    }
  }

  @Test
  void periodicInZ() {
    for (Section section :
        List.of(Sections.interval(0, 0.3, 0.7), ConvergenceTest.section("mixed"))) {
      Mesh mesh = refinedAt(Mesh.of(section, 3).extruded(0, 0.3, 0.7), 0.1, 0.1, 0.69);
      for (Wave wave :
          List.of(Wave.acoustic(mesh.dimension()), Wave.electromagnetic(mesh.dimension()))) {
        assertAsGoodAsEssential(
            wave, mesh, b -> b.periodic(Mesh.INLET, Mesh.OUTLET, phase(wave, 0, 0, 0.7)));
      }
    }
  }

  @Test
  void doublyPeriodic() {
    Mesh mesh = refinedAt(Mesh.of(UNEVEN, 3).extruded(0, 0.5), 0.99, 0.79, 0.1);
    for (Wave wave : List.of(Wave.acoustic(3), Wave.electromagnetic(3))) {
      UnaryOperator<Boundaries> inX = b -> b.periodic("left", "right", phase(wave, 1, 0, 0));
      assertAsGoodAsEssential(
          wave, mesh, b -> inX.apply(b).periodic("bottom", "top", phase(wave, 0, 0.8, 0)));
      assertAsGoodAsEssential(
          wave, mesh, b -> inX.apply(b).periodic("top", "bottom", phase(wave, 0, -0.8, 0)));
      assertAsGoodAsEssential(
          wave, mesh, b -> inX.apply(b).periodic(Mesh.OUTLET, Mesh.INLET, phase(wave, 0, 0, -0.5)));
    }
  }

  @Test
  void aTorusOfOneCellHasNoBoundaryLeft() {
    Coefficient bloch = p -> new Complex(0, -p.x() + 0.5 * p.y()).exp();
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var flux = system.vector("flux");
    system.equation(u.minus(div(flux)), bloch.times(new Complex(2.25)));
    system.equation(flux.minus(grad(u)));
    Boundaries torus =
        Boundaries.NONE
            .periodic("left", "right", new Complex(0, -1).exp())
            .periodic("bottom", "top", new Complex(0, 0.5).exp());
    Solution solution =
        Problem.of(system, Mesh.of(Sections.rectangle(1, 1, 1, 1), 7), torus).solve();
    assertEquals(0, solution.relativeError(u, bloch), 1e-6);
  }

  /** p = 1 at z = 0 and u · n = Yp at z = 1 give e^{−iωz} + R e^{iω(z − 2)}, scaled. */
  @Test
  void anImpedanceReflectsByItsMismatch() {
    Wave wave = Wave.acoustic(2);
    Variable p = wave.first();
    Variable u = wave.system().variables().get(1);
    Complex y = new Complex(0.4, 0.7);
    Complex r = Complex.ONE.subtract(y).divide(y.add(1));
    Coefficient exact =
        x -> I_OMEGA.multiply(-x.z()).exp().add(I_OMEGA.multiply(x.z() - 2).exp().multiply(r));
    Boundaries duct =
        Boundaries.everywhere(BoundaryCondition.zero(u))
            .with(Mesh.INLET, BoundaryCondition.essential(p, exact))
            .with(
                Mesh.OUTLET,
                BoundaryCondition.replace(u, Trace.of(p).alongNormal(2).times(Coefficient.of(y))));
    Solution solution =
        Problem.of(wave.system(), Mesh.of(Sections.interval(0, 0.3), 7).extruded(0, 0.5, 1), duct)
            .solve();
    assertEquals(0, solution.relativeError(p, exact), 1e-7);

    BiFunction<Values, double[], Complex> power =
        (t, n) -> t.scalar(p).multiply(t.component(u, 1).conjugate()).multiply(n[1]);
    double transmitted = 0.3 * (1 - r.abs() * r.abs());
    assertEquals(transmitted, solution.integrateTraces(Mesh.OUTLET, power).getReal(), 1e-8);
    assertEquals(-transmitted, solution.integrateTraces(Mesh.INLET, power).getReal(), 1e-8);
  }

  /** H = n × E + g all round a curved body, with g from the wave, whose H is d × E. */
  @Test
  void anImpedanceWithDataHoldsOnCurvedFaces() {
    Wave wave = Wave.electromagnetic(3);
    Coefficient shape = Wave.plane(2 / 7.0, 3 / 7.0, 6 / 7.0);
    Trace h =
        Trace.given(
            shape.times(new Complex(-18 / 7.0)),
            shape.times(new Complex(22 / 7.0)),
            shape.times(new Complex(-5 / 7.0)));
    Trace scattered =
        Trace.of(wave.first()).plus(Trace.given(wave.exact()).times(Coefficient.of(-1)));
    var absorbing =
        BoundaryCondition.replace(
            wave.system().variables().get(1), scattered.crossNormal().plus(h));
    Mesh mesh = Mesh.of(ConvergenceTest.section("curved quadrilateral"), 3).extruded(0, 0.5);
    double coarse = error(wave, mesh, b -> Boundaries.everywhere(absorbing));
    double fine = error(wave, mesh.refined(e -> true), b -> Boundaries.everywhere(absorbing));
    // The polynomial n × Ê stands for an H whose norm has a surface curl: half an order is lost.
    assertTrue(fine < 1e-3 && coarse / fine > Math.pow(2, 2.5), coarse + " falls to " + fine);
  }

  @Test
  void tracesAndFunctionalsMatchTheWave() {
    Wave wave = Wave.acoustic(2);
    Variable p = wave.first();
    Variable u = wave.system().variables().get(1);
    Solution disc = wave.on(Mesh.of(Sections.rings(6, 0, 0.5, 1), 9)).solve();
    Point seam = new Point(0.5 * Math.cos(0.3), 0.5 * Math.sin(0.3), 0);
    Values trace = disc.traceAt(seam);
    Complex exact = wave.exact()[0].at(seam);
    Complex radial =
        trace
            .component(u, 0)
            .multiply(Math.cos(0.3))
            .add(trace.component(u, 1).multiply(Math.sin(0.3)));
    assertEquals(0, trace.scalar(p).subtract(exact).abs(), 1e-6);
    assertEquals(
        0, radial.subtract(exact.multiply(0.6 * Math.cos(0.3) + 0.8 * Math.sin(0.3))).abs(), 1e-5);

    Complex mean = new Complex(2 * Math.PI * BesselJ.value(1, Wave.OMEGA) / Wave.OMEGA);
    Complex outflow =
        disc.integrateTraces(
            "outer",
            (t, n) -> t.component(u, 0).multiply(n[0]).add(t.component(u, 1).multiply(n[1])));
    assertEquals(0, disc.integrate(v -> v.scalar(p)).subtract(mean).abs(), 1e-8);
    assertEquals(0, outflow.add(I_OMEGA.multiply(mean)).abs(), 1e-7);
    assertEquals(
        2 * Math.PI, disc.integrateTraces("outer", (t, n) -> Complex.ONE).getReal(), 1e-12);
  }
}
