package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.run.Checksum;
import org.ultraweak.cli.run.Failure;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.core.Progress;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.io.toml.Setting;
import org.ultraweak.study.GridPoint;
import org.ultraweak.study.Row;
import org.ultraweak.study.Study;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;
import org.ultraweak.study.modes.ModeTracker;

/**
 * A command on a case, complete enough to be run in another process.
 *
 * @param mesh the settings by which a sweep keeps one mesh. They do not tell points apart.
 */
public record CaseTask(CaseFile file, Command command, List<ProblemKind> kinds, List<Setting> mesh)
    implements Serializable {
  /** With the mesh that the case itself leads to. */
  public CaseTask(CaseFile file, Command command, List<ProblemKind> kinds) {
    this(file, command, kinds, List.of());
  }

  CaseTask with(CaseFile other) {
    return new CaseTask(other, command, kinds, mesh);
  }

  /** The task with the values of a point set in its case. */
  CaseTask at(GridPoint point) {
    CaseFile changed = file;
    for (String key : point.values().keySet()) {
      changed = changed.with(new Setting("--vary", key, point.text(key)));
    }
    return with(changed);
  }

  Prepared prepare() {
    CaseFile meshed = file;
    for (Setting setting : mesh) {
      meshed = meshed.with(setting);
    }
    return Prepared.of(meshed, command, kinds);
  }

  /** What tells this point from every other of the same case file. */
  String key() {
    List<String> settings = file.settings().stream().map(s -> s.key() + "=" + s.value()).toList();
    return command.word() + " " + JsonValues.line(Json.of("settings", settings));
  }

  /** Runs the points of a study side by side on this machine, as far as its memory allows. */
  Study.PointFunction here() {
    int megabytes = (int) (0.7 * Memory.total() / 1e6);
    Semaphore memory = new Semaphore(megabytes, true);
    return (point, solver) -> at(point).row(solver, memory, megabytes, null);
  }

  /**
   * The results, the resolved case and the checksums of its files. A failure is a row too.
   *
   * @param memory has so many megabytes in all, of which the job waits for its estimate
   * @param digests the checksums, if the files here are only copies
   */
  Row row(Solver solver, Semaphore memory, int megabytes, @Nullable String digests) {
    int share = 0;
    try {
      Prepared prepared = prepare().fitting();
      JsonObject files = digests == null ? digests(prepared.input()) : JsonValues.parse(digests);
      share = (int) Math.min(megabytes, prepared.job().estimate().bytes() / 1e6);
      memory.acquireUninterruptibly(share);
      var outcome =
          prepared.run(new RunOptions(solver.workers().threads(), Progress.SILENT, false));
      JsonObject row = outcome.values();
      Map<String, String> shapes = outcome.shapes().get();
      if (!shapes.isEmpty()) {
        row.add(ModeTracker.SHAPES, Json.of(ModeTracker.SHAPES, shapes));
      }
      row.add("case", prepared.input().resolved());
      row.add("digests", files);
      return Row.fromJson(JsonValues.line(row));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Row.failed(Failure.of(e).message());
    } finally {
      memory.release(share);
    }
  }

  /** The checksum of each file that the case names, under its path from the case's directory. */
  JsonObject digests(Case input) {
    JsonObject digests = new JsonObject();
    Path base = Path.of(file.directory()).toAbsolutePath();
    for (Path named : input.files().values()) {
      Path whole = named.toAbsolutePath();
      Path name = whole.startsWith(base) ? base.relativize(whole) : whole;
      // Every system reads a slash, so a study can go on elsewhere.
      digests.addProperty(name.toString().replace(File.separatorChar, '/'), Checksum.of(named));
    }
    return digests;
  }
}
