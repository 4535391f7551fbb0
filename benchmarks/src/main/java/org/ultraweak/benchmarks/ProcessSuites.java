package org.ultraweak.benchmarks;

import static org.ultraweak.study.json.JsonValues.complex;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.study.DataTable;

/** Whole processes of the command line, from the start of the launcher to its exit. */
record ProcessSuites(Launcher launcher, Effort effort, BlasSpeed peak, BenchmarkReport report) {
  private static final double LOWEST_GHZ = 8.2;
  private static final double HIGHEST_GHZ = 12.4;
  private static final int FREQUENCIES = 100;

  void targets(Path cases) {
    DataTable runs = runs("processes");
    var targets = new Targets("targets");
    Path uniform = cases.resolve("uniform.toml");
    Measured guide = solve(runs, "uniform, 64 wavelengths", uniform, 1);
    Measured near = solve(runs, "uniform, 16 wavelengths", uniform, 1, "--set=N=16");
    Measured far = solve(runs, "uniform, 2^20 wavelengths", uniform, 1, "--set=N=" + (1 << 20));
    targets.atMost("uniform, 64 wavelengths, in Z", guide.seconds() / peak.z(), 4);
    targets.atMost("uniform, 64 wavelengths, peak MB", guide.megabytes(), 500);
    targets.atMost("2^20 ÷ 16 wavelengths, time", far.seconds() / near.seconds(), 2);
    targets.atMost("2^20 ÷ 16 wavelengths, peak memory", far.megabytes() / near.megabytes(), 1.25);

    Path graded = cases.resolve("graded.toml");
    Measured real = solve(runs, "graded", graded, 1);
    Measured lossy = solve(runs, "graded with loss", graded, 1, "--set=loss=0.01");
    Measured shared = solve(runs, "graded", graded, 2);
    targets.atMost("graded, in Z", real.seconds() / peak.z(), 46);
    targets.atMost("graded with loss, in Z", lossy.seconds() / peak.z(), 93);
    targets.atLeast("graded, speed-up on two threads", real.seconds() / shared.seconds(), 1.7);

    Measured tilted = solve(runs, "graded, no symmetry", graded, 1, "--set=tilt=0.1");
    Measured halved = solve(runs, "graded, no symmetry", graded, 2, "--set=tilt=0.1");
    solve(runs, "graded with loss, no symmetry", graded, 1, "--set=tilt=0.1", "--set=loss=0.01");
    targets
        .table()
        .add("no symmetry, speed-up on two threads", tilted.seconds() / halved.seconds(), "", "");
    sweep(runs, targets, cases.resolve("plug.toml"));
    report.add(runs);
    report.add(targets.table());
  }

  /** Only a full run has the transient, which takes minutes. */
  void amplifier(Path cases) {
    DataTable runs = runs("amplifier runs");
    var targets = new Targets("amplifier");
    Path file = cases.resolve("amplifier.toml");
    Measured steady = solve(runs, "steady, 3 m", file, 1);
    Measured beating = solve(runs, "two modes, 1 m", file, 1, "--set=share=0.1", "--set=L=1e6");
    Measured longer = solve(runs, "two modes, 10 m", file, 1, "--set=share=0.1", "--set=L=1e7");
    Measured unstable = run(runs, "instability, 3 m", "instability", file, 1).cost();
    targets.atMost("steady, in Z", steady.seconds() / peak.z(), 60);
    targets.atMost("two modes, in Z", beating.seconds() / peak.z(), 150);
    targets.atMost("two modes, 10 m ÷ 1 m, time", longer.seconds() / beating.seconds(), 10);
    targets.atMost("instability, in Z", unstable.seconds() / peak.z(), 150);
    List<Measured> all = new ArrayList<>(List.of(steady, beating, unstable));
    if (effort == Effort.FULL) {
      all.add(run(runs, "transient, 10 ms on 1 m", "transient", file, 2, "--set=L=1e6").cost());
      targets.atMost("transient, in minutes", all.get(3).seconds() / 60, 15);
    }
    targets.atMost(
        "peak MB", all.stream().mapToDouble(Measured::megabytes).max().orElseThrow(), 2000);
    report.add(runs);
    report.add(targets.table());
  }

  /** A user's case, on one thread and on all. */
  void own(Path file, List<String> settings) {
    DataTable runs = runs("case");
    String[] options = settings.stream().map(s -> "--set=" + s).toArray(String[]::new);
    IntStream.of(1, Runtime.getRuntime().availableProcessors())
        .distinct()
        .forEach(
            threads -> solve(runs, String.valueOf(file.getFileName()), file, threads, options));
    report.add(runs);
  }

  /** The single frequency is one that the sweep interpolated, so it also shows the accuracy. */
  private void sweep(DataTable runs, Targets targets, Path file) {
    String range = "--vary=frequency=" + LOWEST_GHZ + " GHz:" + HIGHEST_GHZ + " GHz:" + FREQUENCIES;
    var sweep = run(runs, "plug, 100 frequencies", "study", file, 1, range);
    var rows = sweep.json().getAsJsonArray("runs");
    int row =
        IntStream.range(FREQUENCIES * 3 / 7, FREQUENCIES)
            .filter(k ->
                new JsonPrimitive(true).equals(rows.get(k).getAsJsonObject().get("interpolated")))
            .findFirst()
            .orElse(FREQUENCIES / 2);
    double ghz = LOWEST_GHZ + (HIGHEST_GHZ - LOWEST_GHZ) * row / (FREQUENCIES - 1);
    var single =
        run(runs, "plug, one frequency", "solve", file, 1, "--set=frequency=" + ghz + " GHz");
    JsonObject swept = rows.get(row).getAsJsonObject().getAsJsonObject("s");
    double miss =
        single.json().getAsJsonObject("s").entrySet().stream()
            .mapToDouble(s -> complex(s.getValue()).subtract(complex(swept.get(s.getKey()))).abs())
            .max()
            .orElseThrow();
    targets.atMost(
        "100 frequencies ÷ one, time", sweep.cost().seconds() / single.cost().seconds(), 20);
    targets.table().add("S of a swept row against its own solve", miss, "", "");
  }

  private Measured solve(DataTable runs, String name, Path file, int threads, String... options) {
    return run(runs, name, "solve", file, threads, options).cost();
  }

  /** Adds the run of median time to the table. Quick mode repeats only those under 8 s. */
  private Launcher.ProcessRun run(
      DataTable runs, String name, String command, Path file, int threads, String... options) {
    var arguments =
        new ArrayList<>(List.of(command, file.toString(), "--json", "--threads=" + threads));
    arguments.addAll(List.of(options));
    var outcomes = new ArrayList<>(List.of(once(arguments)));
    int count = effort.pick(1, outcomes.get(0).cost().seconds() < 8 ? 3 : 1, 3);
    while (outcomes.size() < count) {
      outcomes.add(once(arguments));
    }
    outcomes.sort(Comparator.comparingDouble(outcome -> outcome.cost().seconds()));
    var median = outcomes.get(count / 2);
    Measured cost = median.cost();
    JsonElement error = median.json().get("relative_error");
    runs.add(
        name,
        threads,
        cost.seconds(),
        cost.seconds() / peak.z(),
        cost.megabytes(),
        error == null || error.isJsonNull() ? Double.NaN : error.getAsDouble());
    return median;
  }

  /** A study gets an empty folder, or it would resume and solve nothing. */
  private Launcher.ProcessRun once(List<String> arguments) {
    if (!arguments.get(0).equals("study")) {
      return launcher.run(arguments);
    }
    try {
      Path folder = Files.createTempDirectory("ultraweak");
      try {
        return launcher.run(
            Stream.concat(arguments.stream(), Stream.of("--out=" + folder)).toList());
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DataTable runs(String name) {
    return new DataTable(name, "case", "threads", "seconds", "Z", "peak MB", "relative error");
  }
}
