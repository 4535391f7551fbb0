package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.run.Memory;
import org.ultraweak.core.Workers;

/** Evaluates points side by side on this machine, as far as its threads and memory allow. */
public final class LocalEvaluator implements Evaluator {
  private final int threads;
  private final int megabytes = (int) (0.7 * Memory.total() / 1e6);
  private final Semaphore memory = new Semaphore(megabytes, true);

  public LocalEvaluator(int threads) {
    this.threads = threads;
  }

  @Override
  public void evaluate(List<Task> tasks, ObjIntConsumer<String> finished) {
    if (tasks.isEmpty()) {
      return;
    }
    int each = Math.max(1, threads / tasks.size());
    new Workers(threads / each)
        .forEach(
            tasks.size(), k -> finished.accept(tasks.get(k).evaluate(each, this::whenItFits), k));
  }

  private JsonObject whenItFits(Estimate estimate, Supplier<JsonObject> work) {
    int share = (int) Math.min(megabytes, estimate.bytes() / 1e6);
    memory.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      memory.release(share);
    }
  }
}
