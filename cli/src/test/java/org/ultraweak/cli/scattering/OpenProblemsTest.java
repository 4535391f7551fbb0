package org.ultraweak.cli.scattering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;

class OpenProblemsTest {
  @TempDir Path out;

  private static Cli run(String command, String example, Object... more) {
    Path root = Path.of(Files.exists(Path.of("examples")) ? "." : "..");
    List<Object> args =
        new ArrayList<>(
            List.of(command, root.resolve("examples/cases/" + example + ".toml"), "--json"));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  private static double number(JsonObject result, String table, String key) {
    return result.getAsJsonObject(table).get(key).getAsDouble();
  }

  @Test
  void theBlazedGratingFavoursItsLittrowOrder() {
    JsonObject result =
        run("solve", "blazed-grating", "--set", "method.solver=galerkin", "--out", out).json();
    assertTrue(number(result, "efficiency", "-1") > 0.8);
    assertEquals(
        1, number(result, "power", "reflected") + number(result, "power", "absorbed"), 1e-6);
    assertEquals(0, result.getAsJsonArray("warnings").size());
    assertTrue(Files.exists(out.resolve("report.html")));
  }

  @Test
  void aLowOrderIsDoubted() {
    JsonObject result = run("solve", "blazed-grating", "--set", "method.order=2").json();
    assertTrue(result.get("warnings").toString().contains("method.order"));
  }

  @Test
  @Tag("slow")
  void thePostIsFoundFromSimulatedReadingsAndFromTheirFile() {
    JsonObject simulated =
        run("image", "plates-post", "--set", "method.order=3", "--out", out).json();
    JsonArray centre = simulated.getAsJsonArray("centre");
    assertEquals(
        0,
        Math.hypot(centre.get(0).getAsDouble() - 0.6, centre.get(1).getAsDouble() + 0.5),
        Math.PI / 8);
    JsonObject measured =
        run("image", "plates-post", "--set", "image.data=" + out.resolve("readings.csv")).json();
    for (int k = 0; k < 3; k++) {
      assertEquals(
          centre.get(k).getAsDouble(),
          measured.getAsJsonArray("centre").get(k).getAsDouble(),
          1e-6);
    }
  }

  @Test
  void aDipolesScatteredFieldHasNoTangentialPartOnAPlate() {
    JsonObject result =
        run("solve", "plates-post", "--set", "output.probes=[1,0,1]", "--set", "method.order=4")
            .json();
    JsonArray e = result.getAsJsonArray("probes").get(0).getAsJsonObject().getAsJsonArray("E");
    assertEquals(0, e.get(0).getAsJsonArray().get(0).getAsDouble(), 1e-12);
    assertTrue(Math.abs(e.get(2).getAsJsonArray().get(0).getAsDouble()) > 1e-3);
  }

  @Test
  void aLossyRodAbsorbs() {
    JsonObject result = run("solve", "periodic-rod", "--set", "obstacle.eps=2-0.5*i").json();
    assertTrue(number(result, "widths", "absorption") > 0.1);
    assertEquals(1, number(result, "series", "axial"));
  }

  @Test
  @Tag("slow")
  void theExamplesInSpaceRunWithoutDoubts() {
    JsonObject rod = run("solve", "periodic-rod").json();
    assertEquals(
        0, number(rod, "widths", "absorption"), 1e-2 * number(rod, "widths", "scattering"));
    assertEquals(0, rod.getAsJsonArray("warnings").size());
    assertEquals(0, run("solve", "plates-floating").json().getAsJsonArray("warnings").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve | blazed-grating | incident.phi_deg=90 | along the grooves
          solve | blazed-grating | incident.theta_deg=-90 | grazes
          solve | blazed-grating | incident.Hz=0 | no wave
          solve | blazed-grating | grating.impedance=-0.2 | amplifies
          solve | blazed-grating | grating.points=[[0,0],[2,1],[4,0]] | crosses itself
          solve | blazed-grating | wavelength=1e-7 | orders
          solve | plates-post | omega=2*pi | cut-off of plate mode m = 2
          image | plates-post | omega=pi | cut-off of plate mode m = 1
          solve | plates-post | plates.radius=0.2 | enclose
          solve | plates-post | incident.dipole=[0.6,-0.5,0.5] | in the obstacle
          solve | plates-post | output.probes=[0.6,-0.5,0.5] | inside the obstacle
          solve | plates-post | output.probes=[2,0,1.5] | between the plates
          solve | plates-post | obstacle.z=[0.5,2] | obstacle.z
          image | plates-post | sensors.radius=0.5 | surround
          image | plates-post | image.radius=9 | lies in the image
          solve | periodic-rod | incident.axial_wavenumber=omega | along the rod
          solve | periodic-rod | omega=3000 | wavelengths across
          """)
  void saysWhyItRefuses(String command, String example, String setting, String reason) {
    run(command, example, "--set", setting).assertRefused(reason);
  }
}
