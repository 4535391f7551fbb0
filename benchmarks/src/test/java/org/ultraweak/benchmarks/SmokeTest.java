package org.ultraweak.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.BadInputException;
import org.ultraweak.io.text.CsvTable;
import org.ultraweak.study.DataTable;

/** Every suite runs on tiny problems and writes its figures. No time is compared with anything. */
class SmokeTest {
  private static final Path CASES = Path.of("cases");
  private static final BlasSpeed PEAK = new BlasSpeed(100, 0.001, 0.004);

  /** Few elements for the cases in which they differ. */
  private static final Map<Path, List<String>> COARSE =
      Map.of(
          CASES.resolve("graded.toml"),
          List.of("segment.1.length=4", "segment.1.layers=4"),
          CASES.resolve("plug.toml"),
          List.of(
              "section.cells=[1, 1]",
              "segment.1.layers=1",
              "segment.2.layers=2",
              "segment.3.layers=1"));

  @TempDir Path folder;

  private BenchmarkReport report() {
    return new BenchmarkReport(folder, new PrintStream(OutputStream.nullOutputStream()));
  }

  /** The command line in this JVM at a low order. */
  private static Launcher.ProcessRun inProcess(List<String> arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    List<String> coarse = COARSE.getOrDefault(Path.of(arguments.get(1)), List.of());
    Stream<String> settings = Stream.concat(Stream.of("method.order=2"), coarse.stream());
    String[] all =
        Stream.concat(arguments.stream(), settings.map(s -> "--set=" + s)).toArray(String[]::new);
    assertEquals(
        0,
        org.ultraweak.cli.Main.run(all, new PrintStream(out), new PrintStream(err)),
        err::toString);
    return new Launcher.ProcessRun(
        new Measured(1, 100), JsonParser.parseString(out.toString()).getAsJsonObject());
  }

  @Test
  void everySuiteWritesItsTablesAndPlots() throws IOException {
    var jmh = new Jmh(Effort.SMOKE);
    BlasSpeed peak = BlasSpeed.measure(jmh);
    BenchmarkReport report = report();
    for (Suite suite : Suite.standard(Effort.SMOKE)) {
      suite.run(jmh, peak, report, SmokeTest::inProcess, CASES);
      assertTrue(Files.readAllLines(folder.resolve(suite + ".csv")).size() > 1, suite.name());
    }
    assertTrue(Files.readString(folder.resolve("length-time.svg")).contains("periodic, exponent"));
    assertTrue(Files.readString(folder.resolve("results.md")).contains("| 1073741824 |"));
    CsvTable targets = CsvTable.read(folder.resolve("targets.csv"), List.of("measured"));
    assertEquals(0, targets.number(targets.size() - 1, "measured"), 1e-4, "the sweep's S");
  }

  @Test
  void aUsersCaseRunsInAProcessAndItsMistakesAreNamed() {
    var launcher = Launcher.of(Machine.java(org.ultraweak.cli.Main.class));
    String file = CASES.resolve("uniform.toml").toString();
    var outcome =
        launcher.run(List.of("solve", file, "--json", "--set=method.order=2", "--set=N=1"));
    assertEquals(2, outcome.json().get("layers").getAsInt());
    assertEquals(Files.exists(Path.of("/proc/self/status")), outcome.cost().megabytes() > 10);
    var suites = new ProcessSuites(launcher, Effort.SMOKE, PEAK, report());
    var refusal =
        assertThrows(BadInputException.class, () -> suites.own(Path.of("absent.toml"), List.of()));
    assertTrue(refusal.getMessage().contains("absent.toml"));
  }

  @Test
  void theCountOfUnknownsIsTheSolvers() {
    var benchmark = new HelmholtzBenchmark();
    benchmark.side = 3;
    assertEquals(benchmark.prepare().get().unknowns(), HelmholtzBenchmark.unknowns(3));
  }

  @Test
  void exponentsPeaksAndVerdictsFollowTheirFormulas() throws IOException {
    var points = new DataTable("t", "curve", "x", "y").add("a", 1, 3).add("b", 1, Double.NaN);
    report().addFits("T", points.add("a", 4, 24).add("b", 4, Double.NaN).add("a", 16, 192));
    assertTrue(Files.readString(folder.resolve("results.md")).contains("| a | 1.5 |\n\n"));
    assertEquals(0.004, PEAK.seconds(2e6, true), 1e-15);
    var table = new Targets("t");
    table.atMost("a|b", 4.126, 4);
    table.atLeast("c", 1.8, 1.7);
    table.atMost("d", Double.NaN, 500);
    assertEquals(
        List.of(
            "| a\\|b | 4.13 | at most 4 | missed |",
            "| c | 1.8 | at least 1.7 | met |",
            "| d |  | at most 500 | not measured |"),
        table.table().markdown(3).lines().skip(2).toList());
  }
}
