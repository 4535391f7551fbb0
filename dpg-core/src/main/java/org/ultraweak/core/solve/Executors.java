package org.ultraweak.core.solve;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Other processes that compute for this one: all that the core knows of a cluster. Work must be
 * free of side effects, because a value that is lost with its executor is computed again.
 */
public interface Executors extends AutoCloseable {
  /** A task that runs on an executor, to make or to read one of the values of a {@link Spread}. */
  @FunctionalInterface
  interface Work<A, B> extends Serializable {
    /**
     * Computes the result for the value with this index.
     *
     * @param solver the solver of the executor that runs the task
     */
    B apply(int index, A input, Solver solver);
  }

  /**
   * A list of values that is distributed over the executors. A value is computed only when it is
   * needed, and stays on the executor that computed it.
   */
  interface Spread<T> {
    /** The same values, held in the executors' memory as far as it has room. */
    Spread<T> kept();

    /**
     * Joins the values in pairs. Value k of the result is made from values 2k and 2k + 1, in this
     * order. If their number is odd, the last is passed to the join alone.
     *
     * @param send makes from a value the part of it that must travel
     * @param join makes the new value from the parts that were sent
     */
    <S extends Serializable, U> Spread<U> inPairs(Work<T, S> send, Work<List<S>, U> join);

    /**
     * Runs a task on each of the values with these indices, and collects the results.
     *
     * @param question runs on the executor that holds the value
     * @param receiver gets each result with its value's index, on the calling thread and as soon as
     *     it arrives. If it throws, the work stops.
     */
    <R extends Serializable> void ask(
        List<Integer> indices, Work<T, R> question, ObjIntConsumer<R> receiver);
  }

  /** How many tasks can run at once. */
  int slots();

  /**
   * A new list of distributed values.
   *
   * @param count the number of values
   * @param common the input of all of them, which is sent to every executor
   * @param make computes a value from its index and the common input
   */
  <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make);

  @Override
  void close();
}
