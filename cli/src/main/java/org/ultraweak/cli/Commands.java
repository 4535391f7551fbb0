package org.ultraweak.cli;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.run.CaseText;
import org.ultraweak.cli.run.Cluster;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.cli.run.Report;
import org.ultraweak.cli.run.Sheet;
import org.ultraweak.cli.study.CaseStudy;
import org.ultraweak.cli.study.CaseTask;
import org.ultraweak.cli.study.VaryFlag;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.io.text.TextFiles;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/** What each command does with its parsed flags. A command returns its exit status. */
record Commands(
    Flags flags, List<ProblemKind> kinds, PrintStream out, PrintStream err, boolean terminal) {
  private static final String ONLY_GUIDES =
      "--cluster spreads the layers of a guide or the points of a study, so this case runs here.";

  int once(Command command) {
    int threads = flags.threads();
    CaseFile file = flags.caseFile();
    Prepared read = Prepared.of(file, command, kinds);
    Prepared prepared = flags.has("--out") ? read.withReport() : read;
    if (flags.has("--dry-run")) {
      return dryRun(prepared, 1);
    }
    Case input = prepared.input();
    boolean spread =
        flags.master().isPresent() && input.kind().equals("guide") && !input.root().has("dopant");
    if (!spread) {
      flags.master().ifPresent(url -> err.println(ONLY_GUIDES));
    }
    if (!spread || flags.master().orElseThrow().startsWith("local")) {
      prepared.fitting();
    }
    List<Path> inputs = new ArrayList<>(prepared.input().files().values());
    inputs.add(Path.of(file.name()));
    Optional<OutputFolder> directory =
        flags.directory().map(path -> new OutputFolder(path, inputs));
    directory.ifPresent(folder -> folder.claim(OutputFolder.RESULT, OutputFolder.PAGE));
    // The report's pictures read fields, so the executors stay until it is written.
    try (Bar bar = new Bar(err, terminal);
        Executors executors = spread ? Cluster.at(flags.master().orElseThrow(), bar) : null) {
      Prepared.Outcome outcome =
          prepared.run(
              new RunOptions(
                  threads, bar, directory.isPresent(), executors, flags.directory().orElse(null)));
      bar.close();
      JsonObject values = outcome.values();
      publish(
          new Report(
              command.word(),
              file.name(),
              prepared.input().resolved(),
              values,
              Sheet.of(values, List.of(prepared.input().statedFrequency())),
              outcome.exhibits()),
          directory);
    }
    return 0;
  }

  int study() {
    int threads = flags.threads();
    Command command = flags.studied();
    List<VaryFlag> varied = flags.varied();
    CaseFile file = flags.caseFile();
    CaseStudy study = new CaseStudy(new CaseTask(file, command, kinds), varied);
    int points = study.study().points().size();
    Prepared largest = study.check();
    if (flags.has("--dry-run")) {
      return dryRun(largest, points);
    }
    Path directory =
        flags
            .directory()
            .orElse(
                Path.of(new File(file.name()).getName().replaceFirst("\\.[^.]*$", "") + "-study"));
    OutputFolder folder = study.folder(directory);
    if (!flags.has("--no-interpolation")) {
      study.interpolate();
    }
    Report report;
    try (Executors executors =
            flags.master().map(url -> Cluster.at(url, Progress.SILENT)).orElse(null);
        Bar bar = new Bar(err, terminal)) {
      study.study().threads(threads).progress(bar);
      report = study.run(folder, flags.has("--restart"), executors, err::println);
    }
    publish(report, Optional.of(folder));
    return report.values().get("failed").getAsInt() == points ? 1 : 0;
  }

  int starter() {
    Map.Entry<String, String> starter = flags.starter(kinds);
    Map<String, String> beside = new TreeMap<>();
    kinds.stream()
        .filter(kind -> kind.starters().containsKey(starter.getKey()))
        .forEach(kind -> beside.putAll(kind.starterFiles()));
    String names = String.join(" and ", beside.keySet());
    Path file = flags.newFile().orElse(null);
    if (file == null) {
      out.print(starter.getValue());
      if (!beside.isEmpty()) {
        err.println(
            "This case needs "
                + names
                + ". To get them too: ultraweak new "
                + starter.getKey()
                + " FILE");
      }
      return 0;
    }
    if (Files.exists(file)) {
      throw new BadInputException(file + " exists already. Choose another name.");
    }
    beside.forEach((name, text) -> {
      Path other = file.resolveSibling(name);
      if (other.equals(file)
          || (Files.exists(other) && !TextFiles.decode(TextFiles.bytes(other, 250)).equals(text))) {
        throw new BadInputException(
            other
                + " is taken, and the case needs its own file of that name. Choose another folder.");
      }
    });
    beside.forEach((name, text) -> AtomicFiles.write(file.resolveSibling(name), text));
    AtomicFiles.write(file, starter.getValue());
    out.println(
        "Wrote "
            + file
            + (beside.isEmpty() ? "" : ", with " + names)
            + ". Next: ultraweak solve "
            + file);
    return 0;
  }

  private int dryRun(Prepared prepared, int points) {
    Estimate estimate = prepared.job().estimate();
    JsonObject values =
        Json.object(
            "points",
            points,
            "unknowns",
            Math.round(estimate.unknowns()),
            "memory_bytes",
            Math.round(estimate.bytes()));
    JsonValues.withWarnings(values, prepared.input().diagnostics());
    values.add("case", prepared.input().resolved());
    if (flags.has("--json")) {
      out.print(JsonValues.indented(values));
    } else {
      out.print(
          points == 1
              ? ""
              : "# " + points + " points; this is the larger of the first and the last\n");
      out.println(
          "# about "
              + Math.round(estimate.unknowns())
              + " unknowns and "
              + Memory.show(estimate.bytes())
              + " of memory");
      out.print(CaseText.of(prepared.input().resolved()));
      prepared.input().warnings().forEach(warning -> err.println("warning: " + warning));
    }
    prepared.fitting();
    return 0;
  }

  /** Prints before it writes, so that a full disk does not cost the result. */
  private void publish(Report report, Optional<OutputFolder> directory) {
    boolean json = flags.has("--json");
    out.print(
        json
            ? JsonValues.indented(report.values())
            : Sheet.text(report.sheets(), JsonValues.warnings(report.values())));
    out.flush();
    if (directory.isPresent()) {
      report.write(directory.get());
      out.print(
          json ? "" : "\nreport: " + directory.get().directory().resolve(OutputFolder.PAGE) + "\n");
    }
  }
}
