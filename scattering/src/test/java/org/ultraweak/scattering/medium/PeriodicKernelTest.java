package org.ultraweak.scattering.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicKernelTest {
  private static final double OMEGA = 3;
  private static final double REACH = 2;

  /** The denominator vanishes at q = ω, and the formula is 0/0 at q = 0. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, OMEGA - 1e-13, OMEGA, OMEGA + 1e-7, 20})
  void equalsTheRadialIntegral(double q) {
    for (double blur : new double[] {0, 0.1}) {
      Complex value = new PeriodicKernel(OMEGA, REACH, blur).transform(q);
      assertEquals(integral(q, blur, 0), value.getReal(), 1e-11);
      assertEquals(integral(q, blur, Math.PI / 2), value.getImaginary(), 1e-11);
    }
  }

  private static double integral(double q, double blur, double phase) {
    return new IterativeLegendreGaussIntegrator(30, 0, 1e-13)
        .integrate(
            100_000,
            r ->
                (blur == 0 ? 1 : Erf.erfc((r - REACH) / (blur * Math.sqrt(2))) / 2)
                    * Math.cos(OMEGA * r + phase)
                    * (q == 0 ? r : Math.sin(q * r) / q),
            0,
            REACH + 10 * blur);
  }
}
