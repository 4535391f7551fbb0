package org.ultraweak.cli.study;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ultraweak.cli.job.Estimate;
import org.ultraweak.cli.run.Memory;

/** Evaluates points side by side on this machine, as far as its threads and memory allow. */
public final class LocalEvaluator implements Evaluator {
  /** Native factorisations recurse deeply. */
  private static final long STACK_BYTES = 64L << 20;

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
    int workers = Math.min(threads, tasks.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int k = next.getAndIncrement(); k < tasks.size(); k = next.getAndIncrement()) {
              finished.accept(tasks.get(k).evaluate(threads / workers, this::whenItFits), k);
            }
          } finally {
            next.set(tasks.size());
          }
        };
    ExecutorService pool =
        Executors.newFixedThreadPool(workers, work -> new Thread(null, work, "study", STACK_BYTES));
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
                  .limit(workers)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } finally {
      pool.shutdown();
    }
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
