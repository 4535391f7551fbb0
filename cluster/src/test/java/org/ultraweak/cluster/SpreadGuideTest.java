package org.ultraweak.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.solve.Executors;
import org.ultraweak.core.solve.Solver;

/** However a guide is put together, cutting it into shares changes nothing. */
@Timeout(120)
class SpreadGuideTest {
  private static Executors executors;

  @BeforeAll
  static void connect() {
    executors = Spark.connect("local[2]");
  }

  @AfterAll
  static void disconnect() {
    executors.close();
  }

  private static Solver spread() {
    return Solver.standard().withExecutors(executors);
  }

  @Test
  void irisesTapersLossAndRepeatsAcrossTheCuts() {
    Segment iris = Ducts.filled(Coefficient.ONE, 0.2, 1).withOpening(centre -> centre.x() < 0.5);
    Segment lossy = Ducts.filled(Coefficient.of(new Complex(1, 0.05)), 2, 7);
    Segment bulge =
        Ducts.filled(Coefficient.ONE, 2, 5)
            .withShape(SmoothMap.taper(new double[] {0.5}, 2, z -> 1 + 0.1 * z * (2 - z)));
    Guide guide =
        Ducts.of(
            Run.of(
                Ducts.graded(3).withCarrier(1.5),
                Run.of(iris, Ducts.graded(2)).repeated(4),
                bulge.repeated(2),
                Run.of(lossy, iris).repeated(5),
                bulge.repeated(4)));
    Ducts.assertSame(Ducts.readings(guide.solve()), Ducts.readings(guide.solve(spread())));
  }

  @Test
  void aBillionEqualLayersAreStillDoubledAndNoneIsComputedHere() {
    Guide guide = Ducts.of(Run.of(Ducts.graded(3), Ducts.filled(Coefficient.ONE, 1e8, 1L << 30)));
    Solver solver = spread();
    GuideSolution solution = guide.solve(solver);
    assertEquals(3 + (1L << 30), solution.layers());
    assertEquals(
        List.of(2), solution.inLayers(new long[] {1 << 29}, (k, l) -> l.residuals().length));
    assertEquals(0, solver.elementsComputed());
    assertEquals(1, solver.joinsComputed());
  }

  @Test
  void aReducedGuideIsSpreadLikeAFullOne() {
    Segment grating = Ducts.filled(p -> new Complex(1 + 0.05 * p.x() * Math.sin(5 * p.z())), 30, 1);
    ReducedGuide guide =
        Ducts.reduced(Run.of(grating, Ducts.filled(Coefficient.of(1.1), 1, 1).repeated(9)));
    Solver solver = spread();
    Ducts.assertSame(Ducts.readings(guide.solve()), Ducts.readings(guide.solve(solver)));
    // Only the closing join of each solve is computed here.
    assertTrue(solver.joinsComputed() < 10);
  }

  @Test
  void portsAloneAndASingleLayer() {
    Guide guide = Ducts.of(Ducts.graded(21));
    GuideSolution ports = guide.solvePorts(spread());
    assertFalse(ports.hasFields());
    Ducts.assertSame(Ducts.readings(guide.solvePorts(Solver.standard())), Ducts.readings(ports));
    Guide one = Ducts.of(Ducts.graded(1));
    Ducts.assertSame(Ducts.readings(one.solve()), Ducts.readings(one.solve(spread())));
  }

  @Test
  void badInputOnAnExecutorReadsAsOnOneMachine() {
    Coefficient refusing =
        p -> {
          throw new BadInputException("no such material");
        };
    Guide guide = Ducts.of(Ducts.filled(refusing, 1, 2));
    assertEquals(
        "no such material",
        assertThrows(BadInputException.class, () -> guide.solve(spread())).getMessage());
  }

  @Test
  void whatCannotTravelIsNamed() {
    Optional<Complex> stuck = Optional.of(Complex.ONE);
    Guide guide = Ducts.of(Ducts.filled(p -> stuck.get(), 1, 2));
    GuideSolution solution = Ducts.of(Ducts.graded(1)).solve(spread());
    for (Runnable work :
        List.<Runnable>of(
            () -> guide.solve(spread()),
            () -> solution.inLayers(new long[] {0}, (k, layer) -> stuck.get()))) {
      String message = assertThrows(BadInputException.class, work::run).getMessage();
      assertTrue(message.contains("java.util.Optional"), message);
    }
  }

  @Test
  void aReceiverThatThrowsStopsTheWork() {
    var slow =
        executors.spread(
            1000,
            0,
            (k, zero, solver) -> {
              LockSupport.parkNanos(k == 0 ? 0 : 1_000_000_000);
              return k;
            });
    List<Integer> all = IntStream.range(0, 1000).boxed().toList();
    assertThrows(
        ArithmeticException.class,
        () -> slow.ask(all, (k, value, solver) -> value, (value, k) -> Math.floorDiv(1, k)));
    // This would wait for minutes behind the other tasks.
    assertEquals(2, executors.slots());
  }
}
