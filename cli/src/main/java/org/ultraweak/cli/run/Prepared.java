package org.ultraweak.cli.run;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Exhibit;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.ProblemKind;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.io.toml.CaseFile;
import org.ultraweak.study.json.JsonValues;

/** A case that has passed every check that can be made before its job runs. */
public record Prepared(Case input, Job job) {
  /** The values of a finished job, with its warnings and time, and what its report shows. */
  public record Outcome(
      JsonObject values, List<Exhibit> exhibits, Supplier<Map<String, String>> shapes) {}

  /** Reads a case of one of the kinds for a command. */
  public static Prepared of(CaseFile file, Command command, List<ProblemKind> kinds) {
    Map<String, List<String>> keys = new LinkedHashMap<>();
    kinds.forEach(kind -> keys.put(kind.name(), kind.keys()));
    Case input = new Case(file, keys);
    ProblemKind problem = kinds.get(List.copyOf(keys.keySet()).indexOf(input.kind()));
    if (!problem.commands().contains(command)) {
      List<String> words = problem.commands().stream().sorted().map(Command::word).toList();
      throw input
          .root()
          .error(
              command.word()
                  + " does not apply to problem = \""
                  + problem.name()
                  + "\". Use "
                  + String.join(" or ", words)
                  + ".");
    }
    Job job;
    try {
      job = problem.prepare(input, command);
    } catch (BadInputException e) {
      throw e.part().isEmpty() ? e : input.located(e);
    }
    input.refuseUnused();
    return new Prepared(input, job);
  }

  /** The same case with the size that it has when a report is written. */
  public Prepared withReport() {
    return new Prepared(input, new Job(job.withReport().get(), job.work()));
  }

  /** Refuses a job that this machine, or Java's heap, cannot hold. */
  public Prepared fitting() {
    double bytes = job.estimate().bytes();
    if (!Memory.holds(bytes)) {
      throw input
          .root()
          .error(
              "the case needs about "
                  + Memory.show(bytes)
                  + " of memory and "
                  + Memory.limit(bytes)
                  + ". Lower "
                  + job.estimate().keys()
                  + ".");
    }
    return this;
  }

  /** Runs the job. */
  public Outcome run(RunOptions run) {
    long start = System.nanoTime();
    Result result = input.blame(() -> job.work().apply(run));
    JsonObject values = result.values();
    values.addProperty("seconds", Math.round((System.nanoTime() - start) / 1e5) / 1e4);
    Set<Warning> warnings = new LinkedHashSet<>(input.diagnostics());
    result.diagnostics().stream().map(input::located).forEach(warnings::add);
    return new Outcome(
        JsonValues.withWarnings(values, List.copyOf(warnings)), result.exhibits(), result::shapes);
  }
}
