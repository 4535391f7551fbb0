package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.guide.Duct.EMPTY;
import static org.ultraweak.core.guide.Duct.PORT;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.solve.Solver;

/** Polluted solutions get a warning, and good ones get none. */
class DiagnosisTest {
  private static final Map<String, Complex> P1 = Map.of("1:P1", Complex.ONE);

  /** About two layers per wavelength, at order 4 along z. */
  private static Guide coarse(long layers, double beta2, End inlet, End outlet) {
    return Duct.guide(Segment.of(EMPTY, 1.2 * layers, layers).withOrder(4), inlet, outlet)
        .withNorm(TestNorm.graph(beta2));
  }

  private static Segment lossy(double tangent, long layers) {
    return Segment.of(Duct.filled(Coefficient.of(new Complex(1, -tangent))), layers / 2.0, layers);
  }

  private static void assertTrusted(GuideSolution solution) {
    assertEquals(List.of(), solution.diagnosis().warnings(), solution.diagnosis().toString());
  }

  @ParameterizedTest
  @ValueSource(longs = {200, 2000, 200_000, 200_000_000})
  void aFadingWaveIsDoubtedEvenOnceNoPowerFlows(long layers) {
    GuideSolution solution = coarse(layers, 1, Duct.prescribed(1), Duct.matched(1)).solve();
    assertTrue(solution.relativeError(Duct.P, Duct.wave(1)) > 0.02);
    assertEquals(1, solution.diagnosis().warnings().size(), solution.diagnosis().toString());
    Guide open = coarse(layers, 1, PORT, PORT);
    assertEquals(1, open.solve().launching(P1).diagnosis().warnings().size());
    assertEquals(1, open.solvePorts(Solver.standard()).launching(P1).diagnosis().warnings().size());
  }

  @Test
  void driftEstimatesTheErrorThatNoSmallBetaCures() {
    GuideSolution solution = coarse(200, 1e-12, PORT, PORT).solve().launching(P1);
    Complex exact = Duct.wavenumber(1).multiply(new Complex(0, -240)).exp();
    double error = solution.scattering().get("2:P1", "1:P1").subtract(exact).abs();
    assertEquals(0, Math.log(solution.diagnosis().drift() / error), Math.log(3));
    GuideSolution faded = coarse(20_000, 1e-14, Duct.prescribed(1), Duct.matched(1)).solve();
    assertTrue(faded.relativeError(Duct.P, Duct.wave(1)) > 0.5);
    assertTrue(
        faded.diagnosis().warnings().toString().contains("over this length"),
        "" + faded.diagnosis());
  }

  @Test
  void pollutionIsToldFromWeakAbsorption() {
    Guide guide = Duct.between(lossy(1e-5, 20_000).withOrder(3)).withNorm(TestNorm.graph(1));
    assertEquals(1, guide.solve().launching(P1).diagnosis().warnings().size());
  }

  @ParameterizedTest
  @ValueSource(longs = {200, 2000, 200_000})
  void anAbsorberAtTheEndDoesNotHideAFadingWave(long layers) {
    Guide guide = coarse(layers, 1, PORT, Duct.WALL);
    guide = guide.withRun(Run.of(guide.run(), lossy(0.5, 8)));
    assertEquals(1, guide.solve().launching(P1).diagnosis().warnings().size());
  }

  @Test
  void aPortThatIsFedFromTheOutletIsDoubtedToo() {
    GuideSolution solution = coarse(200_000, 1, PORT, PORT).solve();
    assertEquals(1, solution.launching(Map.of("2:P1", Complex.ONE)).diagnosis().warnings().size());
  }

  @Test
  void aSourceDeepInAnAbsorberIsTrusted() {
    Segment source =
        Segment.of(Duct.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ZERO), 0.5, 1);
    assertTrusted(Duct.between(lossy(0.1, 70_001), source, lossy(0.1, 90_000)).solve());
  }

  @Test
  void aWaveThatIsAbsorbedNearTheOutletIsTrusted() {
    Guide guide = Duct.between(lossy(0.1, 2_000_000), Segment.of(EMPTY, 1, 2));
    assertTrusted(guide.solve().launching(Map.of("2:P1", Complex.ONE)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 200, 200_000})
  void aLosslessGuideIsTrusted(long layers) {
    Guide guide = Duct.between(Segment.of(EMPTY, layers / 2.0, layers));
    GuideSolution solution = guide.solve().launching(P1);
    assertTrusted(solution);
    assertTrusted(guide.solvePorts(Solver.standard()).launching(P1));
    assertEquals(1, solution.diagnosis().entering(), 1e-3);
    assertEquals(1, solution.diagnosis().leaving(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 8", "0.1, 1000", "0.1, 2000000", "1e-3, 2000000", "1e-5, 100000"})
  void aLossyGuideIsTrusted(double tangent, long layers) {
    Guide guide =
        Duct.between(Segment.of(EMPTY, 1, 2), lossy(tangent, layers), Segment.of(EMPTY, 1, 2));
    assertTrusted(guide.solve().launching(P1));
    assertTrusted(guide.solvePorts(Solver.standard()).launching(P1));
    assertTrusted(Duct.guide(lossy(tangent, layers), Duct.prescribed(1), Duct.matched(1)).solve());
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 10_000})
  void aSourceIsTrustedAndItsPowerLeaves(long layers) {
    Segment source =
        Segment.of(Duct.system(Coefficient.ONE, Coefficient.ONE, Coefficient.ZERO), 0.5, 1);
    Segment empty = Segment.of(EMPTY, layers / 2.0, layers);
    GuideSolution solution = Duct.between(empty, source, empty).solve();
    assertTrusted(solution);
    // Each way the pressure is sin(ωd/2)/ω for a source of thickness d.
    double power = Math.pow(Math.sin(Duct.OMEGA / 4) / Duct.OMEGA, 2) / 2;
    assertEquals(power, solution.diagnosis().leaving(), 1e-4 * power);
    assertEquals(-power, solution.diagnosis().entering(), 1e-4 * power);
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 10_000})
  void totalReflectionIsTrusted(long layers) {
    Segment empty = Segment.of(EMPTY, layers / 2.0, layers);
    assertTrusted(Duct.guide(empty, PORT, Duct.WALL).solve().launching(P1));
    assertTrusted(Duct.guide(empty, Duct.prescribed(1), Duct.WALL).solve());
    Segment belowCutOff = Segment.of(Duct.filled(Coefficient.of(0.3)), layers / 2.0, layers);
    assertTrusted(Duct.between(Segment.of(EMPTY, 1, 2), belowCutOff, empty).solve().launching(P1));
  }
}
