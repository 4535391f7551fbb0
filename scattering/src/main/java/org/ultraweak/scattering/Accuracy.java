package org.ultraweak.scattering;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.solve.Solver;

/**
 * How well an open problem is to be solved. The polynomial order sets the whole discretisation: the
 * grading at corners and the length of the boundary's series grow with it.
 *
 * @param order a fixed order, or 0 to raise it until two results differ by less than the tolerance
 */
public record Accuracy(int order, double tolerance, Solver solver) {
  public static final int HIGHEST_ORDER = 16;

  /**
   * A result and the order that gave it.
   *
   * @param change its distance from the result of the order before, as an estimate of its error
   */
  public record Reached<T>(T result, int order, OptionalDouble change) {
    public <U> Reached<U> map(Function<T, U> function) {
      return new Reached<>(function.apply(result), order, change);
    }
  }

  public Accuracy {
    if (order < 0 || order > HIGHEST_ORDER || !(tolerance > 0)) {
      throw new BadInputException(
          "the order must lie from 1 to " + HIGHEST_ORDER + ", and the tolerance above 0");
    }
  }

  /** Raises the order until the tolerance is met. */
  public static Accuracy within(double tolerance) {
    return new Accuracy(0, tolerance, Solver.standard());
  }

  /** Solves once. */
  public static Accuracy ofOrder(int order) {
    return new Accuracy(order, 1e-6, Solver.standard());
  }

  /**
   * Solves at the fixed order, or at rising ones until the tolerance is met or the next is not
   * affordable.
   */
  public <T> Reached<T> reach(
      int first,
      int step,
      IntPredicate affordable,
      IntFunction<T> solve,
      ToDoubleBiFunction<T, T> distance) {
    int p = order > 0 ? order : first;
    // A result without a second to compare it with would come with no estimate.
    p -= order == 0 && !affordable.test(p + step) ? 1 : 0;
    Reached<T> reached = new Reached<>(solve.apply(p), p, OptionalDouble.empty());
    while (order == 0 && reached.change.orElse(Double.POSITIVE_INFINITY) > tolerance) {
      p = p < first ? first : p + step;
      if (p > first && (p > HIGHEST_ORDER || !affordable.test(p))) {
        break;
      }
      T finer = solve.apply(p);
      reached =
          new Reached<>(finer, p, OptionalDouble.of(distance.applyAsDouble(finer, reached.result)));
    }
    return reached;
  }
}
