package org.ultraweak.cli.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.cli.Cli;
import org.ultraweak.cli.Main;

/** A dry run knows the memory of a run, and refuses what the run would refuse. */
class DryRunTest {
  /** No two of its layers are equal. */
  private static final String GRADED =
      """
      physics = "acoustic"
      omega = 2
      section = { shape = "interval", size = 1, cells = 20 }
      segment = [{ length = 30, layers = 400, a = "2 + x*sin(z)" }]
      method.order = 4
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("case.toml"), text);
  }

  private static double bytes(Cli dryRun) {
    return dryRun.json().get("memory_bytes").getAsDouble();
  }

  /** Runs the command line in a JVM with a heap of 64 MB. */
  private Cli inSmallHeap(Object... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    int status =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    return new Cli(status, Files.readString(out), Files.readString(err));
  }

  @Test
  void theEstimateCountsTheFieldsThatAReportKeeps() throws IOException {
    Path file = write(GRADED.replace("400", "100"));
    // Each of 2,000 elements keeps a real triangular factor on 48 fields and their 32 or more
    // traces.
    double factors = 2000 * 8 * (48 * 48 / 2.0 + 48 * 32);
    assertTrue(bytes(Cli.run("solve", file, "--dry-run", "--json")) < factors);
    assertTrue(
        bytes(Cli.run("solve", file, "--dry-run", "--json", "--out", folder.resolve("out")))
            > factors);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aCaseThatNeedsMoreThanTheHeapIsRefused() throws Exception {
    inSmallHeap("solve", write(GRADED + "outlet.kind = 'wall'")).assertRefused("heap", "-Xmx");
  }

  @Test
  void aReportGoesWithoutFieldsThatTheHeapCannotHold() throws Exception {
    Path file = write(GRADED.replace("length = 30, layers = 400", "length = 3, layers = 33"));
    Cli run = inSmallHeap("solve", file, "--json", "--threads", 1, "--out", folder.resolve("out"));
    assertEquals(1, run.json().getAsJsonObject("power").get("transmitted").getAsDouble(), 1e-6);
    assertTrue(run.json().get("warnings").toString().contains("no slices"), run.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physics = 'acoustic'\nsection = { shape = 'interval', size = 1000 }",
        "physics = 'maxwell'\nsection = { shape = 'rectangle', size = [100, 50] }",
        "physics = 'maxwell'\nsection = { shape = 'disc', radius = 11.8 }",
        "physics = 'maxwell'\nsection = { shape = 'slab', edges = [-501, -500, 500, 501], indices = [1, 1.1, 1] }",
        "physics = 'maxwell'\nsection = { shape = 'fibre', radii = [50, 60], indices = [1.5, 1] }"
      })
  void tooManyModesAreRefused(String guide) throws IOException {
    Path file = write("omega = 4\nsegment = [{ length = 1 }]\n" + guide);
    for (String command : List.of("modes", "solve")) {
      Cli.run(command, file, "--dry-run").assertRefused("unit");
    }
  }

  @Test
  void aStabilityOfTooManyUnknownsIsRefused() throws IOException {
    Path file = write(GRADED.replace("layers = 400, a = \"2 + x*sin(z)\"", "layers = 10000"));
    assertEquals(0, Cli.run("stability", file, "--dry-run", "--set", "method.order=2").status());
    Cli.run("stability", file, "--dry-run", "--set", "method.order=5").assertRefused("15,000,000");
  }

  @Test
  void aWindowOfTooManyNodesIsRefused() throws IOException {
    // 500 nodes in each of 300 layers per unit of length.
    Path file =
        write(
            GRADED.replace(
                "length = 30, layers = 400, a = \"2 + x*sin(z)\"",
                "repeat = 30, parts = [{ length = 1, layers = 300 }]"));
    Path out = folder.resolve("out");
    assertEquals(
        0,
        Cli.run("solve", file, "--dry-run", "--out", out, "--set", "output.window=[2.5, 5]")
            .status());
    Cli.run("solve", file, "--dry-run", "--out", out, "--set", "output.window=[2.5, 27]")
        .assertRefused("output.window", "19.8");
  }
}
