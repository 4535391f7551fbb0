package org.ultraweak.scattering.discrete;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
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

  /**
   * How two results are compared.
   *
   * @param change what the tolerance bounds
   * @param difference the largest absolute one among the main quantities
   * @param share the error that one more order usually leaves, as a share of the difference that it
   *     makes. It is measured for each method, and lies near the top of the range that was found.
   */
  public record Comparison<T>(
      ToDoubleBiFunction<T, T> change, ToDoubleBiFunction<T, T> difference, double share) {}

  /** The result at one order, its distance from the result before, and its estimated error. */
  public record AtOrder<T>(
      T result, int order, OptionalDouble change, double tolerance, OptionalDouble errorEstimate)
      implements Reached<T> {
    @Override
    public List<Warning> diagnostics() {
      // A change that is NaN warns too.
      return !(change.orElse(0) <= tolerance)
          ? List.of(
              Warning.of(
                  "order-unconverged",
                  "The last two orders differ by %.1e, more than the tolerance of %.1e, and an order above %d would take long.%s",
                  "Ask for one with Accuracy.ofOrder to go on.",
                  change.orElseThrow(),
                  tolerance,
                  order,
                  errorEstimate.isEmpty()
                      ? ""
                      : String.format(
                          Locale.ROOT, " The error is about %.1e.", errorEstimate.getAsDouble())))
          : List.of();
    }

    public <U> AtOrder<U> map(Function<T, U> function) {
      return new AtOrder<>(function.apply(result), order, change, tolerance, errorEstimate);
    }
  }

  /** No share of a difference exceeds this, however slowly the orders converge. */
  private static final double LARGEST_SHARE = 2;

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

  /**
   * Solves at the fixed order, or at rising ones until two agree or the next is too much work. The
   * error is estimated from the order just below the last: over two orders the rate of convergence
   * varies too much to tell what is left.
   */
  public <T> AtOrder<T> refine(
      Accuracy accuracy,
      IntFunction<SolveCost> work,
      IntFunction<T> solve,
      Comparison<T> comparison) {
    TreeMap<Integer, T> solved = new TreeMap<>();
    IntFunction<T> remembered =
        order -> {
          // Only the two orders below are needed again.
          solved.headMap(order - 2).clear();
          return solved.computeIfAbsent(order, solve::apply);
        };
    AtOrder<T> last = raise(accuracy, work, remembered, comparison.change);
    int neighbour = last.order == 1 ? 2 : last.order - 1;
    if (!accuracy.estimates() && !solved.containsKey(neighbour)) {
      return last;
    }
    T other = remembered.apply(neighbour);
    double difference = comparison.difference.applyAsDouble(last.result, other);
    double share = neighbour > last.order ? 1 : comparison.share;
    T lowest = solved.get(last.order - 2);
    if (lowest != null) {
      // Where the differences fall slowly, more of the error is left.
      double rate =
          difference / (comparison.difference.applyAsDouble(other, lowest) + Double.MIN_NORMAL);
      share = Math.clamp(3 * rate, share, LARGEST_SHARE);
    }
    double error = share * difference;
    return new AtOrder<>(
        last.result,
        last.order,
        last.change,
        last.tolerance,
        Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty());
  }

  private <T> AtOrder<T> raise(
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
                    solve.apply(order),
                    order,
                    OptionalDouble.empty(),
                    accuracy.tolerance(),
                    OptionalDouble.empty()),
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
              return Optional.of(
                  new AtOrder<>(finer, next, change, last.tolerance, OptionalDouble.empty()));
            })
        .result();
  }
}
