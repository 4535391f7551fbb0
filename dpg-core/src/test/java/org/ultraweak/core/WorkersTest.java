package org.ultraweak.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class WorkersTest {
  @Test
  void nestedLoopsRunEachTaskOnceOnNoMoreThanTheirThreads() {
    var workers = new Workers(3);
    var runs = new AtomicIntegerArray(400);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    workers.forEach(20, i -> workers.forEach(20, j -> runs.incrementAndGet(20 * i + j)));
    assertTrue(IntStream.range(0, 400).allMatch(k -> runs.get(k) == 1));
    new Workers(3).forEach(10_000, i -> threads.add(Thread.currentThread()));
    assertTrue(threads.size() <= 3, threads.toString());
  }

  @Test
  void resultsKeepTheirOrder() {
    assertEquals(IntStream.range(0, 500).boxed().toList(), new Workers(4).map(500, i -> i));
    assertEquals(List.of(), new Workers(4).map(0, i -> i));
  }

  @Test
  void oneThreadIsTheCallersOwn() {
    assertEquals(
        Collections.nCopies(9, Thread.currentThread()),
        new Workers(1).map(9, i -> Thread.currentThread()));
    assertThrows(BadInputException.class, () -> new Workers(0));
  }

  @Test
  void aHelpersFailureArrivesUnwrappedAndItsCoreComesBack() {
    var workers = new Workers(2);
    var failure = new NumericalException("singular");
    Thread caller = Thread.currentThread();
    for (int round = 0; round < 3; round++) {
      var both = new CountDownLatch(2);
      Executable loop =
          () ->
              workers.forEach(
                  2,
                  i -> {
                    meet(both);
                    if (Thread.currentThread() != caller) {
                      throw failure;
                    }
                  });
      assertSame(failure, assertThrows(NumericalException.class, loop));
    }
  }

  private static void meet(CountDownLatch both) {
    both.countDown();
    try {
      assertTrue(both.await(30, TimeUnit.SECONDS), "the tasks did not run side by side");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
