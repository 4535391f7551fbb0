package org.ultraweak.core.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jblas.NativeBlas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra.Library;

/** Native kernels give on two threads, bit for bit, what they give on one. */
class ThreadSafetyTest {
  @BeforeEach
  void needsTheNativeLibraries() {
    assumeTrue(System.getenv("CI") != null || NativeLibraries.best() == Library.JBLAS);
  }

  /** Unguarded, JBLAS returns a wrong factor once in some thousand calls. */
  @Test
  void twoThreadsGetTheCholeskyFactorsOfOne() {
    assertEquals(0, wrongResults(40_000, (algebra, a) -> algebra.cholesky(a).orElseThrow()));
  }

  @Test
  void soDoTheKernelsOfOpenBlas() {
    assertEquals(
        0,
        wrongResults(
            1000,
            (algebra, a) ->
                algebra.solve(a, algebra.solveUpper(a, algebra.multiplyAdjoint(a, a)))));
  }

  /** The test holds the first copy, as a pool under another class loader would. */
  @Test
  void aThreadThatWaitsLongGetsACopyOfItsOwn() throws Exception {
    JblasPool pool = new JblasPool(2);
    double[] first = {4, 0, 2, 10};
    double[] second = first.clone();
    Thread blocked = new Thread(() -> pool.dpotrf(2, first));
    synchronized (NativeBlas.class) {
      blocked.start();
      while (blocked.isAlive() && blocked.getState() != Thread.State.BLOCKED) {
        Thread.sleep(1);
      }
      assertEquals(
          0, CompletableFuture.supplyAsync(() -> pool.dpotrf(2, second)).get(1, TimeUnit.MINUTES));
      assertArrayEquals(new double[] {4, 0, 2, 10}, first);
    }
    blocked.join();
    assertArrayEquals(new double[] {2, 0, 1, 3}, first);
    assertArrayEquals(first, second);
  }

  /** Each thread has a matrix and an algebra of its own, as two Spark tasks in one JVM do. */
  private static int wrongResults(int calls, BiFunction<Algebra, Matrix, Matrix> kernel) {
    List<Matrix> matrices = List.of(definite(64, 1), definite(64, 2));
    List<Matrix> right = matrices.stream().map(a -> kernel.apply(Algebra.standard(), a)).toList();
    AtomicInteger wrong = new AtomicInteger();
    new Workers(2)
        .forEach(
            2,
            thread -> {
              Algebra algebra = Algebra.standard();
              for (int call = 0; call < calls; call++) {
                if (!same(right.get(thread), kernel.apply(algebra, matrices.get(thread)))) {
                  wrong.incrementAndGet();
                }
              }
            });
    return wrong.get();
  }

  private static boolean same(Matrix a, Matrix b) {
    return IntStream.range(0, a.columns()).allMatch(j -> Arrays.equals(a.re(j), b.re(j)));
  }

  private static Matrix definite(int n, long seed) {
    Random random = new Random(seed);
    Matrix a = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        a.add(i, j, i == j ? n : random.nextDouble(), 0);
      }
    }
    return a;
  }
}
