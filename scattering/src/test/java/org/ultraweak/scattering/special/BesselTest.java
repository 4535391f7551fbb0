package org.ultraweak.scattering.special;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.BadInputException;

class BesselTest {
  private static final double[] ARGUMENTS = {1e-12, 2e-9, 1e-3, 0.7, 5, 19.99, 20, 130, 1e4, 1e7};

  /** Abramowitz and Stegun, tables 9.4 and 9.11. */
  @ParameterizedTest
  @CsvSource({
    "0, 1, 7.651976866e-1, 8.825696422e-2, 1.266065878, 4.210244382e-1",
    "1, 1, 4.400505857e-1, -7.812128213e-1, 5.651591040e-1, 6.019072302e-1",
    "2, 5, 4.656511628e-2, 3.676628826e-1, 1.750561497e1, 5.308943712e-3",
    "10, 10, 2.074861066e-1, -3.598141522e-1, 2.189170616e1, 1.614255300e-3",
    "100, 1, 8.431828790e-189, -3.775287810e185, 8.473674008e-189, 5.900333184e185",
    "0, 100, 1.998585030e-2, -7.724431337e-2, 1.073751707e42, 4.656628229e-45",
    "100, 100, 9.636667330e-2, -1.669214114e-1, 4.641534942e21, 7.617129630e-25"
  })
  void matchesPublishedTables(int n, double x, double j, double y, double i, double k) {
    assertEquals(1, Bessel.j(n, x) / j, 1e-9);
    assertEquals(1, Bessel.y(n, x) / y, 1e-9);
    assertEquals(1, Bessel.i(n, x) / i, 1e-9);
    assertEquals(1, Bessel.k(n, x) / k, 1e-9);
  }

  @Test
  void satisfiesTheWronskians() {
    for (double x : ARGUMENTS) {
      for (int n : new int[] {-7, -1, 0, 1, 2, 15, x > 100 ? 300 : 3}) {
        double jy = Bessel.j(n + 1, x) * Bessel.y(n, x) - Bessel.j(n, x) * Bessel.y(n + 1, x);
        double ik =
            Bessel.scaledI(n + 1, x) * Bessel.scaledK(n, x)
                + Bessel.scaledI(n, x) * Bessel.scaledK(n + 1, x);
        assertEquals(1, jy * Math.PI * x / 2, 1e-13, "n = " + n + ", x = " + x);
        assertEquals(1, ik * x, 1e-13, "n = " + n + ", x = " + x);
      }
    }
  }

  /** The Wronskians fix the size of J and I, so these sums are the independent check. */
  @Test
  void ordersSumToTheGeneratingFunctions() {
    for (double x : new double[] {-3, 1e-10, 0.7, 19.99, 20, 800}) {
      double cosine = 0;
      double exponential = 0;
      for (int n = -1000; n <= 1000; n++) {
        cosine += Bessel.j(n, x) * Math.cos(0.4 * n);
        exponential += Bessel.scaledI(n, Math.abs(x));
      }
      assertEquals(Math.cos(x * Math.sin(0.4)), cosine, 1e-12);
      assertEquals(1, exponential, 1e-12);
    }
  }

  @Test
  void leavesTheRangeOfADoubleWithoutNaN() {
    assertEquals(0, Bessel.j(5000, 1));
    assertEquals(0, Bessel.i(5000, 1));
    assertEquals(Double.NEGATIVE_INFINITY, Bessel.y(5000, 1));
    assertEquals(Double.POSITIVE_INFINITY, Bessel.k(5000, 1));
    assertThrows(BadInputException.class, () -> Bessel.y(0, 0));
  }

  @Test
  void ratiosMatchTheFunctionsAndOutlastThem() {
    for (double x : ARGUMENTS) {
      for (int n : new int[] {0, 1, -4, 15}) {
        Complex wave = Hankel.of(n - 1, x).subtract(Hankel.of(n + 1, x)).divide(Hankel.of(n, x));
        double decay =
            -(Bessel.scaledK(n - 1, x) + Bessel.scaledK(n + 1, x)) / Bessel.scaledK(n, x);
        Complex ratio = Hankel.logDerivative(n, x * x, 1).divide(wave.multiply(x / 2));
        assertEquals(0, ratio.subtract(1).abs(), 1e-13);
        assertEquals(1, Hankel.logDerivative(n, -x * x, 1).getReal() / (decay * x / 2), 1e-13);
      }
    }
    assertEquals(-1e5 + 9 / (2 * (1e5 - 1)), Hankel.logDerivative(100_000, 9, 1).getReal(), 1e-9);
    assertEquals(-1.5, Hankel.logDerivative(3, 0, 2).getReal(), 1e-15);
  }
}
