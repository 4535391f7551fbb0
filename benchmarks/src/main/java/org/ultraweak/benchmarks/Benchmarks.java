package org.ultraweak.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import picocli.CommandLine;

/** The command behind benchmarks/run. */
@CommandLine.Command(
    name = "benchmarks/run",
    description = "Measures time and memory. Run it on an idle machine.",
    sortOptions = false)
public final class Benchmarks implements Runnable {
  @CommandLine.Parameters(
      paramLabel = "SUITE",
      description =
          "Any of: ${COMPLETION-CANDIDATES}. By default all, the last two only with --full.")
  private List<Suite> suites = new ArrayList<>();

  @CommandLine.Option(
      names = "--full",
      description = "More sizes and more repeats than the quick default.")
  private boolean full;

  @CommandLine.Option(
      names = "--case",
      paramLabel = "FILE",
      description = "Times your case file, and no suite unless named.")
  private @Nullable Path file;

  @CommandLine.Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a key of your case file.")
  private List<String> settings = new ArrayList<>();

  @CommandLine.Option(
      names = "--mfem",
      paramLabel = "PROGRAM",
      description = "MFEM's DPG miniapp maxwell or pmaxwell, to time in the suite tetrahedra.")
  private List<Path> miniapps = new ArrayList<>();

  @CommandLine.Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For CSV, SVG and results.md (default: ${DEFAULT-VALUE}).")
  private Path folder = root().resolve("benchmarks/target/results");

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((e, line, parsed) -> {
              if (!(e instanceof BadInputException)) {
                throw e;
              }
              line.getErr().println(e.getMessage());
              return 2;
            })
            .execute(args));
  }

  @Override
  public void run() {
    if (file == null && !settings.isEmpty()) {
      throw new BadInputException("--set changes your own case: name its file with --case");
    }
    Effort effort = full ? Effort.FULL : Effort.QUICK;
    var jmh = new Jmh(effort);
    var launcher = Launcher.of(List.of(root().resolve("ultraweak").toString()));
    var report = new BenchmarkReport(folder, System.out);
    report.paragraph((full ? "Full" : "Quick") + " mode on " + Machine.describe());
    BlasSpeed peak = BlasSpeed.measure(jmh);
    report.add(peak.table());
    if (file != null) {
      new ProcessSuites(launcher, effort, peak, report).own(file, settings);
    }
    for (Suite suite : suites.isEmpty() && file == null ? Suite.standard(effort) : suites) {
      long start = System.nanoTime();
      report.paragraph("## " + suite);
      suite.run(
          jmh,
          peak,
          report,
          launcher,
          root().resolve("benchmarks/cases"),
          miniapps.toArray(Path[]::new));
      System.err.printf(
          Locale.ROOT, "(%s took %.0f s)%n%n", suite, (double) (System.nanoTime() - start) / 1e9);
    }
    System.err.println("The results are in " + folder);
  }

  private static Path root() {
    return Path.of(System.getProperty("ultraweak.root", "."));
  }
}
