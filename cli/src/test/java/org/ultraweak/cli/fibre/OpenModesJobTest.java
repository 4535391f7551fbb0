package org.ultraweak.cli.fibre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.cli.Cli;

class OpenModesJobTest {
  private static final Path EXAMPLES =
      Path.of(Files.exists(Path.of("examples")) ? "." : "..", "examples/cases");

  /** So thick a core that its first mode is nearly a plane wave. */
  private static final String SLAB =
      """
      physics = "maxwell"
      unit = "um"
      wavelength = "%s"
      [parameters]
      lam = 1550
      n = "1.4 + 0.1/(%s)^2 - 1e-7*i"
      [section]
      shape = "slab"
      edges = [-200, -100, 100, 200]
      indices = ["n - 2e-4", "n", "n - 2e-4"]
      [search]
      count = 1
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("case.toml"), text);
  }

  private static double first(JsonObject result, String key) {
    return result.getAsJsonArray("modes").get(0).getAsJsonObject().get(key).getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({"1550 nm, wavelength", "lam/1000, lam/1000", "1.55, 2*pi/omega"})
  void aWideModeHasTheFiguresOfItsMaterial(String stated, String used) throws IOException {
    JsonObject result = Cli.run("modes", write(SLAB.formatted(stated, used)), "--json").json();
    assertEquals(1.4 + 0.3 / (1.55 * 1.55), first(result, "group_index"), 2e-5);
    assertEquals(-0.6 / Math.pow(1.55, 3) / 299792458 * 1e12, first(result, "dispersion"), 0.1);
    double decibels = 10 * Math.log10(Math.exp(2 * 2 * Math.PI / 1.55e-6 * 1e-7));
    assertEquals(decibels, first(result, "loss_db_per_m"), 1e-3);
  }

  @Test
  void aParameterThatCannotFollowTheFrequencyIsWarnedOf() throws IOException {
    Path file = write(SLAB.formatted("lam/1000 + 0.01", "lam/1000"));
    assertTrue(Cli.run("modes", file, "--json").out().contains("fixed-parameter"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          modes | search.count=0               | search.count
          modes | search.near=-1               | search.near
          modes | search.bend=0                | search.bend
          modes | search.bend=2                | search.bend
          modes | section.walls.side=metal     | bottom
          modes | section.walls=soft           | magnetic
          modes | section.absorber=-1          | section.absorber
          modes | section.size=[9,-1]          | section.size
          modes | section.index=[1,2]          | section.index
          modes | section.fill.1.y=[4,10]      | beyond the box
          modes | section.fill.1.y=[5,4]       | must rise
          modes | section.fill.1.index=0       | positive
          modes | section.fill.1.eps=2         | section.fill
          solve | segment.1.taper=[2,2]        | width alone
          """)
  void badKeysAreRefused(String command, String setting, String word) {
    Cli.run(command, EXAMPLES.resolve("silicon-strip.toml"), "--set", setting).assertRefused(word);
  }

  /**
   * The value is a separate code's for the scalar wave equation, from which Maxwell's differ a
   * little.
   */
  @Test
  @Tag("slow")
  void aBentFibreLosesWhatAScalarWaveDoes() {
    JsonObject result =
        Cli.run(
                "modes",
                EXAMPLES.resolve("bent-fibre.toml"),
                "--set",
                "search.bend=6 mm",
                "--set",
                "section.indices=[1.4492221067, 1.4440236217]",
                "--json",
                "--out",
                folder)
            .json();
    assertEquals(1, first(result, "loss_db_per_m") / 835.1, 0.02);
    assertEquals(0, result.getAsJsonArray("warnings").size());
    assertTrue(Files.exists(folder.resolve("modes.vtu")));
  }
}
