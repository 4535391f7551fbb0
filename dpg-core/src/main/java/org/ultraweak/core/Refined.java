package org.ultraweak.core;

import java.lang.ref.Reference;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The outcome of a refinement: its last result, the error reached, and why it stopped.
 *
 * @param <T> the type of the result
 * @param result that of the last step
 * @param error as estimated; infinite if there was nothing to estimate it from
 * @param stop why no finer result was computed
 */
public record Refined<T>(T result, double error, Stop stop) {
  /** Why a refinement stopped. */
  public enum Stop {
    /** The error met the tolerance. */
    TOLERANCE,
    /** A finer result would have passed a limit on unknowns, order or work. */
    BUDGET,
    /** The allowed number of results was computed. */
    STEPS
  }

  /**
   * Estimates the error and refines in turn, until the error is at most the tolerance.
   *
   * @param steps the most results, the first included
   * @param first computes the first result
   * @param error is called once for each result, in their order
   * @param finer computes the next result, or gives none if the budget allows none
   */
  public static <T> Refined<T> until(
      double tolerance,
      int steps,
      Supplier<T> first,
      ToDoubleFunction<T> error,
      Function<T, Optional<T>> finer) {
    T result = first.get();
    for (int step = 1; ; step++) {
      double estimate = error.applyAsDouble(result);
      if (estimate <= tolerance || step >= steps) {
        return new Refined<>(result, estimate, estimate <= tolerance ? Stop.TOLERANCE : Stop.STEPS);
      }
      Optional<T> next;
      try {
        next = finer.apply(result);
      } finally {
        // A solver reuses what two solutions share only while the earlier one is alive.
        Reference.reachabilityFence(result);
      }
      if (next.isEmpty()) {
        return new Refined<>(result, estimate, Stop.BUDGET);
      }
      result = next.get();
    }
  }

  /** Whether the error met the tolerance. */
  public boolean converged() {
    return stop == Stop.TOLERANCE;
  }

  /** The same outcome for something that is derived from the result. */
  public <U> Refined<U> map(Function<T, U> function) {
    return new Refined<>(function.apply(result), error, stop);
  }
}
