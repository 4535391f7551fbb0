package org.ultraweak.scattering.discrete;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.ultraweak.core.Warning;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Reached;

/** The orders that an automatic choice climbs through. */
public enum Ladder {
  PLANE(4, 2),
  SPACE(2, 1);

  /** The rung on which a climb ended. */
  public record Rung<T>(T result, int order, OptionalDouble change, double tolerance)
      implements Reached<T> {
    @Override
    public List<Warning> diagnostics() {
      return change.orElse(0) > tolerance
          ? List.of(
              Warning.of(
                  "order-unconverged",
                  "The last two orders differ by %.1e, more than the tolerance of %.1e, and an order above %d would take long.",
                  "Ask for one with Accuracy.ofOrder to go on.",
                  change.orElseThrow(),
                  tolerance,
                  order))
          : List.of();
    }

    public <U> Rung<U> map(Function<T, U> function) {
      return new Rung<>(function.apply(result), order, change, tolerance);
    }
  }

  private final int first;
  private final int step;

  Ladder(int first, int step) {
    this.first = first;
    this.step = step;
  }

  /** The fixed order, or the first one to try. */
  public int start(Accuracy accuracy) {
    return accuracy.order().orElse(first);
  }

  /** Solves at the fixed order, or at rising ones until two agree or the next is too much work. */
  public <T> Rung<T> climb(
      Accuracy accuracy,
      IntFunction<SolveCost> work,
      IntFunction<T> solve,
      ToDoubleBiFunction<T, T> distance) {
    boolean fixed = accuracy.order().isPresent();
    // A result without a second to compare it with would come with no estimate.
    int order = fixed || work.apply(first + step).isModest() ? start(accuracy) : first - 1;
    Rung<T> rung =
        new Rung<>(solve.apply(order), order, OptionalDouble.empty(), accuracy.tolerance());
    while (!fixed && rung.change.orElse(Double.POSITIVE_INFINITY) > accuracy.tolerance()) {
      order = order < first ? first : order + step;
      if (order > first && (order > Accuracy.highestOrder() || !work.apply(order).isModest())) {
        break;
      }
      T finer = solve.apply(order);
      rung =
          new Rung<>(
              finer,
              order,
              OptionalDouble.of(distance.applyAsDouble(finer, rung.result)),
              rung.tolerance);
    }
    return rung;
  }
}
