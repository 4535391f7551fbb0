package org.ultraweak.cli.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ultraweak.cli.guide.method.Summaries;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.study.json.Json;
import org.ultraweak.waveguide.DevicePlan;
import org.ultraweak.waveguide.Response;
import org.ultraweak.waveguide.plan.SolveSummary;

/**
 * The command {@code solve}.
 *
 * @param exact the true fields that the case gives
 */
record DeviceJob(PlannedCase planned, Map<Variable, Coefficient[]> exact, Reports reports) {
  /** Fields are kept regardless while they take less memory than this. */
  private static final double FIELDS_ALWAYS = 3e8;

  /** With --out they are kept for the pictures up to this. */
  private static final double FIELDS_FOR_PICTURES = 4e9;

  /** The position and the fields at a node of the VTU file, with room for the arrays to grow. */
  private static final double BYTES_PER_NODE = 2 * 8 * (3 + 12);

  static Job of(PlannedCase planned) {
    Map<Variable, Coefficient[]> exact = new LinkedHashMap<>();
    for (Variable variable : planned.device().variables()) {
      planned
          .input()
          .table("exact")
          .find(variable.name())
          .ifPresent(value -> exact.put(variable, value.coefficients(variable.size())));
    }
    DeviceJob job = new DeviceJob(planned, exact, Reports.read(planned));
    PortResults.read(planned.input());
    return new Job(job.estimate(job.needsFields()), job::withReport, job::run)
        .withPath(planned.path());
  }

  private Estimate estimate(boolean fields) {
    return planned.estimate(planned.plan().estimatedBytes(fields));
  }

  /** The memory that the fields take beyond what the solve needs anyway. */
  private double kept() {
    return estimate(true).bytes() - estimate(false).bytes();
  }

  /** Fields allow more checks than the ports' amplitudes alone. */
  private boolean needsFields() {
    return !exact.isEmpty()
        || planned.plan().guide().distinctLayers() <= 32
        || (kept() < FIELDS_ALWAYS && Memory.holds(estimate(true).bytes()));
  }

  /** Whether fields are kept for a report, here or by executors that have their own memory. */
  private boolean keepsFieldsForReport(boolean executors) {
    return needsFields()
        || kept() == 0
        || (kept() < FIELDS_FOR_PICTURES && (executors || Memory.holds(withPictures().bytes())));
  }

  private Estimate withReport() {
    return keepsFieldsForReport(false) ? withPictures() : estimate(false);
  }

  private Estimate withPictures() {
    Estimate solve = estimate(true);
    return new Estimate(
        solve.unknowns(),
        solve.bytes() + BYTES_PER_NODE * reports.windowNodes(),
        solve.keys() + ", or narrow output.window");
  }

  private Result run(RunOptions run) {
    DevicePlan plan = planned.plan();
    boolean fields = run.report() ? keepsFieldsForReport(run.executors() != null) : needsFields();
    Response response = fields ? plan.solve(run.solver()) : plan.solvePorts(run.solver());
    Result result = new Result();
    response.errorEstimate().ifPresent(error -> result.put("error_estimate", error));
    errors(response, result);
    amplitudes(planned, response, result);
    SolveSummary summary = SolveSummary.of(response.fullClasses(), response.reducedParts());
    Summaries.put(result, summary, summary.order(), !response.fullParts().isEmpty());
    response
        .symmetry()
        .ifPresent(kind -> result.put("symmetry", kind.name().toLowerCase(Locale.ROOT)));
    plan.carrier().ifPresent(carrier -> result.put("envelope", carrier));
    response.diagnostics().forEach(result::warn);
    if (run.report()) {
      if (!response.fullParts().stream().allMatch(GuideSolution::hasFields)) {
        result.warn(
            new Warning(
                "fields-not-kept",
                "the report has no slices, power or VTU, since the fields would take about "
                    + Memory.show(kept()),
                kept() < FIELDS_FOR_PICTURES
                    ? "raise -Xmx in ULTRAWEAK_OPTS, or use fewer layers that differ"
                    : "use fewer layers that differ"));
      }
      reports.solve(result, response, summary.section());
    }
    return result;
  }

  private void errors(Response response, Result result) {
    Map<Variable, Double> errors = new LinkedHashMap<>();
    exact.forEach(
        (variable, field) -> errors.put(variable, response.relativeError(variable, field)));
    if (exact.isEmpty()) {
      response.relativeError().ifPresent(e -> errors.put(planned.device().variables().get(0), e));
    }
    errors.forEach((variable, error) -> {
      if (Double.isFinite(error)) {
        result.put("relative_error" + (variable.offset() == 0 ? "" : "_" + variable.name()), error);
      } else {
        result.warn(
            Warning.of(
                "no-relative-error",
                "the exact %s is zero or not finite, so there is no relative error",
                "check [exact]",
                variable.name()));
      }
    });
    if (!errors.isEmpty()
        && (!response.reducedParts().isEmpty()
            || response.symmetry().isPresent()
            || response.fullParts().get(0).isSampled())) {
      result.put("error_sampled_from_layers", GuideSolution.SAMPLES);
    }
  }

  /** Adds the S-parameters, the modes that they name, and the powers. */
  static void amplitudes(PlannedCase planned, Response response, Result result) {
    PortResults.read(planned.input()).add(result, response.parameters(), response.ports());
    List<Spectrum> ends = List.of(planned.plan().inletModes(), planned.plan().outletModes());
    for (int end = 0; end < 2; end++) {
      Modes modes = ends.get(end).modes();
      result.modes((end + 1) + ":", modes.select(modes.propagating()), ends.get(end)::mesh);
    }
    if (!Stream.of("inlet", "outlet")
        .allMatch(end ->
            planned.input().table(end).find("kind").filter(kind -> kind.is("wall")).isPresent())) {
      Response.PortPowers power = response.power();
      result.put(
          "power",
          Json.object(
              "incident",
              power.incident(),
              "reflected",
              power.reflected(),
              "transmitted",
              power.transmitted()));
    }
    if (PartReader.isAcoustic(planned.input())) {
      response.transmissionLoss().ifPresent(loss -> result.put("transmission_loss_db", loss));
      response.inputImpedance().ifPresent(z -> result.put("input_impedance", z));
    }
  }
}
