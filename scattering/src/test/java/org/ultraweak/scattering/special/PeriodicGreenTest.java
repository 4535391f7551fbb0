package org.ultraweak.scattering.special;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class PeriodicGreenTest {
  private static double[] jet(PeriodicGreen green, double x, double s) {
    double[] jet = new double[PeriodicGreen.JET];
    green.evaluate(x, s, jet);
    return jet;
  }

  /** The sum over the sources themselves, made to converge by a smooth window. */
  private static Complex windowedSum(boolean plane, double k, double alpha, double x, double y) {
    Complex sum = Complex.ZERO;
    for (int n = -1500; n <= 1500; n++) {
      double r = Math.hypot(x - n, y);
      Complex g =
          plane
              ? Hankel.of(0, k * r).multiply(new Complex(0, -0.25))
              : new Complex(0, -k * r).exp().divide(4 * Math.PI * r);
      sum = sum.add(g.multiply(new Complex(-Math.pow(n / 900.0, 8), -alpha * n).exp()));
    }
    return sum;
  }

  @Test
  void equalsTheSumOverItsSourcesNearAndFar() {
    for (boolean plane : new boolean[] {true, false}) {
      for (double k : new double[] {0.6, 9, 70}) {
        PeriodicGreen green =
            plane ? PeriodicGreen.inPlane(k, 0.3, 1, 0) : PeriodicGreen.inSpace(k, 0.3, 1);
        for (double[] at : new double[][] {{1e-3, 0}, {0.5, 0.06}, {-2.2, 0.43}, {0.1, 1.5}}) {
          double[] jet = jet(green, at[0], at[1] * at[1]);
          Complex wanted = windowedSum(plane, k, 0.3, at[0], at[1]);
          assertEquals(0, wanted.subtract(new Complex(jet[0], jet[1])).abs(), 1e-11);
        }
      }
    }
  }

  @Test
  void derivativesAreThoseOfTheValues() {
    PeriodicGreen green = PeriodicGreen.inSpace(9, 0.3, 1);
    int[][] alongX = {{0, 2}, {2, 6}, {4, 8}};
    int[][] alongS = {{0, 4}, {4, 10}};
    for (double s : new double[] {0.02, 0.5}) {
      for (int part = 0; part < 2; part++) {
        double[] jet = jet(green, 0.3, s);
        for (int[] d : alongX) {
          double step =
              jet(green, 0.3 + 1e-6, s)[d[0] + part] - jet(green, 0.3 - 1e-6, s)[d[0] + part];
          assertEquals(step / 2e-6, jet[d[1] + part], 1e-6);
        }
        for (int[] d : alongS) {
          double step =
              jet(green, 0.3, s + 1e-6)[d[0] + part] - jet(green, 0.3, s - 1e-6)[d[0] + part];
          assertEquals(step / 2e-6, jet[d[1] + part], 1e-6);
        }
      }
    }
  }

  @Test
  void isContinuousAtAnAnomalyWithoutItsPole() {
    for (double s : new double[] {0.01, 1}) {
      double[] at = jet(PeriodicGreen.inPlane(2 * Math.PI, 0, 1, 0.5), 0.2, s);
      for (double shift : new double[] {-1e-14, 1e-14}) {
        assertArrayEquals(
            at, jet(PeriodicGreen.inPlane(2 * Math.PI + shift, 0, 1, 0.5), 0.2, s), 1e-5);
      }
    }
  }
}
