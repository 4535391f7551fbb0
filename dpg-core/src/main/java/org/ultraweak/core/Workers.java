package org.ultraweak.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs parallel loops, which may be nested, on a fixed number of threads.
 *
 * <p>The calling thread always runs tasks itself, and starts other threads only while a core is
 * idle. So a recursion is walked depth first, and holds only a few branches in memory. Unlike in a
 * fork-join pool, a waiting thread runs no other task, so it may safely wait for a shared result.
 *
 * <pre>{@code
 * List<Double> roots = new Workers(4).map(100, i -> Math.sqrt(i));
 * }</pre>
 */
public final class Workers {
  private static final long STACK_BYTES = 32L << 20; // LAPACK keeps large arrays on the stack

  private final int threads;
  private final AtomicInteger idle;
  private final Executor pool =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), Workers::daemon);

  /**
   * Workers that keep at most this many threads busy, the caller's included.
   *
   * @throws BadInputException if the number is below 1
   */
  public Workers(int threads) {
    if (threads < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + threads);
    }
    this.threads = threads;
    this.idle = new AtomicInteger(threads - 1);
  }

  /** The most threads that are busy at once. */
  public int threads() {
    return threads;
  }

  /** Runs the task for 0, …, count − 1 and rethrows the first failure. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        for (int left = count - next.get(); left > 0 && takeIdleCore(); left--) {
          helpers.add(CompletableFuture.runAsync(() -> help(count, task, next), pool));
        }
        task.accept(i);
      }
    } finally {
      next.set(count);
      await(CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0])));
    }
  }

  /** The results of the task for 0, …, count − 1, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, i -> results.set(i, task.apply(i)));
    List<T> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /**
   * Waits for another thread's result, and lets other loops use this core meanwhile. If that thread
   * failed with an unchecked exception, it is rethrown.
   */
  public <T> T await(CompletableFuture<T> result) {
    int lent = result.isDone() ? 0 : 1;
    idle.addAndGet(lent);
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      idle.addAndGet(-lent);
    }
  }

  private boolean takeIdleCore() {
    return idle.get() > 0 && idle.getAndUpdate(n -> n > 0 ? n - 1 : n) > 0;
  }

  private void help(int count, IntConsumer task, AtomicInteger next) {
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        task.accept(i);
      }
    } finally {
      next.set(count);
      idle.incrementAndGet();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "ultraweak-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
