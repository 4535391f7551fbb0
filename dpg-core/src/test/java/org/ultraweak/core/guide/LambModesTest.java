package org.ultraweak.core.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.stability.Stability;

/** Computed ports of an elastic plate, against the Rayleigh–Lamb equations. */
class LambModesTest {
  /** Between the frequency at which S1 has no group velocity and its cut-off. */
  private static final Plate PLATE = new Plate(2.88);

  private static final ComputedPort PORT = PLATE.port();

  /** Each mode is a root, and each root that decays no faster than the last mode is one mode. */
  private static void assertAreTheRoots(Plate plate, List<Mode> modes) {
    List<Complex> left = new ArrayList<>(modes.stream().map(Mode::wavenumber).toList());
    for (Complex root : plate.roots(1e-3 - left.get(left.size() - 1).getImaginary())) {
      boolean complex = root.getReal() > 1e-8 && root.getImaginary() < -1e-8;
      for (int copy = 0; copy < (complex ? 2 : 1); copy++) {
        Complex mirrored = root.conjugate().negate();
        ToDoubleFunction<Complex> distance =
            k -> Math.min(k.subtract(root).abs(), k.subtract(mirrored).abs());
        Complex nearest = Collections.min(left, Comparator.comparingDouble(distance));
        assertEquals(0, distance.applyAsDouble(nearest), 1e-8, root.toString());
        left.remove(nearest);
      }
    }
    assertEquals(List.of(), left);
  }

  @Test
  void theModesAreTheRootsAndNoOthers() {
    assertAreTheRoots(PLATE, PORT.modes().list());
    assertAreTheRoots(PLATE, PORT.backward());
    assertEquals(5, PORT.modes().propagating().length);
    assertEquals(List.of(), PORT.spectrum().warnings());
  }

  /** At the low frequency the flexural wave is ten times slower than any plane wave. */
  @Test
  @Tag("slow")
  void soTheyAreInAThinPlateAndAThickOne() {
    for (Plate plate : List.of(new Plate(0.01), new Plate(9))) {
      assertAreTheRoots(plate, plate.port().modes().list());
    }
  }

  @Test
  void aBackwardWaveIsSortedByItsEnergy() {
    for (Mode mode : PORT.modes().list().subList(0, 5)) {
      Complex k = mode.wavenumber();
      boolean symmetric = PLATE.root(k, true).subtract(k).abs() < 1e-8;
      double change = new Plate(PLATE.omega() + 1e-4).root(k, symmetric).subtract(k).getReal();
      assertTrue(change > 0, "the group velocity of " + mode);
      assertEquals(mode.name().equals("M5"), k.getReal() < 0);
    }
  }

  @Test
  void aUniformPlatePassesEveryModeWithItsPhase() {
    var system = PLATE.system();
    Guide plate =
        Guide.of(
            Plate.section(7),
            Plate.free(system),
            Segment.of(system, 4, 8),
            PORT.inlet(),
            PORT.outlet(),
            1e-8);
    GuideSolution solution = plate.solve().launching(Map.of("1:M5", Complex.ONE));
    ComputedPortTest.assertTransparent(PORT, solution, 1e-6);
    assertEquals(1, solution.diagnosis().leaving(), 1e-6);
  }

  @Test
  void theWayTheEquationsAreStatedDoesNotMatter() {
    var system = PLATE.byComponents();
    ComputedPort port = ComputedPort.of(system, Plate.section(1), Plate.free(system));
    for (int m = 0; m < PORT.backward().size(); m++) {
      assertEquals(
          0,
          port.modes()
              .list()
              .get(m)
              .wavenumber()
              .subtract(PORT.modes().list().get(m).wavenumber())
              .abs(),
          1e-8);
    }
    Guide plate =
        Guide.of(
            Plate.section(7),
            Plate.free(system),
            Segment.of(system, 4, 8),
            port.inlet(),
            port.outlet(),
            1e-8);
    GuideSolution solution = plate.solve().launching(Map.of("1:M1", Complex.ONE));
    ComputedPortTest.assertTransparent(port, solution, 1e-6);
    solution.power(3).values().forEach(power -> assertEquals(1, power, 1e-5));
  }

  @Test
  void alphaFallsAsOneOverTheLength() {
    Plate plate = new Plate(1);
    var system = plate.system();
    ComputedPort port = plate.port();
    double[] alpha =
        IntStream.of(16, 64)
            .mapToDouble(length ->
                Stability.of(
                        Guide.of(
                            Mesh.of(Sections.interval(-1, 1), 6),
                            Plate.free(system),
                            Segment.of(system, length, length / 2),
                            port.inlet(),
                            port.outlet(),
                            1e-3))
                    .alpha())
            .toArray();
    assertEquals(-1, Math.log(alpha[1] / alpha[0]) / Math.log(4), 0.05);
  }

  @Test
  void anEnvelopeCarriesALambWaveAMillionThicknesses() {
    var system = PLATE.system();
    Complex k = PLATE.root(PORT.modes().list().get(1).wavenumber(), true);
    Segment run = Segment.of(system, 2e6, 4).withOrder(6).withCarrier(k.getReal());
    Guide plate =
        Guide.of(Plate.section(11), Plate.free(system), run, PORT.inlet(), PORT.outlet(), 1e-10);
    GuideSolution solution = plate.solve().launching(Map.of("1:M2", Complex.ONE));
    Complex expected = new Complex(0, -2e6 * k.getReal()).exp();
    assertEquals(0, solution.scattering().get("2:M2", "1:M2").subtract(expected).abs(), 1e-4);
    assertEquals(List.of(), solution.warnings());
  }

  /** The torsional mode of a round rod has the k of a shear wave, and the bar wave nearly E's. */
  @Test
  @Tag("slow")
  void aRodHasAFlexuralPairATorsionalAndALongitudinalMode() {
    var system = new Plate(0.5).system(3, Coefficient.ONE);
    ComputedPort port =
        ComputedPort.of(
            system,
            Mesh.of(Sections.rings(4, 0, 1), 1),
            Plate.free(system),
            ModeSearch.standard().withMore(2).withTolerance(1e-4));
    List<Mode> modes = port.inlet().propagating();
    assertEquals(4, modes.size());
    assertEquals(modes.get(0).wavenumber().getReal(), modes.get(1).wavenumber().getReal(), 1e-8);
    assertEquals(0.5, modes.get(2).wavenumber().getReal(), 1e-6);
    // Rayleigh's correction for the lateral inertia, with Young's modulus 2.6 and ν = 0.3.
    double bar = 0.5 / Math.sqrt(2.6);
    assertEquals(bar * (1 + Math.pow(0.3 * bar, 2) / 4), modes.get(3).wavenumber().getReal(), 5e-5);
  }
}
