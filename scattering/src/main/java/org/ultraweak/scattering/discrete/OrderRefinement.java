package org.ultraweak.scattering.discrete;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Reached;

/** p-refinement: the order rises by equal steps until two results agree. */
public enum OrderRefinement {
  PLANE(4, 2),
  SPACE(2, 1);

  /** The result at one order, and its distance from the result before. */
  public record AtOrder<T>(T result, int order, OptionalDouble change, double tolerance)
      implements Reached<T> {
    @Override
    public List<Warning> diagnostics() {
      // A change that is NaN warns too.
      return !(change.orElse(0) <= tolerance)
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

    public <U> AtOrder<U> map(Function<T, U> function) {
      return new AtOrder<>(function.apply(result), order, change, tolerance);
    }
  }

  private final int first;
  private final int step;

  OrderRefinement(int first, int step) {
    this.first = first;
    this.step = step;
  }

  /** The fixed order, or the first one to try. */
  public int start(Accuracy accuracy) {
    return accuracy.order().orElse(first);
  }

  /** Solves at the fixed order, or at rising ones until two agree or the next is too much work. */
  public <T> AtOrder<T> refine(
      Accuracy accuracy,
      IntFunction<SolveCost> work,
      IntFunction<T> solve,
      ToDoubleBiFunction<T, T> distance) {
    // A fixed order has an infinite tolerance, and so is not refined.
    boolean fixed = accuracy.order().isPresent();
    // A result without a second to compare it with would come with no estimate.
    int order = fixed || work.apply(first + step).isModest() ? start(accuracy) : first - 1;
    return Refined.until(
            accuracy.tolerance(),
            Integer.MAX_VALUE,
            () ->
                new AtOrder<>(
                    solve.apply(order), order, OptionalDouble.empty(), accuracy.tolerance()),
            last -> last.change.orElse(Double.POSITIVE_INFINITY),
            last -> {
              int next = last.order < first ? first : last.order + step;
              if (Double.isNaN(last.change.orElse(0))
                  || (next > first
                      && (next > Accuracy.highestOrder() || !work.apply(next).isModest()))) {
                return Optional.empty();
              }
              T finer = solve.apply(next);
              var change = OptionalDouble.of(distance.applyAsDouble(finer, last.result));
              return Optional.of(new AtOrder<>(finer, next, change, last.tolerance));
            })
        .result();
  }
}
