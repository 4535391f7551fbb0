package org.ultraweak.core.solve;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Other processes that compute for this one: all that the core knows of a cluster. Work must be
 * free of side effects, because a value that is lost with its executor is computed again.
 */
public interface Executors extends AutoCloseable {
  /** Makes or reads the value with an index, by the solver of the executor that it runs on. */
  @FunctionalInterface
  interface Work<A, B> extends Serializable {
    B apply(int index, A input, Solver solver);
  }

  /** Values 0, 1, … that stay where they are computed, which happens once they are needed. */
  interface Spread<T> {
    /** The same values, held in the executors' memory as far as it has room. */
    Spread<T> kept();

    /**
     * Value k of the result is joined from what values 2k and 2k + 1 send, in this order; the last
     * of an odd number comes alone.
     */
    <S extends Serializable, U> Spread<U> inPairs(Work<T, S> send, Work<List<S>, U> join);

    /**
     * Puts a question to the values with these indices. The receiver gets each answer, with its
     * value's index, on the calling thread and as soon as it is there. If it throws, the work
     * stops.
     */
    <R extends Serializable> void ask(
        List<Integer> indices, Work<T, R> question, ObjIntConsumer<R> receiver);
  }

  /** How many tasks can run at once. */
  int slots();

  /** So many values. Each is made from the common input, which travels to every executor. */
  <A extends Serializable, T> Spread<T> spread(int count, A common, Work<A, T> make);

  @Override
  void close();
}
