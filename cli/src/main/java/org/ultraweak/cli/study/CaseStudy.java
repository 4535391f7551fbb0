package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.cli.run.Report;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.study.Axis;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.StudyResult;
import org.ultraweak.study.journal.Journal;
import org.ultraweak.study.json.JsonValues;

/** One command on a case at every point of the {@code --vary} flags. */
public final class CaseStudy {
  private final CaseTask base;
  private final List<VaryFlag> flags;
  private final Optional<String> frequency;
  private final Study study;
  private final List<GridPoint> points;
  private boolean interpolates;
  private @Nullable StudyInputs inputs;
  private long nextTable = System.nanoTime();

  public CaseStudy(CaseTask base, List<VaryFlag> flags) {
    this.base = base;
    this.flags = flags;
    Axis[] axes = flags.stream().map(VaryFlag::axis).toArray(Axis[]::new);
    List<String> frequencies = Stream.of(axes).filter(Axis::isFrequency).map(Axis::name).toList();
    if (frequencies.size() > 1) {
      throw new BadInputException(
          "--vary "
              + frequencies.get(1)
              + ": this is varied twice. Give all its values in one list.");
    }
    frequency = frequencies.stream().findFirst();
    try {
      study = Study.over(axes);
    } catch (BadInputException e) {
      throw new BadInputException("--vary " + e.getMessage());
    }
    points = study.points();
  }

  /** The library's study, to set its threads and its listener. */
  public Study study() {
    return study;
  }

  /**
   * The larger of the first and the last point that can be read. A mistake that all points share,
   * such as a misspelt key, is refused here and does not become a table of failures.
   */
  public Prepared check() {
    List<Prepared> read = new ArrayList<>();
    List<BadInputException> errors = new ArrayList<>();
    Set<Integer> tried = new HashSet<>();
    // After the two ends, halve the steps until a point reads or 64 have failed.
    for (int parts = 1; parts <= 64 && read.isEmpty(); parts *= 2) {
      for (int k = 0; k <= parts; k++) {
        int point = (points.size() - 1) * k / parts;
        try {
          if (tried.add(point)) {
            read.add(base.at(points.get(point)).prepare());
          }
        } catch (BadInputException e) {
          errors.add(e);
        }
      }
    }
    return read.stream()
        .max(Comparator.comparingDouble(p -> p.job().estimate().bytes()))
        .orElseThrow(() -> errors.get(0));
  }

  /** Lets a solve along a frequency interpolate. */
  public void interpolate() {
    interpolates = isSweep();
  }

  private boolean isSweep() {
    return frequency.isPresent() && base.command() == Command.SOLVE;
  }

  /** How far a row may lie off a smooth curve. It does only if it was refined by itself. */
  private static double scatter(Row row) {
    JsonObject json = JsonValues.parse(row.toJson());
    JsonObject method =
        json.get("case") instanceof JsonObject input
                && input.get("method") instanceof JsonObject table
            ? table
            : new JsonObject();
    boolean full =
        json.get("section") instanceof JsonPrimitive word && word.getAsString().equals("full");
    if (method.has("mesh_level") && full) {
      return 0;
    }
    return method.get("tolerance") instanceof JsonPrimitive tolerance && tolerance.isNumber()
        ? tolerance.getAsDouble() / 2
        : Math.max(
            0, json.get("error_estimate") instanceof JsonPrimitive error ? error.getAsDouble() : 0);
  }

  /** The folder of results, which knows the files that it must not replace. */
  public OutputFolder folder(Path directory) {
    return new OutputFolder(directory, inputs().files());
  }

  /**
   * Computes the rows that the folder lacks, here or on the executors, and sums all up.
   *
   * @param restart whether to set aside the rows that the folder holds
   */
  public Report run(
      OutputFolder folder, boolean restart, @Nullable Executors executors, Consumer<String> notes) {
    folder.claim(OutputFolder.RESULT, OutputFolder.PAGE, OutputFolder.TABLE, OutputFolder.JOURNAL);
    Path file = folder.directory().resolve(OutputFolder.JOURNAL);
    try (Journal journal = new Journal(file, "Add --restart", "--out")) {
      if (restart) {
        journal.setAside(folder.results());
      }
      // The results of an earlier run stay whole until this one has ended.
      Runnable added = folder.hasResults() ? () -> {} : () -> writeTable(folder);
      CaseJournal store = new CaseJournal(journal, base, _ -> Optional.empty(), added);
      store.read();
      long known = points.stream().filter(point -> store.find(point).isPresent()).count();
      if (known > 0) {
        notes.accept(
            "%s of %s points are taken from %s; --restart computes them anew."
                .formatted(known, points.size(), file));
      }
      Optional<SweepMesh> mesh =
          isSweep() ? SweepMesh.of(base, points, frequency.orElseThrow()) : Optional.empty();
      CaseTask task = mesh.map(SweepMesh::task).orElse(base);
      StudyResult result = run(store.of(task), CaseStudy::scatter, executors);
      if (mesh.isPresent()) {
        result = refined(mesh.get(), result, store, executors, notes);
      }
      StudyReport report = new StudyReport(base, result);
      return frequency.map(report::withGroupDelay).orElse(report).report(flags, frequency);
    }
  }

  /** The result on the first of the finer meshes that is accurate enough, or on the last. */
  private StudyResult refined(
      SweepMesh mesh,
      StudyResult result,
      CaseJournal store,
      @Nullable Executors executors,
      Consumer<String> notes) {
    SweepMesh finer = mesh.after(result).orElse(null);
    if (finer == null) {
      return result;
    }
    if (finer.level() < 0) {
      notes.accept("Some points need a finer mesh than the band's, and are refined one by one.");
      return run(
          store.of(finer.task()).keeping(store.of(mesh.task()), row -> !SweepMesh.isTooCoarse(row)),
          _ -> finer.accuracy() / 2,
          executors);
    }
    notes.accept(
        "The band needs a finer mesh, and is solved again at level " + finer.level() + ".");
    StudyResult again = run(store.of(finer.task()), CaseStudy::scatter, executors);
    return refined(finer, again, store, executors, notes);
  }

  private StudyResult run(
      CaseJournal store, ToDoubleFunction<Row> scatter, @Nullable Executors executors) {
    if (interpolates) {
      study.interpolate(frequency.orElseThrow(), scatter);
    }
    study.store(store);
    return executors == null
        ? study.run(store.base().here())
        : study.executors(executors).run(inputs().packed(store.base()));
  }

  /** The table is rewritten whole, so it gets at most a fiftieth of the time. */
  private void writeTable(OutputFolder folder) {
    long start = System.nanoTime();
    if (start - nextTable >= 0) {
      study.stored().table().writeCsv(folder.directory().resolve(OutputFolder.TABLE));
      nextTable = start + 50 * (System.nanoTime() - start);
    }
  }

  private StudyInputs inputs() {
    if (inputs == null) {
      inputs = new StudyInputs(base, points);
    }
    return inputs;
  }
}
