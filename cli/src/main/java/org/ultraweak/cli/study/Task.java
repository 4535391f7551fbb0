package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.run.Failure;
import org.ultraweak.cli.run.Prepared;
import org.ultraweak.core.Progress;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.study.json.Json;
import org.ultraweak.study.json.JsonValues;

/** One point of a study, complete enough to be evaluated in another process. */
public record Task(CaseFile file, Command command, List<ProblemKind> kinds)
    implements Serializable {
  /** The point's row as JSON. A failure is a row too, with its reason under "error". */
  public String evaluate(int threads) {
    return evaluate(threads, (estimate, work) -> work.get());
  }

  /** The same, with the work passed through a gate that may hold it back until it fits. */
  String evaluate(int threads, BiFunction<Estimate, Supplier<JsonObject>, JsonObject> gate) {
    JsonObject row;
    try {
      Prepared prepared = prepare().fitting();
      Case input = prepared.input();
      JsonObject digests = Digests.of(input, file);
      row = gate.apply(prepared.job().estimate(), () -> values(prepared, threads));
      row.add("case", input.resolved());
      row.add("digests", digests);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      row = JsonValues.withWarnings(Json.object("error", Failure.of(e).message()), List.of());
    }
    return JsonValues.line(row);
  }

  private static JsonObject values(Prepared prepared, int threads) {
    Prepared.Outcome outcome = prepared.run(new RunOptions(threads, Progress.SILENT, false));
    Map<String, String> shapes = outcome.shapes().get();
    if (!shapes.isEmpty()) {
      outcome.values().add(ModeTracker.SHAPES, Json.of(ModeTracker.SHAPES, shapes));
    }
    return outcome.values();
  }

  Prepared prepare() {
    return Prepared.of(file, command, kinds);
  }

  /** What tells this point from every other of the same case file. */
  String key() {
    List<String> settings = file.settings().stream().map(s -> s.key() + "=" + s.value()).toList();
    return command.word() + " " + JsonValues.line(Json.of("settings", settings));
  }
}
