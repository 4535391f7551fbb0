package org.ultraweak.cli.fibre;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ultraweak.amplifier.Amplifier;
import org.ultraweak.amplifier.History;
import org.ultraweak.amplifier.Instability;
import org.ultraweak.amplifier.SteadyState;
import org.ultraweak.amplifier.Transient;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Command;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.picture.FieldReport;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.io.text.AtomicFiles;
import org.ultraweak.study.json.Json;

/** The commands {@code solve}, {@code instability} and {@code transient} for an amplifier. */
record AmplifierJob(Case input, IndexedSection profile, Amplifier amplifier) {
  private static final int PLANES = 201;

  static Job of(Case input, IndexedSection profile, Command command) {
    Amplifier amplifier = AmplifierKeys.amplifier(input, profile);
    AmplifierJob job = new AmplifierJob(input, profile, amplifier);
    Estimate estimate =
        new Estimate(
            amplifier.estimatedUnknowns(),
            amplifier.estimatedBytes(),
            "segment.length or the pump");
    int planes = FieldReport.planes(input, PLANES);
    input
        .root()
        .ignore(
            Stream.of("instability", "transient")
                .filter(table -> !table.equals(command.word()))
                .toArray(String[]::new));
    if (command == Command.INSTABILITY) {
      double noise = input.table("instability").get("seed", Instability.SEED).real();
      amplifier.requireInstability(noise);
      return new Job(estimate, run -> job.instability(amplifier.instability(noise, run.solver())));
    }
    if (command == Command.TRANSIENT) {
      Transient stated = AmplifierKeys.run(input.table("transient"), amplifier);
      Transient steps = AmplifierKeys.estimates(input) ? stated : stated.withoutEstimate();
      Optional<Path> given = input.table("transient").find("checkpoints").map(Value::folder);
      return new Job(
          estimate,
          run -> {
            Optional<Path> folder = given.or(() -> Optional.ofNullable(run.directory()));
            return job.history(
                steps,
                folder
                    .map(CheckpointFolder::new)
                    .map(steps::withCheckpoints)
                    .orElse(steps)
                    .solve(run.solver()));
          });
    }
    return new Job(estimate, run -> job.steady(amplifier.solve(run.solver()), planes));
  }

  /** A file for each run in a folder. */
  private record CheckpointFolder(Path folder) implements Transient.Checkpoints {
    @Override
    public Optional<byte[]> read(String name) {
      Path file = folder.resolve(name);
      try {
        return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
      }
    }

    @Override
    public void write(String name, byte[] state) {
      AtomicFiles.write(folder.resolve(name), out -> out.write(state));
    }
  }

  private Result steady(SteadyState state, int planes) {
    Result result =
        new Result()
            .put(
                "power",
                Json.object(
                    "incident",
                    state.incident(),
                    "reflected",
                    0.0,
                    "transmitted",
                    state.transmitted(),
                    "total",
                    state.total()))
            .put("mode_power", state.modePowers())
            .put("gain_db", 10 * Math.log10(state.transmitted() / state.incident()))
            .put("pump", Json.object("left", state.pumpLeft(), "absorbed", state.energy().pump()))
            .put(
                "heat",
                Json.object(
                    "total",
                    state.heat(),
                    "peak_rise",
                    state.peakRise(),
                    "peak_z",
                    state.hottest()))
            .put(
                "balance",
                List.of(row("energy (W)", state.energy()), row("photons (1/s)", state.photons())))
            .put("error_estimate", state.errorEstimate())
            .put("unknowns", state.unknowns())
            .put("layers", state.layers())
            .put("basis_size", state.basisSize())
            .put("passes", state.passes());
    double relative = state.errorEstimate() / state.total();
    double pump = state.pumpLeft() + state.energy().pump();
    result
        .error("power", state.errorEstimate())
        .error("gain_db", 10 / Math.log(10) * relative)
        .error("pump", relative * pump)
        .error("heat.total", relative * state.heat())
        .error("heat.peak_rise", relative * state.peakRise());
    // A faint mode has the error of its amplitude.
    state
        .modePowers()
        .forEach((mode, watts) ->
            result.error("mode_power." + mode, relative * Math.sqrt(watts * state.total())));
    report().addSteady(result, state, Sections.steps(0, amplifier.length(), planes - 1));
    return warned(result, state.diagnostics());
  }

  private static Object row(String of, SteadyState.Balance balance) {
    return Json.object(
        "of",
        of,
        "pump",
        balance.pump(),
        "signal",
        balance.signal(),
        "dissipated",
        balance.dissipated(),
        "lost",
        balance.lost(),
        "error",
        balance.error());
  }

  private Result instability(Instability found) {
    Result result =
        new Result()
            .put("offset_hz", found.fastest().offset())
            .put("gain_db", found.fastest().decibels())
            .put("mix", found.fastest().modes());
    found.threshold().ifPresent(watts -> result.put("threshold", Json.object("pump", watts)));
    Map<String, Double> peaks = new LinkedHashMap<>();
    found
        .modes()
        .forEach(
            mode -> peaks.put(mode, DoubleStream.of(found.decibels(mode)).max().orElseThrow()));
    result
        .put("mode_gain_db", peaks)
        .put("power", Json.object("total", found.output()))
        .put("error_estimate", found.errorEstimate());
    double relative =
        found.errorEstimate() / Math.max(10 / Math.log(10), Math.abs(found.fastest().decibels()));
    result
        .error("gain_db", found.errorEstimate())
        .error("mode_gain_db", found.errorEstimate())
        .error("power", relative * found.output());
    found.threshold().ifPresent(watts -> result.error("threshold", relative * watts));
    AmplifierReport.addSpectrum(result, found);
    return warned(result, found.diagnostics());
  }

  private Result history(Transient run, History history) {
    Map<String, Double> last = new LinkedHashMap<>();
    history.modes().forEach(mode -> last.put(mode, history.powers(mode)[run.steps()]));
    DoubleSummaryStatistics late =
        DoubleStream.of(history.higherShare()).skip(run.steps() / 2).summaryStatistics();
    Result result =
        new Result()
            .put("mode_power", last)
            .put(
                "higher_share",
                Json.object(
                    "mean", late.getAverage(), "least", late.getMin(), "most", late.getMax()))
            .put("steps", run.steps())
            .put("step", run.step())
            .put("resumed_steps", history.resumedSteps())
            .put("layers", history.layers())
            .put("basis_size", history.basisSize());
    if (AmplifierKeys.estimates(input)) {
      result.put("error_estimate", history.errorEstimate());
      history.errorEstimates().forEach((mode, error) -> result.error("mode_power." + mode, error));
    }
    report().addHistory(result, history);
    return warned(result, history.diagnostics());
  }

  private AmplifierReport report() {
    return new AmplifierReport(input.unit().orElse(""), profile);
  }

  private Result warned(Result result, List<Warning> warnings) {
    profile.check();
    warnings.forEach(result::warn);
    return result;
  }
}
