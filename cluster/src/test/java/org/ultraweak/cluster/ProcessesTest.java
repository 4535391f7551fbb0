package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;

/** Two executor processes on loopback, which the tests share because they are slow to start. */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProcessesTest {
  private static final Guide GRADED = Ducts.of(Ducts.graded(40));
  private static final AtomicReference<Runnable> MIDWAY = new AtomicReference<>();
  private static final Set<Long> PROCESSES = new TreeSet<>();
  private static Executors executors;

  @BeforeAll
  @Timeout(300)
  static void startBoth() {
    // Short runs gain nothing from the optimising compiler.
    System.setProperty(
        "spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    executors =
        new Spark()
            .connect(
                "local-cluster[2,1,1024]",
                (task, done, total) -> {
                  Runnable event = 2 * done >= total ? MIDWAY.getAndSet(null) : null;
                  if (event != null) {
                    event.run();
                  }
                });
    while (PROCESSES.size() < 2) {
      executors
          .spread(2, 0, (k, zero, solver) -> ProcessHandle.current().pid())
          .ask(
              IntStream.range(0, 2).boxed().toList(),
              (k, id, s) -> id,
              (id, k) -> PROCESSES.add(id));
    }
  }

  @AfterAll
  static void stop() {
    System.clearProperty("spark.executor.extraJavaOptions");
    executors.close();
  }

  private static Set<Long> holders(GuideSolution solution) {
    long[] all = LongStream.range(0, solution.layers()).toArray();
    return Set.copyOf(solution.inLayers(all, (k, layer) -> ProcessHandle.current().pid()));
  }

  @Test
  @Order(2)
  void aGradedGuideIsAsOnOneMachine() {
    GuideSolution solution = GRADED.solve(Solver.standard().withExecutors(executors));
    Ducts.assertSame(Ducts.readings(GRADED.solve()), Ducts.readings(solution));
    assertEquals(PROCESSES, holders(solution));
    assertFalse(PROCESSES.contains(ProcessHandle.current().pid()));
  }

  @Test
  @Order(3)
  void anExecutorKilledMidwayCostsOnlyARetry() {
    List<Double> expected = Ducts.readings(GRADED.solve());
    GuideSolution earlier = GRADED.solve(Solver.standard().withExecutors(executors));
    ProcessHandle victim = ProcessHandle.of(holders(earlier).iterator().next()).orElseThrow();
    assertTrue(ProcessHandle.current().descendants().anyMatch(victim::equals));
    MIDWAY.set(victim::destroyForcibly);
    GuideSolution during = GRADED.solve(Solver.standard().withExecutors(executors));
    assertFalse(victim.isAlive());
    Ducts.assertSame(expected, Ducts.readings(during));
    // The fields that the victim held are computed again.
    Ducts.assertSame(expected, Ducts.readings(earlier));
  }
}
