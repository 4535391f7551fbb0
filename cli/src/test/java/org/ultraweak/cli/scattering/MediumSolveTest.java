package org.ultraweak.cli.scattering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;

class MediumSolveTest {
  private static final String BALL =
      """
      problem = "medium"
      omega = 0.05
      [[medium.shape]]
      kind = "ball"
      radius = 1
      eps = 4
      [incident]
      direction = [0, 0, 1]
      polarisation = [2, 0, 0]
      [output]
      directions = [0, 3, 0]
      probes = [[0, 0, 0]]
      """;

  @TempDir Path folder;

  /** Rayleigh's ball has the polarisability 4π(ε − 1)/(ε + 2), which is 2π here. */
  @Test
  void smallBallGivesRayleighsFieldsOnAGridOfItsOwnChoice() throws IOException {
    JsonObject result = solve(BALL).json();
    double amplitude = 0.05 * 0.05 / 2;
    assertEquals(2 * amplitude, realEx(result, "far_field"), 0.03 * amplitude);
    assertEquals(-1, realEx(result, "probes"), 0.03);
    double area = 8 * Math.PI / 3 * amplitude * amplitude;
    JsonObject sections = result.getAsJsonArray("cross_sections").get(0).getAsJsonObject();
    assertEquals(area, sections.get("scattering").getAsDouble(), 0.03 * area);
    assertTrue(result.get("estimated_error").getAsDouble() < 0.01);
    assertEquals(0, result.getAsJsonArray("warnings").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method.iterations=2 | GMRES stalled on wave 1 at the relative residual",
        "omega=5 | The far field changed by",
        "output.probes=[[1, 0, 0]] | within two cells of a jump",
        "medium.radius=5 | less than two cells thick"
      })
  void doubtfulResultSaysWhy(String setting, String words) throws IOException {
    JsonObject result = solve(BALL, "method.grid=16", setting).json();
    assertTrue(result.get("warnings").toString().contains(words), result.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "medium.radius=0.9 | medium.radius | reaches outside",
        "method.grid=33 | method.grid | odd",
        "incident.polarisation=[1, 0, 1] | incident.polarisation | perpendicular",
        "incident.direction=[0, 0, 0] | incident.direction | cannot be",
        "sensors.radius=0.5 | sensors.radius | in the medium's ball",
        "omega=1e6 | omega | wavelengths wide"
      })
  void badInputNamesItsKey(String setting, String key, String words) throws IOException {
    solve(BALL, setting).assertRefused(key, words);
  }

  @Test
  void formulaThatReachesOutsideItsBallIsRefused() throws IOException {
    solve(BALL, "medium.radius=1", "medium.mu=1 + exp(-x^2 - y^2 - z^2)")
        .assertRefused("medium.radius", "outside its ball", "mu is not that of vacuum");
  }

  /** The default ζ is the conjugate transpose, which makes any ξ lossless. */
  @Test
  void defaultZetaAbsorbsNothingFromADipole() throws IOException {
    String text =
        BALL.replace("eps = 4", "xi = [[0, \"0.2 + 0.1*i\", 0], [0, 0, 0.3], [0, 0, \"0.1*i\"]]")
            .replace("direction = [0, 0, 1]", "dipole = [0, 1, 2]")
            .replace("polarisation", "moment");
    JsonObject result = solve(text, "omega=2", "method.grid=16").json();
    JsonObject powers = result.getAsJsonArray("dipole_powers").get(0).getAsJsonObject();
    double scattered = powers.get("scattering").getAsDouble();
    assertTrue(scattered > 0);
    assertEquals(0, powers.get("absorption").getAsDouble(), 1e-10 * scattered);
  }

  private static double realEx(JsonObject result, String key) {
    JsonObject entry = result.getAsJsonArray(key).get(0).getAsJsonObject();
    return entry.getAsJsonArray("E").get(0).getAsJsonArray().get(0).getAsDouble();
  }

  private Cli solve(String text, String... settings) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    List<Object> args = new ArrayList<>(List.of("solve", file, "--json"));
    args.addAll(List.of("--out", folder.resolve("out")));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return Cli.run(args.toArray());
  }
}
