package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Spectrum;

/** The error that a closed guide's modes report, against closed forms. */
class ModeErrorTest {
  private static void assertFits(Device device, double tolerance, double omega, double... cutOffs) {
    Spectrum found = device.modes(ModeSearch.standard().withMore(0).withTolerance(tolerance));
    assertEquals(cutOffs.length, found.modes().list().size());
    double error =
        IntStream.range(0, cutOffs.length)
            .mapToDouble(m ->
                Math.abs(
                    found.modes().list().get(m).wavenumber().getReal() / omega
                        - Math.sqrt(1 - Math.pow(cutOffs[m] / omega, 2))))
            .max()
            .orElseThrow();
    assertTrue(
        found.error() >= error / 2 && found.error() <= 30 * error,
        "the error is " + error + ", and its estimate " + found.error());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5, 1e-7})
  void itFitsTheZerosOfBesselFunctions(double tolerance) {
    double first = 1.8411837813406593;
    assertFits(
        Device.maxwell(2.7, CrossSection.disc(1)), tolerance, 2.7, first, first, 2.404825557695773);
    assertFits(Device.acoustic(2.2, CrossSection.disc(1)), tolerance, 2.2, 0, first, first);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5, 1e-7})
  void itFitsTheHalfWavesOfAMixedRectangle(double tolerance) {
    CrossSection section = CrossSection.rectangle(1, 0.3).withWall("left", CrossSection.Wall.SOFT);
    assertFits(Device.acoustic(6, section), tolerance, 6, Math.PI / 2, 3 * Math.PI / 2);
  }

  /** The first eigenvalue of the L-shaped membrane, whose mode is singular at the corner. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5, 1e-7})
  void itFitsAtASharpCorner(double tolerance) {
    Section cells = Sections.rectangle(2, 2, 2, 2).restricted(p -> p.x() < 1 || p.y() < 1);
    CrossSection section = CrossSection.meshed(cells).withWalls(CrossSection.Wall.SOFT);
    assertFits(Device.acoustic(3.6, section), tolerance, 3.6, Math.sqrt(9.6397238440219));
  }
}
