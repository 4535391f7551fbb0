package org.ultraweak.cli.study;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Where the points of a study are computed. */
@FunctionalInterface
public interface Evaluator extends AutoCloseable {
  /**
   * Evaluates every task, in any order, and hands on each row with its task's index as soon as it
   * is there, from any thread. If the receiver throws, the work stops and the exception passes on.
   */
  void evaluate(List<Task> tasks, ObjIntConsumer<String> finished);

  @Override
  default void close() {}
}
