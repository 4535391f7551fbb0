package org.ultraweak.helmholtz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;

class DuctModesTest {
  private static final double OMEGA = 7;

  @ParameterizedTest
  @CsvSource({"0, 0", "0.6, 0", "0.6, 0.2"})
  void theySatisfyTheEquationsAndCarryUnitPower(double height, double loss) {
    Complex a = new Complex(0.8, loss);
    Modes modes = DuctModes.of(new Box(-0.3, 0, 1, height), OMEGA, a, 3, 2);
    assertTrue(modes.propagating().length >= 3);
    for (int m = 0; m < modes.list().size(); m++) {
      Mode mode = modes.list().get(m);
      assertSolves(modes.forward().select(m), mode.wavenumber(), a);
      assertSolves(modes.backward().select(m), mode.wavenumber().negate(), a);
      assertTrue(mode.wavenumber().getImaginary() <= 0);
      if (mode.propagating()) {
        assertEquals(1, power(modes.forward().select(m), height), 1e-12);
        assertEquals(-1, power(modes.backward().select(m), height), 1e-12);
      }
    }
  }

  private static void assertSolves(Waves wave, Complex k, Complex a) {
    Vector here = wave.at(new Point(0.13, 0.37, 0)).column(0);
    int last = here.size() - 1;
    Complex iOmega = new Complex(0, OMEGA);
    Complex alongZ = k.divide(Complex.I);
    Complex mass = iOmega.multiply(here.get(0)).add(alongZ.multiply(here.get(last)));
    for (int d = 1; d < last; d++) {
      double dx = d == 1 ? 1e-6 : 0;
      Vector change = wave.at(new Point(0.13 + dx, 0.37 + 1e-6 - dx, 0)).column(0);
      change.add(new Complex(-1), wave.at(new Point(0.13 - dx, 0.37 - 1e-6 + dx, 0)).column(0));
      mass = mass.add(change.get(d).divide(2e-6));
      assertEquals(
          0, iOmega.multiply(here.get(d)).divide(a).add(change.get(0).divide(2e-6)).abs(), 1e-6);
    }
    assertEquals(0, mass.abs(), 1e-6);
    assertEquals(0, iOmega.multiply(here.get(last)).add(alongZ.multiply(here.get(0))).abs(), 1e-12);
  }

  /** By the midpoint rule, which is exact for these trigonometric polynomials. */
  private static double power(Waves wave, double height) {
    double sum = 0;
    for (int q = 0; q < 64; q++) {
      Vector f =
          wave.at(new Point(-0.3 + (q % 8 + 0.5) / 8, height * ((q >> 3) + 0.5) / 8, 0)).column(0);
      sum += f.get(0).multiply(f.get(f.size() - 1).conjugate()).getReal();
    }
    return sum / 2 * (height > 0 ? height : 1) / 64;
  }
}
