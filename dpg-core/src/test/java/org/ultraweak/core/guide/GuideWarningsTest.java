package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.P;
import static org.ultraweak.core.guide.Duct.PORT;
import static org.ultraweak.core.guide.Duct.U;
import static org.ultraweak.core.guide.Duct.assertClose;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.form.Trace;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/** A guide that gives plausible but wrong numbers says so. */
class GuideWarningsTest {
  private static final Segment SHORT = Segment.of(EMPTY, 2, 4);
  private static final BoundaryCondition HARD = BoundaryCondition.zero(U);
  private static final BoundaryCondition OPEN =
      BoundaryCondition.replace(U, Trace.of(P).alongNormal(2));

  private static List<String> codes(GuideSolution solution) {
    return solution.diagnostics().stream().map(Warning::code).toList();
  }

  private static void assertWarns(String code, Guide guide) {
    List<String> codes = codes(guide.solve());
    assertTrue(codes.contains(code), codes.toString());
  }

  private static Guide withWalls(Boundaries walls) {
    Guide sound = Duct.between(SHORT);
    return new Guide(sound.section(), walls, SHORT, PORT, PORT, sound.norm(), 1);
  }

  @Test
  void aPortTakesAnImpedanceAlone() {
    var soft = BoundaryCondition.essential(P, Coefficient.ZERO);
    for (var wrong : List.of(soft, OPEN.and(soft), OPEN.and(BoundaryCondition.zero(P)))) {
      assertWarns("essential-in-port", Duct.guide(SHORT, PORT, End.port(wrong, Duct.modes(4))));
    }
    GuideSolution right = Duct.between(SHORT).solve().launching(Map.of("1:P0", Complex.ONE));
    assertEquals(List.of(), right.warnings());
    assertEquals(List.of(), right.scattering().warnings());
    assertClose(Duct.phase(0, 2), right.scattering().get("2:P0", "1:P0"), 1e-5);
  }

  @Test
  void namesThatTheGuideLacks() {
    assertWarns("unknown-boundary", withWalls(Boundaries.everywhere(HARD).with("Left", OPEN)));
    assertEquals(
        List.of(), codes(withWalls(Boundaries.everywhere(HARD).with("wall", HARD)).solve()));
    Variable stranger = FirstOrderSystem.inDimension(2).scalar("q");
    assertWarns(
        "foreign-variable", withWalls(Boundaries.everywhere(BoundaryCondition.zero(stranger))));
    var filling = Coefficient.byRegion(Map.of("core", Coefficient.of(2)), Coefficient.ONE);
    assertWarns("unknown-region", Duct.between(SHORT, Segment.of(Duct.filled(filling), 1, 2)));
  }

  @Test
  void aPlaneOutsideTheGuideHasNoAmplitudes() {
    GuideSolution solution = Duct.between(SHORT).solve().launching(Map.of("1:P0", Complex.ONE));
    assertClose(Duct.phase(0, 2), solution.amplitudes(Duct.modes(1), 2 + 1e-12).get(0), 1e-4);
    for (double z : new double[] {-0.1, 2.1, Double.NaN}) {
      assertThrows(BadInputException.class, () -> solution.amplitudes(Duct.modes(1), z));
    }
  }

  @Test
  void wavesThatNoPortLaunches() {
    var driven = OPEN.driven(Duct.modes(1).forward());
    assertWarns("waves-without-port", withWalls(Boundaries.everywhere(HARD).with("left", driven)));
    assertWarns("waves-without-port", Duct.guide(SHORT, End.port(driven, Duct.modes(4)), PORT));
  }

  @Test
  void aFreeEndAndAResonantCavityAreSingular() {
    assertWarns("singular-problem", Duct.guide(SHORT, PORT, End.of(BoundaryCondition.FREE)));
    double quarter = Math.PI / 2 / Duct.OMEGA;
    assertWarns(
        "singular-problem",
        Duct.guide(Segment.of(EMPTY, quarter, 2), Duct.prescribed(1), Duct.WALL)
            .withNorm(TestNorm.graph(1e-2)));
    GuideSolution detuned =
        Duct.guide(Segment.of(EMPTY, 0.5, 2), Duct.prescribed(0), Duct.WALL).solve();
    assertEquals(List.of(), detuned.warnings());
    assertClose(new Complex(1 / Math.cos(2)), detuned.at(new Point(0.3, 0, 0.5)).scalar(P), 1e-4);
  }

  @Test
  void entriesThatACarrierLeavesUnresolvedAreMarked() {
    double length = 1000;
    Segment thick = Segment.of(EMPTY, length, 4).withCarrier(Duct.wavenumber(1).getReal());
    GuideSolution solution = Duct.between(thick).solve();
    ScatteringMatrix s = solution.scattering();
    for (int m = 0; m < 2; m++) {
      for (String[] way : new String[][] {{"2:P", "1:P"}, {"1:P", "2:P"}}) {
        double error = s.get(way[0] + m, way[1] + m).subtract(Duct.phase(m, length)).abs();
        assertEquals(error < 1e-4, s.isResolved(way[0] + m, way[1] + m));
      }
    }
    assertTrue(s.isResolved("2:P1", "1:P1") && s.isResolved("1:P1", "1:P1"));
    assertTrue(s.warnings().get(0).contains("enters as 1:P0, 2:P0, 2:P1:"), s.warnings().get(0));
    assertEquals(List.of(), solution.launching(Map.of("1:P1", Complex.ONE)).warnings());
    assertTrue(
        codes(solution.launching(Map.of("2:P1", Complex.ONE))).contains("unresolved-channel"));
  }
}
