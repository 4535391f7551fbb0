package org.ultraweak.cli.open;

import java.util.List;
import java.util.Locale;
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

/** The keys method.order and method.tolerance of an open problem, and what came of them. */
public final class Method {

  private final Table table;
  private final Accuracy accuracy;
  private final double tolerance;

  public Method(Table table, double defaultTolerance) {
    this.table = table;
    Value stated = table.get("order", "auto");

    tolerance = table.get("tolerance", defaultTolerance).real(1e-13, 0.5);
    accuracy =
        stated.is("auto")
            ? Accuracy.within(tolerance)
            : Accuracy.ofOrder(stated.integer(1, Accuracy.highestOrder()));
  }

  /** The keys of this class, and others that white space parts. */
  public static List<String> keysAnd(String others) {
    return List.of(("method.order method.tolerance " + others).strip().split("\\s+", -1));
  }

  /**
   * The size of the first solve, and the keys that lower it. The frequency is blamed for too much.
   */
  public Estimate estimate(Case input, Function<Accuracy, Cost> model, String key) {
    Cost cost = input.frequency().blame(() -> model.apply(accuracy));
    return new Estimate(cost.unknowns(), cost.bytes(), "method.order or " + key);
  }

  public double tolerance() {
    return tolerance;
  }

  public Accuracy accuracy(RunOptions run) {
    return accuracy.withSolver(run.solver());
  }

  /** Adds the order and the error estimate, and a warning if the tolerance was missed. */
  public void report(Reached<?> reached, Result result) {
    result.put("order", reached.order());
    if (accuracy.order().isEmpty()) {
      table.chose("order", reached.order());
    }
    reached.change().ifPresent(change -> result.put("estimated_error", change));
    if (reached.change().orElse(0) > tolerance) {
      result.warn(
          String.format(
              Locale.ROOT,
              "The last two orders differ by %.1e, more than method.tolerance = %.1e, and the next"
                  + " would take long. Set method.order above %d to go on.",
              reached.change().orElseThrow(),
              tolerance,
              reached.order()));
    }
  }
}
