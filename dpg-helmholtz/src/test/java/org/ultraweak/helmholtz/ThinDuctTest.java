package org.ultraweak.helmholtz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Boundaries;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.TestNorm;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solution;

/** Very thin elements lose a small β in rounding. */
class ThinDuctTest {
  private static final Acoustics AIR = new Acoustics(2, 2);

  private static Problem duct(double beta2) {
    Coefficient source = p -> new Complex(Math.exp(-Math.pow(p.x() - 5, 2)));
    return Problem.of(
            AIR.system(Coefficient.ONE, Coefficient.ONE, source),
            Mesh.of(Sections.rectangle(20, 1e-6, 20, 1), 5),
            Boundaries.everywhere(AIR.hard()).with("right", AIR.admittance(Coefficient.ONE)))
        .withNorm(TestNorm.graph(beta2));
  }

  private static List<String> codes(Solution solution) {
    return solution.diagnostics().stream().map(Warning::code).toList();
  }

  @Test
  void aBetaThatRoundingSwampsIsWarnedOf() {
    assertEquals(List.of(), codes(duct(1e-10).solve()));
    assertEquals(List.of("norm-out-of-scale"), codes(duct(1e-22).solve()));
    assertTrue(codes(duct(1e-22).factor().solve()).contains("solve-stalled"));
  }
}
