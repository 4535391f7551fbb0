package org.ultraweak.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.guide.ScatteringMatrix;

class ResultsOfSTest {
  /** A resonator of the width 2/τ at 1 GHz, behind a delay. */
  private static ScatteringMatrix resonator(double hertz, double delay) {
    Complex t = new Complex(1, 2 * Math.PI * (hertz - 1e9) * 2e-8).reciprocal();
    Complex turn = new Complex(0, -2 * Math.PI * hertz * delay).exp();
    Matrix s = new Matrix(2, 2);
    for (int k = 0; k < 2; k++) {
      s.add(k, k, Complex.ONE.subtract(t).multiply(0.9));
      s.add(k, 1 - k, t.multiply(turn));
    }
    return new ScatteringMatrix(List.of("1:P0", "2:P0"), s);
  }

  @Test
  void theGroupDelayOfAResonatorIsALorentzian() {
    Sweep sweep = Sweep.of(0.95e9, 1.05e9, 201, hertz -> resonator(hertz, 3e-9));
    double[] delay = sweep.groupDelay("2:P0", "1:P0");
    for (int k = 0; k < delay.length; k++) {
      double detuning = 2 * Math.PI * (sweep.x()[k] - 1e9) * 2e-8;
      assertEquals(3e-9 + 2e-8 / (1 + detuning * detuning), delay[k], 2e-12);
    }
    assertTrue(
        Double.isNaN(sweep.groupDelay("1:P0", "1:P0")[100]), "the reflection vanishes there");
  }

  @Test
  void aSweepThatCannotFollowThePhaseGivesNoDelay() {
    Sweep sweep = Sweep.of(0.95e9, 1.05e9, 11, hertz -> resonator(hertz, 6e-8));
    assertTrue(Arrays.stream(sweep.groupDelay("2:P0", "1:P0")).allMatch(Double::isNaN));
  }

  @Test
  void interpolatedRowsGetTheLossAndTheImpedance() {
    StudyResult result =
        Study.over(Axis.linear("frequency", 0.95e9, 1.05e9, 101))
            .interpolate("frequency")
            .run((point, _) -> {
              ScatteringMatrix s = resonator(point.number("frequency"), 0);
              return Row.of(s)
                  .with("transmission_loss_db", s.transmissionLoss("1:P0"))
                  .with("input_impedance", s.inputImpedance("1:P0"));
            });
    assertTrue(result.rows().values().stream().filter(Row::isInterpolated).count() > 50);
    result
        .rows()
        .forEach((point, row) -> {
          double x = 2 * Math.PI * (point.number("frequency") - 1e9) * 2e-8;
          assertEquals(10 * Math.log10(1 + x * x), row.number("transmission_loss_db"), 1e-6);
          assertEquals(
              new Complex(1, 1.9 * x).divide(new Complex(1, 0.1 * x)).getImaginary(),
              row.number("input_impedance.im"),
              1e-6);
        });
  }

  @Test
  void aPlotShadesTheEstimatedError() {
    Study study = Study.over(Axis.linear("frequency", 0.95e9, 1.05e9, 9));
    StudyResult result =
        study.run((point, _) ->
            Row.of(resonator(point.number("frequency"), 0)).with("error_estimate", 0.01));
    Row middle = List.copyOf(result.rows().values()).get(4);
    assertEquals(0.0869, middle.error("s.2:P0,1:P0.dB"), 1e-4);
    assertEquals(0.573, middle.error("s.2:P0,1:P0.degrees"), 1e-3);
    assertTrue(result.plot("s_magnitude", "frequency").svg().contains("estimated error"));
    assertFalse(
        study
            .run((point, _) -> Row.of(resonator(point.number("frequency"), 0)))
            .plot("s_magnitude", "frequency")
            .svg()
            .contains("estimated error"));
  }
}
