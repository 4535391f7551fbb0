package org.ultraweak.cli.job;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A computation whose input has been read and checked, and whose size is known.
 *
 * @param withReport the size when a report is written too. It refuses a report that cannot be made.
 */
public record Job(
    Estimate estimate, Supplier<Estimate> withReport, Function<RunOptions, Result> work) {
  /** A job whose report takes no memory to speak of. */
  public Job(Estimate estimate, Function<RunOptions, Result> work) {
    this(estimate, () -> estimate, work);
  }
}
