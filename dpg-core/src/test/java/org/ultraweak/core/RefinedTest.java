package org.ultraweak.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Refined.Stop;

class RefinedTest {
  /** Doubles a number of cells n, whose error is 1/n. */
  private static Refined<Integer> doubling(double tolerance, int steps, int budget) {
    return Refined.until(
        tolerance, steps, () -> 1, n -> 1.0 / n, n -> Optional.of(2 * n).filter(m -> m <= budget));
  }

  @Test
  void itSaysWhyItStopped() {
    assertEquals(new Refined<>(8, 0.125, Stop.TOLERANCE), doubling(0.125, 4, 8));
    assertEquals(new Refined<>(4, 0.25, Stop.STEPS), doubling(0.125, 3, 8));
    assertEquals(new Refined<>(4, 0.25, Stop.BUDGET), doubling(0.125, 4, 7));
  }

  @Test
  void anErrorThatIsNoNumberHasNotConverged() {
    assertFalse(Refined.until(1, 3, () -> 1, n -> Double.NaN, Optional::of).converged());
  }
}
