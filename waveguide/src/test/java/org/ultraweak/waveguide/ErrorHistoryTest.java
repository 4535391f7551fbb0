package org.ultraweak.waveguide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/** Sequences whose limit is 0, so that each value is its own error. */
class ErrorHistoryTest {
  private static double estimate(double[] residuals, double... values) {
    ErrorHistory history = new ErrorHistory(false);
    double error = 0;
    for (int k = 0; k < values.length; k++) {
      error =
          history.add(
              k, residuals[k], Matrices.scaled(new Complex(values[k]), Matrix.identity(1)), 0);
    }
    return error;
  }

  @Test
  void oneSolveGivesNoEstimate() {
    assertEquals(Double.POSITIVE_INFINITY, estimate(new double[] {1}, 1e-3));
  }

  @Test
  void aResidualThatDropsAtOnceDoesNotHideTheError() {
    assertTrue(estimate(new double[] {12, 0.3}, -6e-4, 3e-4) >= 3e-4);
  }

  @Test
  void slowConvergenceIsExtrapolated() {
    assertEquals(4e-3, estimate(new double[] {100, 10, 1}, 9e-3, 6e-3, 4e-3), 1e-9);
  }

  @Test
  void aStepThatChangesNothingKeepsMuchOfTheEstimate() {
    assertTrue(estimate(new double[] {100, 10, 1, 0.55}, 9e-3, 6e-3, 4e-3, 4e-3) > 1e-3);
  }
}
