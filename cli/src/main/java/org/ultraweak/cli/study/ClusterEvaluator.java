package org.ultraweak.cli.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ultraweak.core.solve.Executors;

/** Evaluates each point as a task of its own on the executors, which it closes at the end. */
public record ClusterEvaluator(Executors executors) implements Evaluator {
  /** Points that name the same files share one copy of them. */
  private record Point(int index, Task task, Luggage files) implements Serializable {}

  @Override
  public void evaluate(List<Task> tasks, ObjIntConsumer<String> finished) {
    Map<List<String>, Luggage> packed = new HashMap<>();
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < tasks.size(); k++) {
      Task task = tasks.get(k);
      Luggage files = packed.computeIfAbsent(Luggage.key(task), key -> Luggage.of(task));
      if (files == null) {
        // A point that cannot be read gets its message here, where its files are.
        finished.accept(task.evaluate(1), k);
      } else {
        points.add(new Point(k, task, files));
      }
    }
    if (!points.isEmpty()) {
      executors
          .spread(
              points.size(),
              points.toArray(Point[]::new),
              (k, all, solver) -> all[k].files.evaluate(all[k].task, solver.workers().threads()))
          .ask(
              IntStream.range(0, points.size()).boxed().toList(),
              (k, row, solver) -> row,
              (row, k) -> finished.accept(row, points.get(k).index));
    }
  }

  @Override
  public void close() {
    executors.close();
  }
}
