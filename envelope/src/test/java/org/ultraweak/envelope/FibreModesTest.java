package org.ultraweak.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.section.Exterior;
import org.ultraweak.envelope.section.RoundProfile;
import org.ultraweak.envelope.section.SectionOrders;
import org.ultraweak.envelope.symmetry.Parity;

class FibreModesTest {
  private static final double OMEGA = 2 * Math.PI / 1.064;
  private static final ModeSearch GUIDED = OpenModes.search().withMore(0);
  private static final StepIndex EXACT = new StepIndex(9, 1.4512, 1.45);
  private static final Fibre FIBRE =
      Fibre.stepIndex(new double[] {9, 90}, new double[] {1.4512, 1.45});
  private static final OpenModes MODES = FIBRE.modes(OMEGA, GUIDED);

  private static List<String> names(OpenModes modes) {
    return modes.guided().stream().map(GuidedMode::name).toList();
  }

  private static void assertExact(StepIndex exact, OpenModes modes, double tolerance) {
    for (GuidedMode mode : modes.guided()) {
      assertEquals(exact.index(mode.name(), OMEGA), mode.index().getReal(), tolerance, mode.name());
    }
  }

  @Test
  void indicesAreTheRootsOfTheCharacteristicEquation() {
    assertEquals(
        Set.of("HE11a", "HE11b", "TE01", "TM01", "HE21a", "HE21b"), Set.copyOf(names(MODES)));
    assertEquals(
        List.of("LP01", "LP01", "LP11", "LP11", "LP11", "LP11"),
        MODES.guided().stream().map(mode -> mode.group().orElseThrow()).toList());
    assertExact(EXACT, MODES, 1e-9);
    assertEquals(List.of(), MODES.warnings());
  }

  @Test
  void theGroupIndexIsTheSlopeOfTheExactWavenumber() {
    for (GuidedMode mode : MODES.guided()) {
      double slope =
          (1.001 * EXACT.index(mode.name(), 1.001 * OMEGA)
                  - 0.999 * EXACT.index(mode.name(), 0.999 * OMEGA))
              / 0.002;
      assertEquals(slope, mode.groupIndex(), 1e-7, mode.name());
    }
  }

  @Test
  void unfoldedModesAreOrthonormalAndContinuousOnTheDisc() {
    Waves waves = MODES.modes().forward();
    Matrix rest = Matrices.scaled(new Complex(-1), Matrix.identity(waves.count()));
    Outline.integrate(
        Mesh.of(FIBRE.cells(OMEGA), 1),
        8,
        (point, weight) -> {
          Matrix f = waves.at(point);
          for (int c = 0; c < 2; c++) {
            Matrix flow = Matrices.product(Matrices.rows(f, 4 - c).adjoint(), Matrices.rows(f, c));
            rest.add(0, 0, new Complex(weight * (0.5 - c)), flow);
          }
        });
    Matrix centre = waves.at(new Point(0, 0, 0));
    Matrix jump =
        Matrices.sum(
            waves.at(new Point(-1e-6, -4, 0)), new Complex(-1), waves.at(new Point(1e-6, -4, 0)));
    for (int j = 0; j < waves.count(); j++) {
      assertEquals(0, rest.columnNorm(j), 1e-5);
      assertEquals(0, jump.columnNorm(j), 1e-3 * centre.real(0, 0));
    }
    assertTrue(centre.real(0, 0) > 0.05 && centre.real(1, 1) > 0.05);
  }

  /** Far from cut-off a parabolic core has the Gaussian mode of the harmonic oscillator. */
  @Test
  void aParabolicCoreHasAGaussianMode() {
    Fibre fibre = Fibre.gradedIndex(25, 50, 1.4512, 1.45, 2);
    double curvature = OMEGA * Math.sqrt(1.4512 * 1.4512 - 1.45 * 1.45) / 25;
    ModeSearch search = GUIDED.withTolerance(1e-8);
    GuidedMode mode = fibre.withCladding(1.4508).modes(OMEGA, search).guided().get(0);
    assertEquals(
        Math.sqrt(1.4512 * 1.4512 - 2 * curvature / (OMEGA * OMEGA)), mode.index().getReal(), 1e-7);
    assertEquals(1, mode.effectiveArea() * curvature / (2 * Math.PI), 2e-3);
  }

  @Test
  void aSlabMeetsItsTangentEquations() {
    OpenModes modes =
        Slab.stepIndex(new double[] {-8, -0.5, 0.5, 8}, new double[] {1.45, 1.6, 1.45})
            .modes(OMEGA, OpenModes.search());
    assertEquals(List.of("TE0", "TM0", "TE1", "TM1"), names(modes));
    assertEquals(4, modes.modes().propagating().length);
    for (int j = 0; j < 4; j++) {
      double n = modes.guided().get(j).index().getReal();
      double u = OMEGA * Math.sqrt(1.6 * 1.6 - n * n);
      double w =
          OMEGA * Math.sqrt(n * n - 1.45 * 1.45) * (j % 2 == 0 ? 1 : Math.pow(1.6 / 1.45, 2));
      assertEquals(j < 2 ? 0 : Math.PI, u - 2 * Math.atan(w / u), 1e-6);
    }
  }

  /** The value is a root of the TE equation of three rings, with a Hankel function outside. */
  private static void assertLeaks(Modes modes) {
    Mode mode = modes.list().get(modes.indexOf("TE01"));
    Complex exact = new Complex(1.44624539430, -3.501590e-05);
    assertEquals(0, mode.wavenumber().divide(OMEGA).subtract(exact).abs(), 1e-7);
    assertFalse(mode.propagating());
  }

  @Test
  void anAbsorberGivesTheLossOfALeakyMode() {
    RoundProfile rings =
        RoundProfile.of(
                new double[] {5, 8, 10}, OpenSection.constants(new double[] {1.45, 1.442, 1.45}))
            .with(Exterior.METAL.withAbsorber(4));
    Parity metal = new Parity(Parity.Wall.METAL, Parity.Wall.METAL);
    ModeSearch search = GUIDED.withTolerance(1e-7).withCladding(1.45).near(1.446, 2);
    assertLeaks(rings.modes(OMEGA, metal, OMEGA, SectionOrders.of(5, 2), search).modes());
  }

  @Test
  @Tag("slow")
  void aLeakyModeIsFoundAmongAllClasses() {
    Fibre fibre =
        Fibre.stepIndex(new double[] {5, 8, 10}, new double[] {1.45, 1.442, 1.45}).withAbsorber(4);
    assertLeaks(fibre.modes(OMEGA, OpenSearch.of(4).near(1.446).withTolerance(1e-7)).modes());
  }

  @Test
  void aThinCladdingIsWarnedOf() {
    Slab slab = Slab.stepIndex(new double[] {-9, -5, 5, 9}, new double[] {1.45, 1.4512, 1.45});
    assertTrue(slab.modes(OMEGA, GUIDED).warnings().get(0).contains("widen the cladding"));
  }

  @Test
  void badFibresAreRefused() {
    assertThrows(
        BadInputException.class,
        () -> Fibre.stepIndex(new double[] {9, 8}, new double[] {1.5, 1.4}));
    assertThrows(
        BadInputException.class, () -> Fibre.stepIndex(new double[] {9, 90}, new double[] {1.5}));
    assertThrows(BadInputException.class, () -> FIBRE.modes(1e6 * OMEGA));
    assertThrows(
        BadInputException.class,
        () -> Fibre.of(new double[] {1}, List.of(p -> new Complex(2 + p.x()))));
  }

  @Test
  @Tag("slow")
  void aHighContrastPartsTheVectorModes() {
    OpenModes modes = Fibre.stepIndex(new double[] {0.38, 8}, new double[] {2, 1}).modes(OMEGA);
    assertEquals(List.of("HE11a", "HE11b", "TE01"), names(modes).subList(0, 3));
    assertExact(new StepIndex(0.38, 2, 1), modes, 1e-8);
  }

  @Test
  @Tag("slow")
  void aWholeSectionGivesTheSameModesAsTheQuarters() {
    OpenModes modes = OpenSection.meshed(FIBRE.cells(OMEGA), FIBRE.index()).modes(OMEGA, GUIDED);
    assertEquals(names(MODES), names(modes));
    assertExact(EXACT, modes, 1e-9);
    Point point = new Point(-3, -5, 0);
    Matrix difference =
        Matrices.sum(
            modes.modes().forward().at(point), new Complex(-1), MODES.modes().forward().at(point));
    for (int j = 0; j < difference.columns(); j++) {
      assertEquals(0, difference.columnNorm(j), 1e-4);
    }
  }
}
