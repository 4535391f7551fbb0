package org.ultraweak.waveguide;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** The S-parameters of one mode in a guide of width 1, from closed forms and mode matching. */
record TwoPort(Complex s11, Complex s21, Complex s22) {
  private static final int FEWEST_MODES = 64;
  private static final int OUTER_MODES_FOR_EACH = 5;

  /** The root k of k² for which e^{−ikz} goes or decays forward. */
  static Complex wavenumber(Complex squared) {
    Complex k = squared.sqrt();
    return k.getImaginary() > 0 ? k.negate() : k;
  }

  static TwoPort line(Complex k, double length) {
    return new TwoPort(Complex.ZERO, k.multiply(new Complex(0, -length)).exp(), Complex.ZERO);
  }

  /** Airy's formula for u'' + k²u = 0, in a layer between two half-spaces. */
  static TwoPort layer(Complex outside, Complex inside, double length) {
    Complex r = outside.subtract(inside).divide(outside.add(inside));
    Complex t = line(inside, length).s21;
    Complex echoes = Complex.ONE.subtract(r.multiply(r).multiply(t).multiply(t));
    Complex s11 = r.multiply(Complex.ONE.subtract(t.multiply(t))).divide(echoes);
    return new TwoPort(s11, t.multiply(Complex.ONE.subtract(r.multiply(r))).divide(echoes), s11);
  }

  /**
   * An iris that is open between two x, with its faces as the reference planes. Only the lowest
   * mode may propagate outside. The error of mode matching has terms in the number of modes to the
   * powers −4/3 and −2, which Richardson's extrapolation removes. About 1e-7 remains.
   *
   * @param hard whether the normal derivative vanishes on the walls, as in a duct. Otherwise the
   *     field does, as that of TE10.
   */
  static TwoPort iris(double omega, boolean hard, double from, double to, double thickness) {
    double k = hard ? omega : Math.sqrt(omega * omega - Math.PI * Math.PI);
    double[][] x = new double[3][];
    Arrays.setAll(x, n -> reactances(omega, hard, from, to, thickness, FEWEST_MODES << n));
    Complex[] reflections = new Complex[2];
    for (int parity = 0; parity < 2; parity++) {
      Complex[] r = new Complex[3];
      for (int n = 0; n < r.length; n++) {
        r[n] =
            hard
                ? new Complex(-x[n][parity], k).divide(new Complex(x[n][parity], k))
                : new Complex(-1, k * x[n][parity]).divide(new Complex(1, k * x[n][parity]));
      }
      reflections[parity] = limit(limit(r[0], r[1], 4.0 / 3), limit(r[1], r[2], 4.0 / 3), 2);
    }
    Complex s11 = reflections[0].add(reflections[1]).divide(2);
    return new TwoPort(s11, reflections[0].subtract(reflections[1]).divide(2), s11);
  }

  private static Complex limit(Complex coarse, Complex fine, double power) {
    return fine.add(fine.subtract(coarse).divide(Math.pow(2, power) - 1));
  }

  /** Redheffer's product. */
  TwoPort then(TwoPort next) {
    Complex echoes = Complex.ONE.subtract(s22.multiply(next.s11));
    return new TwoPort(
        s11.add(s21.multiply(s21).multiply(next.s11).divide(echoes)),
        s21.multiply(next.s21).divide(echoes),
        next.s22.add(next.s21.multiply(next.s21).multiply(s22).divide(echoes)));
  }

  /**
   * pᵀK⁻¹p for the fields that are even and odd about the iris's middle. K is the Galerkin matrix
   * in the opening, and p holds the overlaps of its modes with the one that propagates.
   */
  private static double[] reactances(
      double omega, boolean hard, double from, double to, double thickness, int count) {
    int first = hard ? 0 : 1;
    double width = to - from;
    double[][] outer = new double[count][count];
    for (int n = first + 1; n < OUTER_MODES_FOR_EACH * count / width; n++) {
      double decay = Math.sqrt(n * n * Math.PI * Math.PI - omega * omega);
      double[] p = overlaps(hard, n, from, width, count);
      for (int i = 0; i < count; i++) {
        double weight = p[i] * (hard ? 1 / decay : decay);
        for (int j = 0; j < count; j++) {
          outer[i][j] += weight * p[j];
        }
      }
    }
    RealVector p = new ArrayRealVector(overlaps(hard, first, from, width, count));
    double[] reactances = new double[2];
    for (int parity = 0; parity < 2; parity++) {
      var matrix = new Array2DRowRealMatrix(outer);
      for (int m = 0; m < count; m++) {
        Complex decay =
            new Complex(Math.pow((m + first) * Math.PI / width, 2) - omega * omega).sqrt();
        Complex tanh = decay.multiply(thickness / 2).tanh();
        double admittance = (parity == 0 ? decay.multiply(tanh) : decay.divide(tanh)).getReal();
        matrix.addToEntry(m, m, hard ? 1 / admittance : admittance);
      }
      reactances[parity] = p.dotProduct(new LUDecomposition(matrix).getSolver().solve(p));
    }
    return reactances;
  }

  /** The integrals of the guide's n-th orthonormal mode times those of the opening. */
  private static double[] overlaps(boolean hard, int n, double from, double width, int count) {
    double[] overlaps = new double[count];
    double a = n * Math.PI;
    for (int i = 0; i < count; i++) {
      int m = hard ? i : i + 1;
      double b = m * Math.PI / width;
      double sum =
          cosine(a - b, a * from, width) + (hard ? 1 : -1) * cosine(a + b, a * from, width);
      overlaps[i] = sum / 2 * Math.sqrt((n == 0 ? 1 : 2) * (m == 0 ? 1 : 2) / width);
    }
    return overlaps;
  }

  /** The integral of cos(qt + phase) from 0 to the width. */
  private static double cosine(double q, double phase, double width) {
    double half = q * width / 2;
    return width * Math.cos(phase + half) * (half == 0 ? 1 : Math.sin(half) / half);
  }
}
