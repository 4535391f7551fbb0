package org.ultraweak.cli.scattering;

import java.util.function.Function;
import org.ultraweak.cli.input.Case;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.RunOptions;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Cost;
import org.ultraweak.scattering.accuracy.Reached;

/** The keys method.order, method.tolerance and method.estimate, and what came of them. */
record AccuracyKeys(Table table, Accuracy stated, double tolerance) {
  static AccuracyKeys read(Table method, double defaultTolerance) {
    Value order = method.get("order", "auto");
    double tolerance = method.get("tolerance", defaultTolerance).real(1e-13, 0.5);
    Accuracy stated =
        order.is("auto")
            ? Accuracy.within(tolerance)
            : Accuracy.ofOrder(order.integer(1, Accuracy.highestOrder()));
    return new AccuracyKeys(
        method, estimates(method) ? stated : stated.withoutEstimate(), tolerance);
  }

  static boolean estimates(Table method) {
    return method.find("estimate").map(Value::flag).orElse(true);
  }

  /** The size of the first solve. If the model refuses the size, the error names the frequency. */
  Estimate estimate(Case input, Function<Accuracy, Cost> model, String key) {
    Cost cost = input.frequency().blame(() -> model.apply(stated));
    return new Estimate(cost.unknowns(), cost.bytes(), "method.order or " + key);
  }

  Accuracy accuracy(RunOptions run) {
    return stated.withSolver(run.solver());
  }

  /** Adds the order, the error estimate and the warnings. */
  Result report(Reached<?> reached, Result result) {
    result.put("order", reached.order());
    if (stated.order().isEmpty()) {
      table.chose("order", reached.order());
    }
    reached.errorEstimate().ifPresent(error -> result.put("error_estimate", error));
    reached.change().ifPresent(change -> result.put("estimated_error", change));
    KeyCures.warn(result, reached.diagnostics());
    return result;
  }
}
