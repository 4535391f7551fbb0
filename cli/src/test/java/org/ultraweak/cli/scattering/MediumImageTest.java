package org.ultraweak.cli.scattering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.Cli;

class MediumImageTest {
  private static final String TWO_WAVES =
      """
      problem = "medium"
      omega = 6
      incident = [{ direction = [0, 0, 1], polarisation = [1, "i", 0] },
                  { dipole = [3, 0, 0], moment = [0, 0, 30] }]
      medium.shape = [{ kind = "box", centre = [0.1, -0.2, 0], size = 0.3, eps = 1.5 }]
      method.grid = 20
      sensors.count = 200
      image = { size = 1.5, points = 16 }
      """;

  /** Maven runs in the module, an IDE often in the root. */
  private static final Path THREE_BALLS =
      Path.of(Files.exists(Path.of("examples")) ? "." : "..", "examples/cases/three-balls.toml");

  @TempDir Path folder;

  @Test
  void threeBallsAreFoundAtThirtyPerCentNoise() {
    Path file = THREE_BALLS;
    JsonObject result = run("image", file, "method.grid=96", "image.noise=0.3").json();
    for (Vector3D centre :
        List.of(new Vector3D(0.2, 0, 0), new Vector3D(-0.4, 0, 0), new Vector3D(0.6, -0.7, 0))) {
      double miss =
          peaks(result).stream().limit(5).mapToDouble(centre::distance).min().orElseThrow();
      assertEquals(0, miss, Math.PI / 20);
    }
    assertTrue(Files.exists(folder.resolve("image/indicator.vtu")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensors.count=200", "sensors.radius=4"})
  void fileFromSolveGivesTheSimulatedImage(String sensors) throws IOException {
    JsonObject simulated = run("image", caseFile(), sensors).json();
    run("solve", caseFile(), sensors).json();
    JsonObject measured =
        image(Files.readAllBytes(folder.resolve("solve/measurements.csv"))).json();
    assertEquals(2, measured.get("waves").getAsInt());
    assertEquals(simulated.get("peaks"), measured.get("peaks"));
    assertEquals(0, peaks(measured).get(0).distance(new Vector3D(0.1, -0.2, 0)), 0.05);
  }

  @Test
  void spreadsheetsFileGivesTheCleanResult() throws IOException {
    List<String> clean = cleanRows();
    StringBuilder saved = new StringBuilder("Bench 2, Tuesday;;\r\n;;\r\n");
    for (String row : clean) {
      List<String> cells = Arrays.asList(row.toUpperCase(Locale.ROOT).split(","));
      Collections.reverse(cells);
      saved.append(String.join(";", cells).replace('.', ',')).append("\r\n;;;;;;;;;\r\n");
    }
    assertEquals(
        image(String.join("\n", clean).getBytes(StandardCharsets.UTF_8)).json().get("peaks"),
        image(saved.toString().getBytes(StandardCharsets.UTF_16)).json().get("peaks"));
  }

  @Test
  void missingValueIsNamedByRowAndColumn() throws IOException {
    String header = "dx,dy,dz,Ex_re,Ex_im,Ey_re,Ey_im,Ez_re,Ez_im\n0,0,1,1,0,0,0,0,0\n";
    image((header + "0,1,0,1,0,,0,0,0\n").getBytes(StandardCharsets.UTF_8))
        .assertRefused("row 3", "column Ey_re", "missing");
    image((header + "0,0,0,1,0,0,0,0,0\n").getBytes(StandardCharsets.UTF_8))
        .assertRefused("row 3", "(0, 0, 0)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensors.count=10 | false peaks",
        "image.points=4 | quarter wavelength apart",
        "image.centre=[1, 0, 0] | image's border"
      })
  void doubtfulImageSaysWhy(String setting, String words) throws IOException {
    JsonObject result = run("image", caseFile(), setting).json();
    assertTrue(result.get("warnings").toString().contains(words), result.toString());
  }

  private List<String> cleanRows() throws IOException {
    run("solve", caseFile()).json();
    return Files.readAllLines(folder.resolve("solve/measurements.csv"));
  }

  private Cli image(byte[] data) throws IOException {
    Files.write(folder.resolve("data.csv"), data);
    String text =
        "problem = 'medium'\nomega = 6\nimage = {data = 'data.csv', size = 1.5, points = 16}";
    return run("image", Files.writeString(folder.resolve("measured.toml"), text));
  }

  private Path caseFile() throws IOException {
    return Files.writeString(folder.resolve("case.toml"), TWO_WAVES);
  }

  private Cli run(String command, Path file, String... settings) {
    List<Object> args = new ArrayList<>(List.of(command, file, "--json"));
    args.addAll(List.of("--out", folder.resolve(command)));
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return Cli.run(args.toArray());
  }

  private static List<Vector3D> peaks(JsonObject result) {
    return result.getAsJsonArray("peaks").asList().stream()
        .map(peak -> peak.getAsJsonObject().getAsJsonArray("position").asList())
        .map(xyz -> new Vector3D(xyz.stream().mapToDouble(JsonElement::getAsDouble).toArray()))
        .toList();
  }
}
