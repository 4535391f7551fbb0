package org.ultraweak.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.cli.Main;

/** The flag --cluster, as a user types it. */
@Timeout(120)
class CommandsTest {
  private static final String DUCT =
      """
      physics = "acoustic"
      omega = 2
      section = { shape = "interval", size = [1] }
      inlet.modes = { P0 = 1 }
      method.order = 4
      [parameters]
      depth = 0.2
      [[segment]]
      length = 3
      layers = 6
      a = "1 + depth*x*sin(pi*z/3)"
      """;

  @TempDir Path folder;
  private Path file;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @BeforeEach
  void writeTheCase() throws IOException {
    file = Files.writeString(folder.resolve("duct.toml"), DUCT);
  }

  private String run(String command, String directory, String... flags) {
    var out = new ByteArrayOutputStream();
    String results = folder.resolve(directory).toString();
    String[] all =
        Stream.concat(
                Stream.of(command, file.toString(), "--json", "--out", results), Stream.of(flags))
            .toArray(String[]::new);
    int status =
        Main.run(all, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    assertEquals(0, status, err.toString(UTF_8));
    return out.toString(UTF_8);
  }

  @Test
  void solveGivesTheSameResultAndItsFields() {
    Results.assertSame(run("solve", "here"), run("solve", "there", "--cluster", "local[2]"));
    assertTrue(Files.exists(folder.resolve("there/field.vtu")));
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void aStudyResumesOnAClusterAndFromOne() {
    run("study", "mixed", "--vary", "depth=0.1");
    run("study", "mixed", "--vary", "depth=0.1,0.2,0.3", "--cluster", "local[2]");
    assertTrue(err.toString(UTF_8).contains("1 of 3 points are taken"), err.toString(UTF_8));
    String resumed = run("study", "mixed", "--vary", "depth=0.1,0.2,0.3");
    assertTrue(err.toString(UTF_8).contains("3 of 3 points are taken"), err.toString(UTF_8));
    Results.assertSame(run("study", "here", "--vary", "depth=0.1,0.2,0.3"), resumed);
  }

  @Test
  void modesAreFollowedAcrossExecutors() throws IOException {
    Files.writeString(
        file,
        """
        unit = "mm"
        frequency = "10 GHz"
        physics = "maxwell"
        section = { shape = "rectangle", size = [20, 10], fill = [{ y = [0, 3], eps = 9.8 }] }
        method.tolerance = 1e-3
        """);
    String[] flags = {"--command=modes", "--vary=frequency=11GHz,11.25GHz", "--cluster=local[2]"};
    assertTrue(run("study", "there", flags).contains("\"TE10\": \"TM11\""));
  }

  @Test
  @Tag("slow")
  void aStudyGoesOnAfterItsDriverIsKilled() throws Exception {
    String[] flags = {"--vary", "depth=0.1:0.4:60", "--cluster", "local[1]"};
    Path journal = folder.resolve("killed/rows.jsonl");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var driver =
        new ProcessBuilder(java, "@jvm.options", "-cp", System.getProperty("java.class.path"));
    driver
        .command()
        .addAll(
            List.of(
                Main.class.getName(),
                "study",
                file.toString(),
                "--out",
                journal.getParent().toString()));
    driver.command().addAll(List.of(flags));
    Process process = driver.inheritIO().start();
    try {
      while (!Files.exists(journal) || Files.readString(journal).lines().count() < 4) {
        assertTrue(process.isAlive());
        Thread.sleep(10);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertTrue(Files.readAllLines(journal).size() < 61);
    String resumed = run("study", "killed", flags);
    assertTrue(err.toString(UTF_8).contains("of 60 points are taken"), err.toString(UTF_8));
    assertEquals(61, Files.readAllLines(journal).size());
    Results.assertSame(run("study", "here", flags[0], flags[1]), resumed);
  }
}
