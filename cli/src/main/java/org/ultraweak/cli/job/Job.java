package org.ultraweak.cli.job;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A computation whose input has been read and checked, and whose size is known.
 *
 * @param withReport the size when a report is written too. It refuses a report that cannot be made.
 * @param path the length of a guide times its highest index, which bounds how fast its phases turn
 *     with the frequency; NaN if that is unknown
 */
public record Job(
    Estimate estimate,
    Supplier<Estimate> withReport,
    Function<RunOptions, Result> work,
    double path) {
  /** A job of an unknown path. */
  public Job(Estimate estimate, Supplier<Estimate> withReport, Function<RunOptions, Result> work) {
    this(estimate, withReport, work, Double.NaN);
  }

  /** A job whose report takes no memory to speak of. */
  public Job(Estimate estimate, Function<RunOptions, Result> work) {
    this(estimate, () -> estimate, work);
  }

  public Job withPath(double length) {
    return new Job(estimate, withReport, work, length);
  }
}
