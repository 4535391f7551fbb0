package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.Cli;

/** Powers, error estimates and warnings mean what their names say, whatever the ends and modes. */
class MisleadingResultsTest {
  /** P0 and P1 propagate. */
  private static final String DUCT =
      "physics = 'acoustic'\nomega = 4\nsection = { shape = 'interval', size = 1 }\n";

  @TempDir Path folder;

  private JsonObject run(String command, String text) throws IOException {
    return Cli.run(command, Files.writeString(folder.resolve("case.toml"), text), "--json").json();
  }

  private void assertPower(String text, double incident, double reflected, double transmitted)
      throws IOException {
    JsonObject power =
        run("solve", DUCT + "segment = [{ length = 1 }]\n" + text).getAsJsonObject("power");
    assertEquals(incident, power.get("incident").getAsDouble(), 1e-4);
    assertEquals(reflected, power.get("reflected").getAsDouble(), 1e-4);
    assertEquals(transmitted, power.get("transmitted").getAsDouble(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", p = 0", ", p = '0*x'", ", p = 1e-9", ", modes = { P0 = 0 }"})
  void nothingCrossesAnEndWhosePressureIsZero(String data) throws IOException {
    assertPower("inlet.modes.P0 = 1\noutlet = { kind = 'prescribed'" + data + " }", 1, 1, 0);
  }

  @Test
  void nothingCrossesSuchAnInletEither() throws IOException {
    assertPower("inlet = { kind = 'prescribed', p = 0 }\noutlet.modes.P0 = 2", 4, 0, 4);
  }

  @Test
  void whatAnImpedanceReflectsIsNotIncident() throws IOException {
    double admittance = Math.sqrt(16 - Math.PI * Math.PI) / 4;
    double returned = Math.pow((1 - admittance) / (1 + admittance), 2);
    assertPower(
        "inlet.modes = { P0 = 1, P1 = 1 }\noutlet.kind = 'impedance'", 2, returned, 2 - returned);
  }

  @Test
  void aPrescribedEndThatAloneDrivesHasItsWavesApart() throws IOException {
    // Before a hard wall p = 2a cos k(L − z), which is 1 at the inlet.
    double wave = Math.pow(0.5 / Math.cos(4), 2);
    assertPower("inlet.kind = 'prescribed'\noutlet.kind = 'wall'", wave, wave, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inlet.modes = { P0 = 30, P1 = 1 }",
        "inlet.modes = { P0 = 1, P1 = 0 }",
        "inlet.modes.P0 = 30\noutlet.modes.P1 = 1"
      })
  void aResolvedModeDoesNotHideAnUnresolvedOne(String launch) throws IOException {
    String coarse =
        DUCT.replace("1 }", "1, cells = 1 }")
            + "segment = [{ length = 3 }]\nmethod.order = [2, 6]\n";
    // The estimate covers the whole S-matrix, and so doubts it whatever is launched.
    JsonArray resolved = run("solve", coarse + "inlet.modes.P0 = 1").getAsJsonArray("diagnostics");
    assertEquals(1, resolved.size());
    assertEquals("large-error", resolved.get(0).getAsJsonObject().get("code").getAsString());
    JsonArray alone = run("solve", coarse + "inlet.modes.P1 = 1").getAsJsonArray("warnings");
    assertEquals(2, alone.size());
    String mixed = run("solve", coarse + launch).get("warnings").toString();
    assertTrue(mixed.contains(":P1 alone: " + alone.get(1).getAsString()), mixed);
  }

  @Test
  void theModesOfASectionThatGuidesNoneAreRefined() throws IOException {
    // One index between metal walls 10 apart: n_eff² = 1.5² − (mπ/10ω)².
    JsonObject result =
        run(
            "modes",
            "physics = 'maxwell'\nomega = 2\nsection = { shape = 'slab', edges = [-5, 0, 5], indices = [1.5, 1.5] }\noutput.modes = 7\nmethod.tolerance = 1e-10");
    JsonArray modes = result.getAsJsonArray("modes");
    JsonObject fourth = modes.get(3).getAsJsonObject();
    assertEquals(
        Math.sqrt(2.25 - Math.pow(Math.PI / 10, 2)),
        fourth.getAsJsonArray("n_eff").get(0).getAsDouble(),
        1e-10);
    double estimate = result.get("error_estimate").getAsDouble();
    assertTrue(estimate > 0 && estimate <= 1e-10, "" + estimate);
    assertFalse(fourth.has("rough"));
    assertTrue(modes.get(6).getAsJsonObject().has("rough"));
  }

  @Test
  void anErrorThatWasNotEstimatedIsLeftOut() throws IOException {
    assertFalse(
        run(
                "modes",
                "physics = 'maxwell'\nomega = 1\nsection = { shape = 'disc', radius = 1 }\noutput.modes = 0")
            .has("error_estimate"));
  }
}
