package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.run.OutputFolder;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.cli.run.Report;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.io.toml.Setting;

/** One command on a case at every point of a grid. */
public record Study(Task base, Grid grid) {
  /**
   * How a study is run.
   *
   * @param restart whether to set aside the rows that the directory holds
   * @param interpolate whether a frequency sweep may interpolate S-parameters
   */
  public record Options(
      OutputFolder folder,
      boolean restart,
      boolean interpolate,
      Progress progress,
      Consumer<String> notes) {}

  Task task(int point) {
    CaseFile file = base.file();
    for (Axis axis : grid.axes()) {
      file =
          file.with(new Setting("--vary", axis.key(), axis.values().get(grid.index(point, axis))));
    }
    return new Task(file, base.command(), base.kinds());
  }

  /** The number of points. */
  public int size() {
    return grid.size();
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
        int point = (size() - 1) * k / parts;
        try {
          if (tried.add(point)) {
            read.add(task(point).prepare());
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

  /** The case and the files that it names at any point. */
  public Set<Path> inputs() {
    Set<Path> files = new HashSet<>(Set.of(Path.of(base.file().name())));
    Set<List<String>> read = new HashSet<>();
    for (int point = 0; point < size(); point++) {
      Task task = task(point);
      if (!read.contains(Luggage.key(task))) {
        try {
          files.addAll(task.prepare().input().files().values());
          read.add(Luggage.key(task));
        } catch (BadInputException e) {
          // The point will fail with this message, and reads nothing.
        }
      }
    }
    return files;
  }

  /** Computes the rows that the directory lacks, and sums all up. */
  public Report run(Evaluator evaluator, Options options) {
    options.folder().claim(OutputFolder.RESULT, OutputFolder.PAGE, Table.FILE, Journal.NAME);
    List<Path> earlier = options.restart() ? options.folder().results() : null;
    try (Journal journal = Journal.open(options.folder().directory(), base, earlier)) {
      Rows rows = new Rows(journal, evaluator, options);
      Axis axis = grid.abscissa().filter(Axis::isFrequency).orElse(null);
      Map<Integer, JsonObject> interpolated = new HashMap<>();
      if (axis != null && options.interpolate() && base.command() == Command.SOLVE) {
        for (int[] line : grid.lines(axis)) {
          Sweep.interpolate(
                  grid.numbers(line, axis),
                  ks -> rows.solve(ks.stream().map(k -> line[k]).toList()))
              .forEach((k, row) -> interpolated.put(line[k], row));
        }
      }
      rows.fill(interpolated);
      rows.solve(IntStream.range(0, size()).boxed().toList());
      ModeTracker.follow(grid, rows.known);
      return new Summary(this, rows.known, journal.otherVersions()).report();
    }
  }

  /** The rows that are known so far. */
  private final class Rows {
    private final NavigableMap<Integer, JsonObject> known = new TreeMap<>();
    private final Journal journal;
    private final Evaluator evaluator;
    private final Options options;
    private final boolean finished;
    private long nextTable = System.nanoTime();

    Rows(Journal journal, Evaluator evaluator, Options options) {
      this.finished = options.folder().hasResults();
      this.journal = journal;
      this.evaluator = evaluator;
      this.options = options;
      IntStream.range(0, size())
          .forEach(p -> journal.find(task(p)).ifPresent(row -> known.put(p, row)));
      if (!known.isEmpty()) {
        options
            .notes()
            .accept(
                known.size()
                    + " of "
                    + size()
                    + " points are taken from "
                    + options.folder().directory().resolve(Journal.NAME)
                    + "; --restart computes them anew.");
      }
    }

    void fill(Map<Integer, JsonObject> rows) {
      rows.forEach(known::putIfAbsent);
    }

    List<JsonObject> solve(List<Integer> points) {
      options.progress().report("study", known.size(), size());
      List<Integer> open = points.stream().filter(point -> !known.containsKey(point)).toList();
      evaluator.evaluate(
          open.stream().map(Study.this::task).toList(), (row, k) -> add(open.get(k), row));
      return points.stream().map(known::get).toList();
    }

    private synchronized void add(int point, String text) {
      JsonObject row = JsonParser.parseString(text).getAsJsonObject();
      journal.add(task(point), row);
      known.put(point, row);
      options.progress().report("study", known.size(), size());
      long start = System.nanoTime();
      // The results of an earlier run stay whole until this one has ended.
      if (start - nextTable >= 0 && !finished) {
        new Table(grid, known).writeCsv(options.folder().directory().resolve(Table.FILE));
        // The table is rewritten whole, so it gets at most a fiftieth of the time.
        nextTable = start + 50 * (System.nanoTime() - start);
      }
    }
  }
}
