package org.ultraweak.cluster;

import java.io.Serializable;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.TaskContext;
import org.ultraweak.core.solve.Executors.Work;
import org.ultraweak.core.solve.Solver;

/**
 * The solvers of one executor, broadcast while there are none. A task borrows one, and so finds the
 * bases and pieces of the tasks before it.
 */
final class Solvers implements Serializable {
  private static final long serialVersionUID = 1;

  private final Deque<Solver> idle = new ConcurrentLinkedDeque<>();

  @SuppressWarnings("deprecation") // Spark before 4.3 has only cpus().
  <A, B> B run(Work<A, B> work, int index, A input) {
    Solver solver = idle.poll();
    solver = solver != null ? solver : Solver.standard().withThreads(TaskContext.get().cpus());
    try {
      return work.apply(index, input, solver);
    } finally {
      idle.push(solver);
    }
  }
}
