package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.cli.Cli;

/** The devices in examples/cases do what their comments say. */
class DeviceExamplesTest {
  private static final Path CASES =
      Path.of(Files.exists(Path.of("docs")) ? "." : "..", "examples", "cases");

  /** S11 and S21 of a lossless two-port, whose power must balance. */
  private static Complex[] solve(String name, String mode, String... settings) {
    List<Object> words = new ArrayList<>(List.of("solve", CASES.resolve(name + ".toml"), "--json"));
    Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
    JsonObject result = Cli.run(words.toArray()).json();
    assertEquals("[]", result.get("warnings").toString());
    Complex[] s =
        Stream.of("1:", "2:")
            .map(end -> result.getAsJsonObject("s").getAsJsonArray(end + mode + ",1:" + mode))
            .map(pair -> new Complex(pair.get(0).getAsDouble(), pair.get(1).getAsDouble()))
            .toArray(Complex[]::new);
    assertEquals(1, Math.hypot(s[0].abs(), s[1].abs()), 1e-3);
    return s;
  }

  /** Of TE10, per millimetre. */
  private static double wavenumber(double gigahertz, double eps, double width) {
    return Math.PI * Math.sqrt(eps * Math.pow(2 * gigahertz / 299.792458, 2) - 1 / (width * width));
  }

  @Test
  void theFilterIsMatchedAtTenGigahertzAndReflectsAtNine() {
    assertEquals(0, solve("iris-filter", "TE10")[0].abs(), 0.02);
    assertEquals(0, solve("iris-filter", "TE10", "frequency=9GHz")[1].abs(), 0.2);
  }

  @Test
  @Tag("slow")
  void theStripsMatchTheMethodOfMoments() {
    // With four Chebyshev currents on each strip, which are singular at its edges.
    Complex s21 = solve("strip-filter", "TE10")[1];
    assertEquals(0, s21.subtract(new Complex(0.54236, 0.83624)).abs(), 1e-3);
  }

  @Test
  @Tag("slow")
  void theCoaxialFilterMatchesModeMatching() {
    // Mode matching has perfect walls, and copper takes 0.2% of the power.
    Complex s21 = solve("coaxial-low-pass", "TEM", "section.conductivity=1e14")[1];
    assertEquals(0, s21.subtract(new Complex(-0.91193, -0.36955)).abs(), 1e-3);
  }

  @Test
  void theMirrorReflectsAsItsTransferMatrixSays() {
    double contrast = Math.log(wavenumber(10, 1.2, 22.86) / wavenumber(10, 1, 22.86));
    assertEquals(Math.tanh(8 * contrast), solve("bragg-mirror", "TE10")[0].abs(), 1e-4);
    assertEquals(1, solve("bragg-mirror", "TE10", "N=1000000")[0].abs(), 1e-4);
  }

  @Test
  void theTaperReflectsLittleAndHasTheAdiabaticPhase() {
    double phase = 15 * (wavenumber(11, 1, 22.86) + wavenumber(11, 1, 15.8));
    for (int k = 0; k < 60; k++) {
      phase += wavenumber(11, 1, 22.86 - 7.06 * (1 - Math.cos(Math.PI * (k + 0.5) / 60)) / 2);
    }
    Complex[] s = solve("taper", "TE10");
    assertEquals(0, s[0].abs(), 0.03);
    assertEquals(0, s[1].subtract(new Complex(0, -phase).exp()).abs(), 0.06);
  }

  @Test
  void theBendActsNearlyAsItsCentreLine() {
    Complex[] s = solve("h-plane-bend", "TE10");
    double phase = wavenumber(10, 1, 22.86) * (60 + 12.5 * Math.PI);
    assertEquals(0, s[0].abs(), 0.01);
    assertEquals(0, s[1].subtract(new Complex(0, -phase).exp()).abs(), 0.06);
  }

  @Test
  void theChamberAgreesWithModeMatching() {
    // S21 from 400 modes in the pipes and 1200 in the chamber, at a quarter and half a wavelength.
    Complex least = solve("expansion-chamber", "P0")[1];
    assertEquals(0, least.subtract(new Complex(-0.595063, 0.063011)).abs(), 2e-6);
    Complex most = solve("expansion-chamber", "P0", "frequency=572Hz")[1];
    assertEquals(0, most.subtract(new Complex(0.983416, -0.131321)).abs(), 2e-6);
  }
}
