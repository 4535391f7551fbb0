package org.ultraweak.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.guide.ScatteringMatrix;

class RationalSweepTest {
  /** A resonator at 10 GHz with Q = 500, behind a delay and an isolator, so that S12 is not S21. */
  private static ScatteringMatrix filter(double hertz) {
    if (hertz == 0) {
      throw new NumericalException("no wave");
    }
    Complex through = new Complex(1, 500 * (hertz / 1e10 - 1e10 / hertz)).reciprocal();
    Matrix s = new Matrix(2, 2);
    s.add(0, 0, through.subtract(1));
    s.add(1, 0, through.multiply(new Complex(0, -hertz * 1e-9).exp()));
    s.add(0, 1, through.multiply(0.1));
    s.add(1, 1, through.subtract(1));
    return new ScatteringMatrix(List.of("1:TE10", "2:TE10"), s);
  }

  @Test
  void fewSolvesGiveTheWholeBandAndItsTouchstoneFile(@TempDir Path folder) throws IOException {
    List<Double> solved = new ArrayList<>();
    Sweep sweep = Sweep.of(8e9, 12e9, 401, hertz -> solved.add(hertz) ? filter(hertz) : null);
    assertTrue(solved.size() <= 20, solved.toString());
    assertEquals(401 - solved.size(), sweep.filter(Row::isInterpolated).rows().size());
    List<String> data =
        Files.readAllLines(sweep.touchstone().write(folder, "filter")).stream()
            .filter(line -> !line.matches("[!#].*"))
            .toList();
    assertEquals(401, data.size());
    for (int k = 0; k < 401; k++) {
      double[] line = Stream.of(data.get(k).split(" ")).mapToDouble(Double::valueOf).toArray();
      assertEquals(8e9 + 1e7 * k, line[0]);
      for (int e = 0; e < 4; e++) {
        Complex exact = filter(line[0]).matrix().get(e % 2, e / 2);
        assertEquals(0, exact.subtract(new Complex(line[1 + 2 * e], line[2 + 2 * e])).abs(), 2e-6);
      }
    }
    assertTrue(sweep.plot("s_magnitude").svg().contains("1:TE10,2:TE10"));
  }

  @Test
  void aSweepOfItsOwnPassesAFailureOn() {
    assertThrows(NumericalException.class, () -> Sweep.of(0, 1e9, 20, RationalSweepTest::filter));
  }

  @Test
  void aFailedFrequencyEndsTheInterpolationAndTheFileSaysThatItIsMissing() {
    Sweep sweep =
        Study.over(Axis.linear("f", 0, 19, 20).withUnit("GHz"))
            .interpolate("f")
            .run((point, solver) -> Row.of(filter(1e9 * point.number("f"))))
            .sweeps("f")
            .get(0);
    assertFalse(sweep.rows().values().stream().anyMatch(Row::isInterpolated));
    assertEquals("points-failed", sweep.diagnostics().get(0).code());
    String text = sweep.touchstone().text();
    assertTrue(text.contains("1 of 20 frequencies gave no S-matrix") && text.contains("\n1.9E10 "));
  }

  @Test
  void anAxisWithoutAUnitIsNotTakenForHertz() {
    StudyResult result = Study.over(Axis.of("omega", 1, 2)).run((p, solver) -> Row.of(filter(1e9)));
    assertThrows(BadInputException.class, result.sweeps("omega").get(0)::touchstone);
  }
}
