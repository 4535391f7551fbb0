package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;

/**
 * Computed ports in a duct with flow, on other sections and walls, and for systems without modes.
 */
class ComputedPortTest {
  private static final Mesh UNIT = Mesh.of(Sections.interval(0, 0.5, 1), 8);
  private static final MovingAir STILL = new MovingAir(2, 4, 0);

  /** No entry of S reflects or converts, and each mode arrives with its own phase. */
  static void assertTransparent(ComputedPort port, GuideSolution solution, double tolerance) {
    int n = port.modes().propagating().length;
    Complex phase = new Complex(0, -solution.guide().run().length());
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < 2 * n; j++) {
        Complex k = (j < n ? port.modes().list() : port.backward()).get(j % n).wavenumber();
        Complex expected = Math.abs(i - j) == n ? k.multiply(phase).exp() : Complex.ZERO;
        assertEquals(
            0,
            solution.scattering().matrix().get(i, j).subtract(expected).abs(),
            tolerance,
            i + ", " + j);
      }
    }
    assertEquals(List.of(), solution.warnings());
  }

  private static void assertWavenumbers(
      List<Mode> modes, IntFunction<Complex> expected, double tolerance) {
    assertTrue(modes.size() > 4);
    for (int m = 0; m < modes.size(); m++) {
      assertEquals(
          0,
          modes.get(m).wavenumber().subtract(expected.apply(m)).abs(),
          tolerance,
          modes.get(m).toString());
    }
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static GuideSolution duct(MovingAir air, ComputedPort port, Run run) {
    return Guide.of(UNIT, air.hard(), run, port.inlet(), port.outlet(), 1e-8)
        .solve()
        .launching(Map.of("1:M2", Complex.ONE));
  }

  /** At Mach 0.8 the fourth mode's phase runs against the flow while its energy goes with it. */
  @Test
  void aDuctWithUniformFlowReflectsNoneOfItsModes() {
    for (double mach : new double[] {-0.3, 0.8}) {
      MovingAir air = new MovingAir(2, 7, mach);
      ComputedPort port = ComputedPort.of(air.system(), UNIT, air.hard());
      assertEquals(mach < 0 ? 3 : 4, port.modes().propagating().length);
      assertWavenumbers(port.modes().list(), m -> air.wavenumber(m * Math.PI, 1), 1e-7);
      assertWavenumbers(port.backward(), m -> air.wavenumber(m * Math.PI, -1), 1e-7);
      assertTransparent(port, duct(air, port, Segment.of(air.system(), 4, 32)), 1e-6);
    }
  }

  @Test
  void aCarrierAgainstTheFlowResolvesOnlyTheWaveThatGoesThatWay() {
    MovingAir air = new MovingAir(2, 2, 0.5);
    ComputedPort port = ComputedPort.of(air.system(), UNIT, air.hard());
    Segment run = Segment.of(air.system(), 1e4, 4).withCarrier(-4);
    var s =
        Guide.of(UNIT, air.hard(), run, port.inlet(), port.outlet(), 1e-10).solve().scattering();
    assertTrue(s.isResolved("1:M1", "2:M1"));
    assertFalse(s.isResolved("2:M1", "1:M1"));
    assertEquals(0, s.get("1:M1", "2:M1").subtract(new Complex(0, -4e4).exp()).abs(), 1e-5);
  }

  @Test
  void vorticityThatReachesAPortDrawsAWarning() {
    MovingAir air = new MovingAir(2, 4, 0.5);
    ComputedPort port = ComputedPort.of(air.system(), UNIT, air.hard());
    var stirred = FirstOrderSystem.inDimension(2);
    stirred.scalar("p");
    stirred.vector("u");
    stirred.equation(air.system().equations().get(0));
    stirred.equation(
        air.system().equations().get(1),
        Coefficient.ZERO,
        Coefficient.real(
            p -> 10 * Math.cos(3 * Math.PI * p.x()) * Math.pow(Math.sin(Math.PI * p.z()), 2)));
    Run run =
        Run.of(
            Segment.of(air.system(), 1, 4),
            Segment.of(stirred, 1, 4),
            Segment.of(air.system(), 2, 8));
    List<Warning> warnings = duct(air, port, run).diagnostics();
    assertTrue(
        warnings.stream()
            .anyMatch(w -> w.code().equals("port-remainder") && w.message().contains("outlet")),
        warnings.toString());
  }

  @Test
  void aModeAtItsCutOffIsNoChannel() {
    MovingAir air = new MovingAir(2, 2 * Math.PI, 0);
    ComputedPort port = ComputedPort.of(air.system(), UNIT, air.hard());
    assertEquals(2, port.modes().propagating().length);
    assertWavenumbers(port.modes().list(), m -> air.wavenumber(m * Math.PI, 1), 1e-5);
    assertTransparent(port, duct(air, port, Segment.of(air.system(), 2, 8)), 1e-6);
  }

  /** With u · n = Yp at x = 1, the transverse wavenumber solves κ tan κ = iωY. */
  @Test
  void aLinedWallDampsEveryMode() {
    var lined =
        BoundaryCondition.normal(
            STILL.velocity(), Trace.of(STILL.pressure()).times(Coefficient.of(0.1)));
    List<Mode> modes =
        ComputedPort.of(STILL.system(), UNIT, STILL.hard().with("right", lined)).modes().list();
    assertEquals(
        List.of(true, true, false), modes.stream().limit(3).map(Mode::propagating).toList());
    for (Mode mode : modes) {
      Complex across = mode.wavenumber().multiply(mode.wavenumber()).negate().add(16).sqrt();
      assertEquals(0, across.multiply(across.tan()).subtract(new Complex(0, 0.4)).abs(), 1e-6);
      assertTrue(mode.wavenumber().getImaginary() < 0);
    }
  }

  @Test
  void periodicWallsGiveFloquetModes() {
    var walls = Boundaries.NONE.periodic("left", "right", new Complex(0, -1).exp());
    Modes modes =
        ComputedPort.of(STILL.system(), Mesh.of(Sections.interval(0, 1), 1), walls).modes();
    assertWavenumbers(
        modes.list(),
        m -> STILL.wavenumber(1 + 2 * Math.PI * (m % 2 == 0 ? m / 2 : -(m + 1) / 2), 1),
        1e-7);
    Complex ratio =
        modes
            .forward()
            .at(new Point(0.7, 0, 0))
            .get(0, 0)
            .divide(modes.forward().at(new Point(0.2, 0, 0)).get(0, 0));
    assertEquals(-0.5, ratio.getArgument(), 1e-8);
  }

  /** The radius stands inside one derivative and outside the other. The κ are the zeros of J₁. */
  @Test
  void coefficientsOfDerivativesMayVary() {
    Coefficient r = Coefficient.transverse(p -> new Complex(p.x()));
    var system = FirstOrderSystem.inDimension(2);
    var p = system.scalar("p");
    var u = system.vector("u");
    system.equation(p.times(r).times(new Complex(0, 4)).plus(div(u.times(r))));
    system.equation(u.times(new Complex(0, 4)).plus(grad(p)).times(r));
    double[] zeros = {0, 3.8317059702, 7.0155866698, 10.1734681351, 13.3236919363, 16.4706300509};
    assertWavenumbers(
        ComputedPort.of(system, UNIT, STILL.hard()).modes().list(),
        m -> STILL.wavenumber(zeros[m], 1),
        1e-7);
  }

  @Test
  void aStaticProblemHasOnlyModesThatDecay() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.scalar("u");
    var sigma = system.vector("sigma");
    system.equation(div(sigma));
    system.equation(sigma.minus(grad(u)));
    var walls = Boundaries.everywhere(BoundaryCondition.zero(u));
    ComputedPort port = ComputedPort.of(system, UNIT, walls, ModeSearch.standard().withMore(5));
    assertWavenumbers(port.modes().list(), m -> new Complex(0, -(m + 1) * Math.PI), 1e-6);
    End given =
        End.of(BoundaryCondition.essential(u, Coefficient.real(p -> Math.sin(Math.PI * p.x()))));
    var solution =
        Guide.of(UNIT, walls, Segment.of(system, 0.5, 2), given, port.outlet(), 1e-4).solve();
    assertEquals(
        Math.exp(-0.4 * Math.PI), solution.at(new Point(0.5, 0, 0.4)).scalar(u).getReal(), 1e-6);
  }

  /** A square has a pair of equal modes. */
  @Test
  @Tag("slow")
  void profilesDoNotDependOnTheMeshNorOnItsHangingNodes() {
    MovingAir air = new MovingAir(3, 4, 0);
    Mesh halves = Mesh.of(Sections.rectangle(1, 1, 2, 1), 7);
    Mesh hanging = halves.refinedAlong(e -> halves.centre(e).x() < 0.5 ? Set.of(1) : Set.of());
    ModeSearch search = ModeSearch.standard().withMore(2).onGivenMesh();
    Modes one =
        ComputedPort.of(
                air.system(), Mesh.of(Sections.rectangle(1, 1, 1, 1), 9), air.hard(), search)
            .modes();
    Modes other = ComputedPort.of(air.system(), hanging, air.hard(), search).modes();
    double[] across = {0, 1, 1, Math.sqrt(2), 2, 2};
    assertWavenumbers(other.list(), m -> air.wavenumber(across[m] * Math.PI, 1), 1e-3);
    Point point = new Point(0.3, 0.15, 0);
    for (int m = 0; m < 3; m++) {
      assertEquals(
          0,
          one.forward().at(point).get(0, m).subtract(other.forward().at(point).get(0, m)).abs(),
          1e-4);
    }
  }

  @Test
  void aMaterialThatTheMeshCutsDrawsAWarningInTheGuide() {
    var system = STILL.system(Coefficient.transverse(p -> new Complex(p.x() < 0.3 ? 2 : 1)));
    ComputedPort port =
        ComputedPort.of(system, UNIT, STILL.hard(), ModeSearch.standard().withBudget(100));
    assertEquals("mode-tolerance", port.spectrum().diagnostics().get(0).code());
    assertTrue(
        duct(STILL, port, Segment.of(system, 1, 2))
            .diagnostics()
            .containsAll(port.spectrum().diagnostics()));
  }

  @Test
  void aSystemWithoutModesIsToldWhy() {
    assertRefused(
        "does not depend on z",
        () -> ComputedPort.of(STILL.system(p -> Complex.ONE), UNIT, STILL.hard()));
    assertRefused(
        "one way", () -> ComputedPort.of(new MovingAir(2, 4, 1.5).system(), UNIT, STILL.hard()));
    assertRefused(
        "one dimension less",
        () -> ComputedPort.of(new MovingAir(3, 4, 0).system(), UNIT, STILL.hard()));
    assertRefused(
        "too many modes",
        () -> ComputedPort.of(new MovingAir(2, 1e6, 0).system(), UNIT, STILL.hard()));
    Boundaries open = Boundaries.everywhere(BoundaryCondition.FREE);
    assertRefused("sets 0 conditions", () -> ComputedPort.of(STILL.system(), UNIT, open));
    var both =
        BoundaryCondition.zero(STILL.pressure()).and(BoundaryCondition.zero(STILL.velocity()));
    assertRefused(
        "sets 2 conditions",
        () -> ComputedPort.of(STILL.system(), UNIT, Boundaries.everywhere(both)));

    var flat = FirstOrderSystem.inDimension(2);
    var w = flat.scalar("w");
    assertRefused("as many equations", () -> ComputedPort.of(flat, UNIT, open));
    flat.equation(w.plus(partial(w, 0)));
    assertRefused("no derivative along", () -> ComputedPort.of(flat, UNIT, open));

    var elliptic = FirstOrderSystem.inDimension(2);
    var f = elliptic.scalar("f");
    elliptic.equation(partial(f, 0).plus(partial(f, 1).times(Complex.I)));
    assertRefused("no flux of energy", () -> ComputedPort.of(elliptic, UNIT, open));
  }

  @Test
  void theEndsCannotBeSwapped() {
    ComputedPort port = ComputedPort.of(STILL.system(), UNIT, STILL.hard());
    Segment run = Segment.of(STILL.system(), 1, 1);
    assertRefused(
        "absorbs one way", () -> Guide.of(UNIT, STILL.hard(), run, port.inlet(), port.inlet(), 1));
    assertRefused(
        "absorbs one way",
        () -> Guide.of(UNIT, STILL.hard(), run, port.outlet(), port.outlet(), 1));
  }

  /** A cluster gets its guides so. The impedance here varies across the section. */
  @Test
  void anEndSurvivesSerialisation() throws Exception {
    var system = STILL.system(Coefficient.transverse(p -> new Complex(1 + p.x())));
    ComputedPort port = ComputedPort.of(system, UNIT, STILL.hard());
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(port.outlet());
    }
    End copy =
        (End) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Guide guide = Guide.of(UNIT, STILL.hard(), Segment.of(system, 1, 4), port.inlet(), copy, 1e-8);
    assertTransparent(port, guide.solve(), 1e-6);
  }

  /** The impedance must keep the trace of the pressure, which has the higher degree. */
  @Test
  void theOrderOfTheVariablesCostsNoAccuracy() {
    var system = FirstOrderSystem.inDimension(2);
    var u = system.vector("u");
    var p = system.scalar("p");
    system.equation(p.times(new Complex(0, 4)).plus(div(u)));
    system.equation(u.times(new Complex(0, 4)).plus(grad(p)));
    ComputedPort port =
        ComputedPort.of(system, UNIT, Boundaries.everywhere(BoundaryCondition.zero(u)));
    assertEquals(Set.of(u), port.inlet().condition(true).replacements().keySet());
    assertWavenumbers(port.modes().list(), m -> STILL.wavenumber(m * Math.PI, 1), 1e-7);
  }
}
