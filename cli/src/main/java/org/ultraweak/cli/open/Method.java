package org.ultraweak.cli.open;

import java.util.List;
import java.util.Locale;
import org.ultraweak.cli.input.Table;
import org.ultraweak.cli.input.Value;
import org.ultraweak.cli.job.Result;
import org.ultraweak.cli.job.Run;
import org.ultraweak.scattering.Accuracy;
import org.ultraweak.scattering.Accuracy.Reached;

/** The keys method.order and method.tolerance of an open problem, and what came of them. */
public final class Method {
  public static final List<String> KEYS = List.of("method.order", "method.tolerance");

  private final Table table;
  private final int order;
  private final double tolerance;

  public Method(Table table, double defaultTolerance) {
    this.table = table;
    Value stated = table.get("order", "auto");
    order = stated.is("auto") ? 0 : stated.integer(1, Accuracy.HIGHEST_ORDER);
    tolerance = table.get("tolerance", defaultTolerance).real(1e-13, 0.5);
  }

  /** The fixed order, or the given one if it is to be chosen. */
  public int orderOr(int first) {
    return order > 0 ? order : first;
  }

  public double tolerance() {
    return tolerance;
  }

  public Accuracy accuracy(Run run) {
    return new Accuracy(order, tolerance, run.solver());
  }

  /** Adds the order and the error estimate, and a warning if the tolerance was missed. */
  public void report(Reached<?> reached, Result result) {
    result.put("order", reached.order());
    if (order == 0) {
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
