package org.ultraweak.cli.guide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.cli.guide.device.Device;
import org.ultraweak.cli.guide.device.DeviceFormulas;
import org.ultraweak.cli.guide.device.GuideEnd;
import org.ultraweak.cli.guide.mesh.Cost;
import org.ultraweak.cli.guide.mesh.MeshedDevice;
import org.ultraweak.cli.guide.method.HighestOrders;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Job;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solver;

/** The command {@code solve}. */
record SolveJob(Case input, MeshedDevice plan, ExactSolution exact, Cost cost, Reports reports) {
  /** Fields are kept regardless while they take less memory than this. */
  private static final double FIELDS_ALWAYS = 3e8;

  /** With --out they are kept for the pictures up to this. */
  private static final double FIELDS_FOR_PICTURES = 4e9;

  /**
   * The position and the complex fields at a node of the VTU file, with room for the arrays to
   * grow.
   */
  private static final double BYTES_PER_NODE = 2 * 8 * (3 + 12);

  static Job of(Case input, MeshedDevice plan) {
    SolveJob job =
        new SolveJob(
            input,
            plan,
            ExactSolution.read(input.table("exact"), plan),
            Cost.of(plan.guide),
            Reports.read(input, plan));
    return new Job(job.cost.estimate(job.needsFields()), job::withReport, job::run);
  }

  /** Ports give their amplitudes without fields, which take memory for each layer that differs. */
  private boolean needsFields() {
    Device device = plan.device;
    boolean ports =
        device.inlet.kind() == GuideEnd.Kind.PORT && device.outlet.kind() == GuideEnd.Kind.PORT;
    return !ports
        || exact.isKnown()
        || device.hasSources()
        || plan.method.tolerance().isPresent()
        || cost.distinctLayers() <= 32
        || (cost.kept() < FIELDS_ALWAYS && Memory.holds(cost.estimate(true).bytes()));
  }

  /** Whether fields are kept for a report, here or by executors that have their own memory. */
  private boolean keepsFieldsForReport(boolean executors) {
    return needsFields()
        || (cost.kept() < FIELDS_FOR_PICTURES
            && (executors || Memory.holds(withPictures().bytes())));
  }

  private Estimate withReport() {
    return keepsFieldsForReport(false) ? withPictures() : cost.estimate(false);
  }

  private Estimate withPictures() {
    Estimate solve = cost.estimate(true);
    double nodes = reports.windowNodes();
    return new Estimate(
        solve.unknowns(),
        solve.bytes() + BYTES_PER_NODE * nodes,
        solve.keys() + ", or narrow output.window");
  }

  private Result run(RunOptions run) {
    Solver solver = run.solver();
    Result result = new Result();
    plan.warnings.forEach(result::warn);
    List<GuideAdaptivity.Step> history = new ArrayList<>();
    GuideSolution solution;
    if (plan.method.tolerance().isPresent()) {
      solution = adapt(solver, result, history);
    } else {
      boolean fields = run.report() ? keepsFieldsForReport(run.executors() != null) : needsFields();
      solution = launch(fields ? plan.guide.solve(solver) : plan.guide.solvePorts(solver));
    }

    exact.report(solution, result);
    new Amplitudes(plan, solution).report(result);
    Guide guide = solution.guide();
    DeviceFormulas.check(input, plan.device, guide, plan.origin);
    result
        .put("residual", solution.residual())
        .put("unknowns", solution.unknowns())
        .put("layers", solution.layers());
    result
        .put("cells", guide.section().elements().size())
        .put("order", HighestOrders.of(guide).json())
        .put("beta2", guide.norm().beta2());
    plan.envelope.ifPresent(envelope -> result.put("envelope", envelope.carrier()));
    solution.diagnostics(plan.isGraded()).forEach(result::warn);
    if (run.report()) {
      if (!solution.hasFields()) {
        result.warn(
            new Warning(
                "fields-not-kept",
                "the report has no slices, power or VTU, since the fields would take about "
                    + Memory.show(cost.kept()),
                cost.kept() < FIELDS_FOR_PICTURES
                    ? "raise -Xmx in ULTRAWEAK_OPTS, or use fewer layers that differ"
                    : "use fewer layers that differ"));
      }
      reports.solve(result, solution, history);
    }
    return result;
  }

  private GuideSolution adapt(Solver solver, Result result, List<GuideAdaptivity.Step> history) {
    double tolerance = plan.method.tolerance().orElseThrow();
    GuideAdaptivity.Outcome outcome =
        new GuideAdaptivity(tolerance, plan.method.budget())
            .solve(plan.guide, solver, this::launch, s -> new Amplitudes(plan, s).quantities());
    history.addAll(outcome.history());
    double error = history.get(history.size() - 1).error();
    if (Double.isFinite(error)) {
      result.put("error_estimate", error);
    }
    if (!outcome.converged()) {
      String reached =
          Double.isFinite(error)
              ? String.format(Locale.ROOT, "at an estimated error of %.1e", error)
              : "before it could estimate the error";
      result.warn(
          new Warning(
              "refinement-budget",
              "refinement reached its budget " + reached,
              "raise method.budget or method.tolerance, or use symmetry walls to halve the section"));
    }
    return outcome.solution();
  }

  private GuideSolution launch(GuideSolution solution) {
    Map<String, Complex> entering = new LinkedHashMap<>(plan.device.inlet.channels());
    entering.putAll(plan.device.outlet.channels());
    return solution.launching(entering);
  }
}
