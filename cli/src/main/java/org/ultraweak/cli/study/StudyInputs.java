package org.ultraweak.cli.study;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.run.Failure;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.json.JsonValues;

/** The files that the points of a study name, and copies of them for executors that lack them. */
final class StudyInputs {
  /** The contents by the names that the case uses, and the checksums of the originals as JSON. */
  private record FileCopies(Map<String, byte[]> contents, String digests) implements Serializable {}

  private final CaseTask base;

  /** One case for each choice of files, and that choice by the key of each point. */
  private final Map<List<String>, Case> cases = new HashMap<>();

  private final Map<String, List<String>> choices = new HashMap<>();

  /** A point that cannot be read gets its message here, where its files are. */
  private final Map<String, String> unreadable = new HashMap<>();

  StudyInputs(CaseTask base, List<GridPoint> points) {
    this.base = base;
    for (GridPoint point : points) {
      CaseTask task = base.at(point);
      List<String> choice = choice(task.file());
      try {
        cases.computeIfAbsent(choice, key -> task.prepare().input());
        choices.put(task.key(), choice);
      } catch (BadInputException e) {
        unreadable.put(task.key(), Failure.of(e).message());
      }
    }
  }

  /** The settings that may name a file: one that exists, a path, or TOML with a string in it. */
  private static List<String> choice(CaseFile file) {
    File directory = new File(file.directory()).getAbsoluteFile();
    return file.settings().stream()
        .filter(
            s -> s.value().matches("(?s).*[\"'/\\\\].*") || new File(directory, s.value()).isFile())
        .map(Setting::toString)
        .toList();
  }

  /** The case and the files that it names at any point. */
  Set<Path> files() {
    Set<Path> files = new HashSet<>(Set.of(Path.of(base.file().name())));
    cases.values().forEach(input -> files.addAll(input.files().values()));
    return files;
  }

  /** Runs a point of the case, on this task's mesh, on a machine that does not have the files. */
  Study.PointFunction packed(CaseTask meshed) {
    Map<List<String>, FileCopies> packed = new HashMap<>();
    cases.forEach((choice, input) -> packed.put(choice, pack(input)));
    Map<String, FileCopies> files = new HashMap<>();
    choices.forEach((key, choice) -> files.put(key, packed.get(choice)));
    // The function must not capture this object, which cannot travel.
    CaseTask shared = base;
    Map<String, String> failures = unreadable;
    return (point, solver) -> {
      CaseTask task = shared.at(point);
      FileCopies copies = files.get(task.key());
      return copies == null
          ? Row.failed(String.valueOf(failures.get(task.key())))
          : unpackAndRun(copies, meshed.at(point), solver);
    };
  }

  private FileCopies pack(Case input) {
    Map<String, byte[]> contents = new HashMap<>();
    for (Map.Entry<String, Path> file : input.files().entrySet()) {
      try {
        contents.put(file.getKey(), Files.readAllBytes(file.getValue()));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + file.getValue() + ": " + e, e);
      }
    }
    return new FileCopies(contents, JsonValues.line(base.digests(input)));
  }

  private static Row unpackAndRun(FileCopies files, CaseTask task, Solver solver) {
    Map<String, String> copies = new HashMap<>();
    try {
      for (Map.Entry<String, byte[]> file : files.contents.entrySet()) {
        // A reader may go by the extension.
        Path copy =
            Files.createTempFile("ultraweak-", "-" + file.getKey().replaceAll(".*[/\\\\]", ""));
        copies.put(file.getKey(), copy.toString());
        Files.write(copy, file.getValue());
      }
      // Spark decides how many tasks share an executor, so none waits for memory.
      return task.with(task.file().withCopies(copies))
          .row(solver, new Semaphore(0), 0, files.digests);
    } catch (IOException e) {
      throw new UncheckedIOException("an executor cannot write a temporary file: " + e, e);
    } finally {
      copies.values().forEach(copy -> new File(copy).delete());
    }
  }
}
