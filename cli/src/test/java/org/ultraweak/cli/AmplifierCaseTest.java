package org.ultraweak.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplifierCaseTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheStarter() {
    file = folder.resolve("amplifier.toml");
    assertEquals(0, Cli.run("new", "amplifier", file).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve       | dopant.density=6e19               | dopant.density           | 1/m³
          solve       | dopant.emission.signal=3.58e-21   | dopant.emission.signal   | m²
          solve       | dopant.absorption.pump=-1e-24     | dopant.absorption.pump   | m²
          solve       | dopant.lifetime=800               | dopant.lifetime          | in s
          solve       | dopant.region=core                | dopant.region            | ring 1
          solve       | pump.wavelength=1.1               | pump.wavelength          | below the signal
          solve       | pump.forward=-5                   | pump.forward             | in W
          solve       | pump.radius=5                     | pump.radius              | cover the dopant
          solve       | heat.capacity=703                 | heat.capacity            | J/(m³ K)
          instability | section.radii=[3, 62.5]           | section                  | single-mode
          """)
  void badInputNamesItsKeyAndItsUnit(String command, String setting, String key, String words) {
    Cli run = Cli.run(command, file, "--set", setting);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(key) && run.err().contains(words), run.err());
  }

  @Test
  void aPassiveGuideHasNoInstability() {
    Path guide = folder.resolve("guide.toml");
    Cli.run("new", "guide", guide);
    Cli run = Cli.run("instability", guide);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("new amplifier"), run.err());
  }

  @Test
  @Tag("slow")
  void aTransientIsMadeLongerFromTheCheckpointInItsFolder() {
    Path out = folder.resolve("out");
    for (int steps : new int[] {2, 4}) {
      Cli run =
          Cli.run(
              "transient",
              file,
              "--set=segment.1.length=1 cm",
              "--set=transient.step=1e-5",
              "--set=transient.duration=" + steps + "e-5",
              "--out",
              out,
              "--json");
      assertEquals(0, run.status(), run.err());
      assertEquals(steps - 2, run.json().get("resumed_steps").getAsInt());
    }
    assertTrue(Page.text(out.resolve("beam.svg")).contains("<animate"));
    assertEquals(6, Page.text(out.resolve("power.csv")).lines().count());
  }
}
