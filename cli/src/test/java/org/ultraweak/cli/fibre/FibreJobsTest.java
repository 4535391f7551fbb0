package org.ultraweak.cli.fibre;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.Cli;
import org.ultraweak.io.text.CsvTable;

class FibreJobsTest {
  private static final Path EXAMPLES =
      Path.of(Files.exists(Path.of("examples")) ? "." : "..", "examples/cases");

  private static final String SLAB =
      """
      physics = "maxwell"
      wavelength = 1.064
      [section]
      shape = "slab"
      edges = [-50, -5, 5, 50]
      indices = [1.45, 1.4512, 1.45]
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("case.toml"), text);
  }

  @Test
  void lossInEveryLayerFadesAModeAtThePlaneWavesRate() throws IOException {
    Path file =
        write(
            SLAB
                + """
                [[segment]]
                length = 1e4
                [[segment]]
                repeat = 5
                parts = [{ length = 2e3, indices = ["1.45 - 1e-5*i", "1.4512 - 1e-5*i", "1.45 - 1e-5*i"] }]
                [output]
                planes = 5
                """);
    JsonObject result = Cli.run("solve", file, "--json", "--out", folder.resolve("out")).json();
    double rate = 2 * 2 * Math.PI / 1.064 * 1e-5;
    assertEquals(
        Math.exp(-rate * 1e4),
        result.getAsJsonObject("power").get("transmitted").getAsDouble(),
        1e-3);
    assertEquals(0, result.getAsJsonArray("warnings").size());
    double[] along =
        CsvTable.read(folder.resolve("out/power.csv"), List.of("z", "TE0")).numbers("TE0");
    assertTrue(
        Files.readString(folder.resolve("out/field.vtu"), ISO_8859_1)
            .contains("NumberOfCells=\"8\""));
    assertEquals(1, along[2], 1e-3);
    assertEquals(Math.exp(-rate * 5e3), along[3], 1e-3);
  }

  @Test
  void aSpliceThatMissesTheCorePassesLittle() throws IOException {
    Path file =
        write(
            SLAB
                + """
                [inlet]
                gaussian = { waist = 6.5, angle_deg = 90 }
                [[segment]]
                length = 100
                [[segment]]
                length = 100
                splice = { offset = 30, edges = [-50, -4, 4, 50], indices = [1.45, 1.4512, 1.45] }
                """);
    JsonObject power = Cli.run("solve", file, "--json").json().getAsJsonObject("power");
    assertEquals(1, power.get("incident").getAsDouble(), 1e-9);
    assertEquals(0, power.get("transmitted").getAsDouble(), 0.2);
  }

  @Test
  void segmentsAreWrittenAsInAClosedGuide() throws IOException {
    String waist =
        "{ length = 300, taper = 0.9, layers = 2 }, { length = 300, taper = 1, layers = 2 }";
    String fixed = "[method]\norder = [5, 4]\nestimate = false\n";
    Complex listed = transmission("segment = [" + waist + ", " + waist + "]\n" + SLAB + fixed);
    String nested =
        "segment = [{ repeat = 1, parts = [{ repeat = 2, parts = [" + waist + "] }] }]\n";
    assertEquals(1, listed.abs(), 0.01);
    assertEquals(0, listed.subtract(transmission(nested + SLAB + fixed)).abs(), 1e-6);
    Complex quarter =
        transmission(SLAB + "[[segment]]\nwavelengths = 1000.25\nlayers_per_wavelength = 0.002");
    assertEquals(0, quarter.add(Complex.I).abs(), 1e-3);
  }

  private Complex transmission(String text) throws IOException {
    JsonArray pair =
        Cli.run("solve", write(text), "--json")
            .json()
            .getAsJsonObject("s")
            .getAsJsonArray("2:TE0,1:TE0");
    return new Complex(pair.get(0).getAsDouble(), pair.get(1).getAsDouble());
  }

  @Test
  void mistakesAreNamed() throws IOException {
    String guide = SLAB + "[[segment]]\nlength = 10\n";
    Cli.run("solve", write(guide + "[inlet]\nmodes = { HE11a = 1 }"))
        .assertRefused("inlet.modes", "HE11a", "TE0");
    Cli.run("solve", write(guide + "indices = [1.45, 1.46]")).assertRefused("indices", "3");
    Cli.run("solve", write(guide + "splice = { offset = 1 }")).assertRefused("splice", "before");
    Cli.run("solve", write(guide.replace("1.4512", "1.44"))).assertRefused("no mode is guided");
    Cli.run("solve", write(guide + "bend = 60")).assertRefused("segment.1.bend", "above 100");
    Cli.run("solve", write(guide + "bend = 1e4\nbend_plane = 'yz'"))
        .assertRefused("bend_plane", "xz");
    Cli.run("solve", write(guide + "[inlet]\ngaussian = { waist = 1, centre = 1e4 }"))
        .assertRefused("inlet.gaussian", "zero");
    Cli.run("stability", write(guide)).assertRefused("closed guides");
  }

  @Test
  @Tag("slow")
  void theMetreKeepsItsPower() {
    JsonObject result = Cli.run("solve", EXAMPLES.resolve("fibre-metre.toml"), "--json").json();
    assertEquals(1.25, result.getAsJsonObject("power").get("transmitted").getAsDouble(), 1e-3);
    assertEquals(0, result.get("relative_error").getAsDouble(), 5e-3);
  }

  /** Its solve takes over a gigabyte, and a study runs points side by side by this estimate. */
  @Test
  void theMemoryOfAGratingCountsItsSidebands() {
    JsonObject plan =
        Cli.run("solve", EXAMPLES.resolve("long-period-grating.toml"), "--dry-run", "--json")
            .json();
    assertTrue(plan.get("memory_bytes").getAsDouble() > 5e8, plan.toString());
  }

  @Test
  @Tag("slow")
  void theGratingConvertsTheFundamentalMode() {
    JsonObject result =
        Cli.run("solve", EXAMPLES.resolve("long-period-grating.toml"), "--json").json();
    assertTrue(result.getAsJsonObject("mode_power").get("HE12a").getAsDouble() > 0.8);
    assertEquals(1, result.getAsJsonObject("power").get("transmitted").getAsDouble(), 5e-3);
  }
}
