package org.ultraweak.core.algebra;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jblas.NativeBlas;
import org.jblas.util.Logger;

/**
 * Copies of JBLAS's native library, each of which serves one thread at a time.
 *
 * <p>The OpenBLAS inside JBLAS claims its scratch buffers without a lock, so two threads in one
 * copy can get wrong factors and no error. Threads therefore take turns. Once their waiting has
 * cost as much as loading another copy would, one of them loads it, in a class loader of its own.
 * All copies run the same code, so no result depends on the timing.
 */
final class JblasPool {
  /** About the time that it takes to unpack and load a copy. */
  private static final long LOAD_NANOS = 200_000_000;

  /** A sum of waiting times so negative that it never asks for another copy. */
  private static final long NEVER = Long.MIN_VALUE;

  /** The native library belongs to the whole process, and so does its pool. */
  static final JblasPool SHARED = new JblasPool(Runtime.getRuntime().availableProcessors());

  /** The method {@code dpotrf} of each copy that is not in use. */
  private final BlockingDeque<Method> idle = new LinkedBlockingDeque<>();

  private final AtomicLong waitedNanos = new AtomicLong();
  private final AtomicInteger copiesAllowed;

  JblasPool(int mostCopies) {
    copiesAllowed = new AtomicInteger(mostCopies - 1);
    try {
      idle.add(load(NativeBlas.class.getClassLoader()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JBLAS does not load", e);
    }
  }

  /** LAPACK's dpotrf on the upper triangle of an n × n matrix, stored by columns. */
  int dpotrf(int n, double[] a) {
    Method copy = take();
    try {
      // A second pool, under another class loader, may share the first copy with this one.
      synchronized (copy.getDeclaringClass()) {
        return (Integer) copy.invoke(null, 'U', n, a, 0, n);
      }
    } catch (IllegalAccessException | InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("JBLAS refused a matrix of size " + n, e);
    } finally {
      idle.push(copy);
    }
  }

  private Method take() {
    boolean interrupted = false;
    Method copy = idle.poll();
    while (copy == null) {
      long waited = waitedNanos.get();
      if (waited > LOAD_NANOS && waitedNanos.compareAndSet(waited, NEVER) && addCopy()) {
        waitedNanos.set(0);
      }
      long start = System.nanoTime();
      try {
        copy = idle.poll(LOAD_NANOS / 10, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      waitedNanos.addAndGet(System.nanoTime() - start);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return copy;
  }

  /** Where no copy can be added, as when the temporary folder is full, threads go on in turns. */
  private boolean addCopy() {
    if (copiesAllowed.getAndDecrement() <= 0) {
      return false;
    }
    try {
      URL jar = NativeBlas.class.getProtectionDomain().getCodeSource().getLocation();
      // Without a parent, the loader defines JBLAS anew, which then unpacks its library anew.
      return idle.add(load(new URLClassLoader(new URL[] {jar}, null)));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      return false;
    }
  }

  private static Method load(ClassLoader loader) throws ReflectiveOperationException {
    Class<?> logger = Class.forName(Logger.class.getName(), true, loader);
    logger
        .getMethod("setLevel", int.class)
        .invoke(logger.getMethod("getLogger").invoke(null), Logger.ERROR + 1);
    return Class.forName(NativeBlas.class.getName(), true, loader)
        .getMethod("dpotrf", char.class, int.class, double[].class, int.class, int.class);
  }
}
