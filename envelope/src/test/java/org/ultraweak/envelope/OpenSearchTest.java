package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;

/** Leaky and bent modes, their figures, and the estimate of their error. */
class OpenSearchTest {
  private static final double OMEGA = 2 * Math.PI / 1.55;

  private static final LayeredSlab WAFER =
      new LayeredSlab(
          new double[] {-1.1, -0.6, 0, 0.22, 1.5}, new double[] {3.476, 1.444, 3.476, 1.444});

  private static List<String> names(OpenModes modes) {
    return modes.refined().stream().map(GuidedMode::name).toList();
  }

  private static List<String> codes(OpenModes modes) {
    return modes.diagnostics().stream().map(Warning::code).toList();
  }

  private static void assertEstimated(LayeredSlab exact, OpenModes modes) {
    double error =
        modes.refined().stream()
            .mapToDouble(m -> exact.index(m.name(), OMEGA, m.index()).subtract(m.index()).abs())
            .max()
            .orElseThrow();
    assertTrue(
        modes.error() > error / 2 && modes.error() < 30 * error, modes.error() + " " + error);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
  void theEstimateFollowsTheTrueError(double tolerance) {
    for (LayeredSlab slab :
        List.of(
            new LayeredSlab(new double[] {-8, -0.11, 0.11, 8}, new double[] {1.444, 3.476, 1.444}),
            new LayeredSlab(new double[] {-150, -3, 3, 150}, new double[] {1.44, 1.45, 1.44}))) {
      OpenModes modes =
          slab.slab().modes(OMEGA, OpenModes.search().withMore(0).withTolerance(tolerance));
      assertEstimated(slab, modes);
      assertTrue(modes.error() <= tolerance);
    }
  }

  @Test
  void aFilmOnAWaferShowsItsModesAndTheirLeakage() {
    OpenModes modes = WAFER.slab().withAbsorber(1).modes(OMEGA);
    assertEquals(List.of("TE0", "TM0"), names(modes));
    assertEquals(List.of(), modes.warnings());
    assertEquals(List.of(), modes.guided());
    assertEstimated(WAFER, modes);
    for (GuidedMode mode : modes.refined()) {
      Complex exact = WAFER.index(mode.name(), OMEGA, mode.index());
      double decibels = -10 * Math.log10(Math.exp(2 * OMEGA * exact.getImaginary()));
      assertEquals(1, mode.loss() / decibels, 1e-4);
    }
  }

  @Test
  void aTargetPicksItsModeAndALeakWithoutAnAbsorberIsWarnedOf() {
    OpenModes near = WAFER.slab().withAbsorber(1).modes(OMEGA, OpenSearch.of(1).near(2.05));
    assertEquals(1, near.refined().getFirst().teFraction(), 1e-9);
    assertEstimated(WAFER, near);
    assertEquals(List.of("no-absorber"), codes(WAFER.slab().modes(OMEGA, OpenSearch.of(1))));
  }

  /** The value is from Bessel's equation of order ν = ωR n_eff, integrated from both sides. */
  @ParameterizedTest
  @ValueSource(doubles = {200, -200})
  void aBentSlabMeetsItsBesselEquation(double radius) {
    OpenModes modes =
        Slab.stepIndex(new double[] {-8, -1, 1, 8}, new double[] {1.45, 1.5, 1.45})
            .withAbsorber(3)
            .modes(OMEGA, OpenSearch.of(1).bent(radius));
    Complex index = modes.refined().getFirst().index();
    assertEquals(List.of("TE0"), names(modes));
    assertEquals(1.4832183624, index.getReal(), 1e-8);
    assertEquals(1, index.getImaginary() / -2.961129e-05, 1e-3);
  }

  @Test
  void aHalfSlabKeepsTheModesOfItsWall() {
    LayeredSlab whole =
        new LayeredSlab(new double[] {-20, -1, 1, 20}, new double[] {1.45, 1.5, 1.45});
    OpenModes modes =
        Slab.stepIndex(new double[] {0, 1, 20}, new double[] {1.5, 1.45})
            .withWall("left", OpenSection.Wall.MAGNETIC)
            .modes(OMEGA);
    Complex index = modes.guided().getFirst().index();
    assertEquals(whole.index("TE0", OMEGA, index).getReal(), index.getReal(), 1e-9);
  }

  @Test
  void dispersionIsTheCurvatureOfTheExactIndexWithItsMaterials() {
    DoubleFunction<LayeredSlab> slab =
        omega ->
            new LayeredSlab(
                new double[] {-12, -0.2, 0.2, 12},
                new double[] {1.444, 1.9 + 0.006 * omega * omega, 1.444});
    OpenModes modes = slab.apply(OMEGA).slab().modes(OMEGA);
    for (GuidedMode mode : modes.guided()) {
      DoubleUnaryOperator n =
          l ->
              slab.apply(2 * Math.PI / l)
                  .index(mode.name(), 2 * Math.PI / l, mode.index())
                  .getReal();
      double[] at = {n.applyAsDouble(1.549), n.applyAsDouble(1.55), n.applyAsDouble(1.551)};
      Dispersion found = modes.dispersion(omega -> slab.apply(omega).slab()).get(mode.name());
      assertEquals(at[1] - 1.55 * (at[2] - at[0]) / 2e-3, found.groupIndex(), 1e-6);
      // λ/c · d²n/dλ² in s/m², of which 1e-6 make a ps/(nm km).
      double parameter = -1.55e-6 / 299792458 * (at[0] - 2 * at[1] + at[2]) / 1e-18 * 1e6;
      assertEquals(1, found.parameter(1e-6) / parameter, 1e-3);
    }
  }

  /** Petermann's diameter is 2√2 a J₁(u) / (w J₀(u)) in scalar theory, which errs by about Δn/n. */
  @Test
  void theModeFieldDiameterIsPetermanns() {
    GuidedMode mode =
        Fibre.stepIndex(new double[] {4.1, 62.5}, new double[] {1.4492, 1.444})
            .modes(OMEGA, OpenSearch.of(1))
            .refined()
            .getFirst();
    double n = mode.index().getReal();
    double u = 4.1 * OMEGA * Math.sqrt(1.4492 * 1.4492 - n * n);
    double w = 4.1 * OMEGA * Math.sqrt(n * n - 1.444 * 1.444);
    double exact = 2 * Math.sqrt(2) * 4.1 * BesselJ.value(1, u) / (w * BesselJ.value(0, u));
    assertEquals(1, mode.modeFieldDiameter() / exact, 2 * (1.4492 - 1.444) / 1.444);
  }

  /** The value is a root of the TE equation of three rings, with a Hankel function outside. */
  @Test
  @Tag("slow")
  void theRingOfAMeshAbsorbs() {
    Coefficient index =
        Coefficient.byRegion(Map.of("ring 2", Coefficient.of(1.442)), Coefficient.of(1.45));
    OpenModes modes =
        OpenSection.meshed(Sections.wedge(Math.PI / 2, 2, 0, 5, 8, 10, 14), index)
            .withAbsorber("ring 4")
            .modes(2 * Math.PI / 1.064, OpenSearch.of(2).withTolerance(1e-8));
    Complex found = modes.refined().get(names(modes).indexOf("TE01")).index();
    assertEquals(0, found.subtract(new Complex(1.44624539430, -3.501590e-05)).abs(), 2e-8);
    assertFalse(modes.modes().list().getFirst().propagating());
  }

  @Test
  void badSearchesAreRefused() {
    assertThrows(BadInputException.class, () -> OpenSearch.of(0));
    assertThrows(BadInputException.class, () -> OpenSearch.of(1).near(-1));
    assertThrows(BadInputException.class, () -> OpenSearch.of(1).bent(0));
    assertThrows(
        BadInputException.class, () -> WAFER.slab().modes(OMEGA, OpenSearch.of(1).bent(1)));
    assertThrows(
        BadInputException.class, () -> WAFER.slab().withWall("top", OpenSection.Wall.METAL));
    OpenSection disc = OpenSection.meshed(Sections.rings(4, 0, 1, 2, 3), Coefficient.ONE);
    assertThrows(BadInputException.class, () -> disc.withAbsorber("ring 2"));
    assertThrows(BadInputException.class, () -> disc.withAbsorber(1));
  }
}
