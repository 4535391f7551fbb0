package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ultraweak.cli.guide.GuideReportTest.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.Cli;

/** The Touchstone files of a step in a slab, as scikit-rf reads them. */
class OpenNetworkTest {
  private static final String READ =
      """
      n = skrf.Network(sys.argv[1])
      print(n.nports, len(n.f), int(n.is_reciprocal(tol=1e-8)), int(n.is_passive()))
      print(n.f[0], abs(n.s[0, 0, 0]), abs(n.s[0, 1, 0]))
      """;

  @TempDir Path folder;

  @Test
  void aSolveHasAPortAtEachEndForTheLaunchedMode() throws Exception {
    Cli.run("solve", step(), "--json", "--out", folder.resolve("out")).json();
    assertNetwork(folder.resolve("out/network.s2p"), 1);
  }

  @Test
  @Tag("slow")
  void soHasASweep() throws Exception {
    Cli.run(
            "study",
            step(),
            "--vary",
            "wavelength=1.5,1.55",
            "--json",
            "--out",
            folder.resolve("out"))
        .json();
    assertNetwork(folder.resolve("out/sweep.s2p"), 2);
  }

  /** The amplitudes at 1.55 µm come from matching all modes of a finite-difference grid. */
  private static void assertNetwork(Path file, int frequencies) throws Exception {
    List<double[]> read = python("import skrf", READ, file);
    assertArrayEquals(new double[] {2, frequencies, 1, 1}, read.get(0));
    assertEquals(299792458 / 1.55e-6, read.get(1)[0], 1e6);
    assertEquals(0.04012, read.get(1)[1], 3e-4);
    assertEquals(0.98387, read.get(1)[2], 3e-4);
  }

  private Path step() throws IOException {
    return Files.writeString(
        folder.resolve("step.toml"),
        """
        physics = "maxwell"
        unit = "um"
        wavelength = 1.55
        section = { shape = "slab", edges = [-3, -0.15, 0.15, 3], indices = [1.444, 2.85, 1.444] }
        inlet = { modes = { TE0 = 1 } }
        segment = [
          { length = 1 },
          { length = 1, splice = { edges = [-3, -0.3, 0.3, 3], indices = [1.444, 2.85, 1.444] } },
        ]
        """);
  }
}
