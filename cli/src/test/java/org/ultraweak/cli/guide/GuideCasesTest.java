package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.Cli;

/** The keys of a guide, each against a closed form, with the discretisation left to the program. */
class GuideCasesTest {
  private static final String METAL =
      "physics = 'maxwell'\nomega = 4\nsection = { shape = 'rectangle', size = [1, 0.4] }\n";
  private static final String DUCT =
      "physics = 'acoustic'\nomega = 2\nsection = { shape = 'interval', size = 1 }\n";
  private static final double K = Math.sqrt(16 - Math.PI * Math.PI);

  @TempDir Path folder;

  private Cli run(String command, String text) {
    try {
      return Cli.run(command, Files.writeString(folder.resolve("case.toml"), text), "--json");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonObject solve(String text) {
    JsonObject result = run("solve", text).json();
    assertEquals(new JsonArray(), result.get("warnings"));
    return result;
  }

  private static Complex s(JsonObject result, String key) {
    JsonArray pair = result.getAsJsonObject("s").getAsJsonArray(key);
    return new Complex(pair.get(0).getAsDouble(), pair.get(1).getAsDouble());
  }

  private static Complex delay(double phase) {
    return new Complex(0, -phase).exp();
  }

  private static void assertNear(Complex expected, Complex actual, double tolerance) {
    assertEquals(0, expected.subtract(actual).abs(), tolerance, expected + " but " + actual);
  }

  @Test
  void aLossyPlugMatchesItsTransmissionLine() {
    JsonObject result =
        solve(
            METAL
                + "segment = [{length = 0.3}, {length = 0.7, eps = '2 - 0.4*i'}, {length = 0.2}]");
    Complex k = new Complex(2, -0.4).multiply(16).subtract(Math.PI * Math.PI).sqrt();
    Complex r = new Complex(K).subtract(k).divide(k.add(K));
    Complex pass = k.multiply(new Complex(0, -0.7)).exp();
    Complex bounce = Complex.ONE.subtract(r.multiply(pass).pow(2));
    assertNear(
        r.multiply(Complex.ONE.subtract(pass.pow(2))).divide(bounce).multiply(delay(0.6 * K)),
        s(result, "1:TE10,1:TE10"),
        2e-5);
    assertNear(
        pass.multiply(Complex.ONE.subtract(r.pow(2))).divide(bounce).multiply(delay(0.5 * K)),
        s(result, "2:TE10,1:TE10"),
        2e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"port", "impedance", "pml"})
  void everyOpenOutletPassesTheWave(String kind) {
    JsonObject result = solve(METAL + "segment = [{length = 3}]\noutlet.kind = '" + kind + "'");
    assertNear(delay(3 * K), s(result, "2:TE10,1:TE10"), 1e-4);
    assertNear(Complex.ZERO, s(result, "1:TE10,1:TE10"), 1e-4);
    assertEquals(0, result.get("relative_error").getAsDouble(), 3e-3);
  }

  @Test
  void anEnvelopeGivesPhysicalPhasesFromFewLayers() {
    JsonObject result = solve(METAL + "segment = [{length = 1e5}]\nmethod.envelope = 'auto'");
    assertNear(delay(1e5 * K), s(result, "2:TE10,1:TE10"), 1e-3);
    assertTrue(result.get("layers").getAsInt() < 5);
    assertFalse(result.getAsJsonObject("s").has("1:TE10,2:TE10"));
  }

  @Test
  void anEnvelopeFollowsAWaveThatEntersByTheOutlet() {
    JsonObject result =
        solve(
            METAL
                + "segment = [{length = 1e3}]\noutlet.modes = { TE10 = 1 }\nmethod.envelope = 'auto'");
    assertNear(delay(1e3 * K), s(result, "1:TE10,2:TE10"), 1e-3);
    assertFalse(result.getAsJsonObject("s").has("2:TE10,1:TE10"));
  }

  @Test
  void anEnvelopeKeepsTheReflectionOfAPlug() {
    String plug = METAL + "segment = [{length = 9}, {length = 0.7, eps = 2}, {length = 1}]\n";
    assertNear(
        s(solve(plug), "1:TE10,1:TE10"),
        s(solve(plug + "method.envelope = 'auto'"), "1:TE10,1:TE10"),
        1e-4);
  }

  @Test
  void anEnvelopeThatTheLayersCannotFollowIsReported() {
    JsonObject result =
        run(
                "solve",
                METAL
                    + "segment = [{length = 1e3, layers = 4}]\nmethod = { envelope = 2.4, order = [5, 1, 4] }")
            .json();
    assertTrue(result.get("warnings").toString().contains("do not resolve the envelope"));
  }

  @Test
  void aQuarterWaveStackReflectsAsItsTransferMatrixSays() {
    double k = Math.sqrt(16.16 - Math.PI * Math.PI);
    JsonObject result =
        solve(
            METAL
                + "segment = [{length = 1}, {repeat = 10, parts = [{repeat = 5, parts = [{length = "
                + Math.PI / 2 / k
                + ", eps = 1.01}, {length = "
                + Math.PI / 2 / K
                + "}]}]}]");
    assertEquals(Math.tanh(50 * Math.log(k / K)), s(result, "1:TE10,1:TE10").abs(), 1e-4);
  }

  @Test
  void aSymmetryWallHalvesTheGuide() {
    JsonObject result =
        run(
                "modes",
                "physics = 'maxwell'\nomega = 4\nsection = { shape = 'rectangle', size = [0.5, 0.4], walls = { right = 'symmetry' } }")
            .json();
    JsonObject mode = result.getAsJsonArray("modes").get(0).getAsJsonObject();
    assertEquals(K / 4, mode.getAsJsonArray("n_eff").get(0).getAsDouble(), 1e-7);
  }

  @Test
  void aSourceBetweenTwoAbsorbersRadiatesAsItsIntegralSays() {
    JsonObject result =
        solve(
            DUCT
                + "segment = [{length = 1}]\nsource.f = 'z'\ninlet.kind = 'pml'\noutlet.kind = 'pml'");
    // Each way p = ½ ∫ z e^{±2iz} dz, and the power is ½|p|².
    double power = new Complex(1, -2).multiply(delay(-2)).subtract(1).divide(8).pow(2).abs() / 2;
    assertEquals(power, result.getAsJsonObject("power").get("transmitted").getAsDouble(), 1e-5);
    assertEquals(power, result.getAsJsonObject("power").get("reflected").getAsDouble(), 1e-5);
  }

  @Test
  void aToleranceIsMetAtAStep() {
    String step = DUCT + "segment = [{length = 0.5, opening = { x = [0, 0.4] }}, {length = 0.5}]\n";
    JsonObject coarse = solve(step + "method = { order = 2, tolerance = 1e-4 }");
    JsonObject fine = solve(step + "method.tolerance = 1e-7");
    assertNear(s(fine, "1:P0,1:P0"), s(coarse, "1:P0,1:P0"), 1e-4);
    assertTrue(coarse.get("error_estimate").getAsDouble() <= 1e-4);
  }

  @Test
  void aBudgetStopsRefinementWithAWarning() {
    String step = DUCT + "segment = [{length = 0.5, opening = { x = [0, 0.4] }}, {length = 0.5}]\n";
    JsonObject result = run("solve", step + "method = { tolerance = 1e-9, budget = 10 }").json();
    assertTrue(result.get("warnings").toString().contains("method.budget"));
  }

  @Test
  void aSectionTooLargeForTheMachineIsRefusedBeforeItsModesAreSought() throws IOException {
    StringBuilder nodes = new StringBuilder();
    StringBuilder cells = new StringBuilder();
    for (int k = 0; k < 100 * 100; k++) {
      nodes.append(k + 1).append(" ").append(k % 100).append(" ").append(k / 100).append(" 0\n");
      if (k % 100 < 99 && k / 100 < 99) {
        cells.append("%d 3 0 %d %d %d %d\n".formatted(k + 1, k + 1, k + 2, k + 102, k + 101));
      }
    }
    Files.writeString(
        folder.resolve("grid.msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n10000\n"
            + nodes
            + "$EndNodes\n$Elements\n9801\n"
            + cells
            + "$EndElements\n");
    run(
            "solve",
            "physics = 'maxwell'\nomega = 0.04\nsection.mesh = 'grid.msh'\nsegment = [{length = 1}]")
        .assertRefused("section.mesh", "memory");
  }

  @Test
  void anOpeningThatIsWrittenTwiceMakesNoStep() {
    String part = "{length = 1, opening = { x = [0, 0.4] }}";
    JsonObject result = solve(DUCT + "segment = [" + part + ", " + part + "]");
    assertEquals(0, result.get("relative_error").getAsDouble(), 3e-3);
    assertEquals(2, result.get("layers").getAsInt());
  }

  @Test
  void aShortGradedSegmentLeavesALongPlainOneCheap() {
    JsonObject result =
        solve(
            DUCT
                + "segment = [{length = 1, a = '1 + z/9'}, {length = 1e7}]\noutlet.kind = 'impedance'");
    // A plane wave does not feel a, which acts across the duct.
    assertEquals(1, s(result, "2:P0,1:P0").abs(), 1e-2);
  }

  @Test
  void aTaperSettlesAsItsLayersGrow() {
    String taper = DUCT + "segment = [{length = 2, taper = 0.5, layers = %d}]\nmethod.order = 4";
    assertNear(
        s(solve(taper.formatted(16)), "2:P0,1:P0"),
        s(solve(taper.formatted(60)), "2:P0,1:P0"),
        1e-3);
  }

  @Test
  void pollutionIsReportedWithoutTheKnownSolution() {
    String guide =
        DUCT
            + "segment = [{wavelengths = 300, layers_per_wavelength = 2}]\nmethod = { order = 5, beta2 = %s }";
    assertFalse(run("solve", guide.formatted("1")).json().getAsJsonArray("warnings").isEmpty());
    assertEquals(0, solve(guide.formatted("'auto'")).get("relative_error").getAsDouble(), 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          segment = [{length = 1}]; inlet.modes = { TE20 = 1 } | cut-off is at omega = 6.28319
          segment = [{length = 1}]; inlet.modes = { TM10 = 1 } | the modes are TE10, TE20
          segment = [{length = 1}, {length = 1, opening = { x = [0.5, 1.2] }}] | opening of segment 2 reaches outside
          segment = [{length = 1, fill = [{ x = [0, 0.5] }]}] | no material
          segment = [{length = 1, bend = 0.4}] | radius above
          segment = [{length = 1, bend = 4, taper = 2}] | one shape
          segment = [{repeat = 2, parts = [{length = 1, taper = 2}]}] | taper back
          segment = [{length = 1e13}] | 2^40 layers
          segment = [{length = 1e300, layers = 2}] | length: this is over 1e14 wavelengths
          segment = [{length = 1e300}]; method.envelope = 'auto' | length: this is over 1e14 wavelengths
          segment = [{wavelengths = 1e308, layers = 2}] | wavelengths: this is over 1e14 wavelengths
          segment = [{length = 1, a = 2}] | not used
          segment = [{length = 1}]; method.order = 99 | from 1 to 16
          segment = [{length = 1, eps = '1/(z - z)'}] | no finite value
          inlet.kind = 'wall' | [[segment]]
          """)
  void mistakesAreNamed(String keys, String message) {
    run("solve", METAL + keys.replace(';', '\n')).assertRefused(message);
  }
}
