package org.ultraweak.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A vector of rational functions with one denominator, r(x) = Σ w_j f_j / (x − x_j) / Σ w_j / (x −
 * x_j). It is fitted by the set-valued AAA algorithm: the worst sample becomes a node x_j, and the
 * weights minimise the linearised error at the other samples.
 */
record Rational(List<RationalSample> nodes, Complex[] weights) {
  /** This many random mixtures of the entries show all their poles. */
  private static final int MIXTURES = 4;

  /** The values of all entries at one place. */
  record RationalSample(double x, Complex[] f) {}

  /** The fit of least degree that meets the tolerance at the samples, or else the closest one. */
  static Rational fit(List<RationalSample> samples, double tolerance) {
    List<RationalSample> mixed = mix(samples);
    List<Integer> nodes = new ArrayList<>(List.of(samples.size() / 2));
    Rational best = new Rational(List.of(samples.get(nodes.get(0))), new Complex[] {Complex.ONE});
    Rational fit = best;
    double least = Double.POSITIVE_INFINITY;
    int rank = rank(mixed, tolerance);
    while (true) {
      int worst = 0;
      double error = 0;
      for (int k = 0; k < samples.size(); k++) {
        double miss = distance(fit.at(samples.get(k).x), samples.get(k).f);
        worst = miss > error ? k : worst;
        error = Math.max(error, miss);
      }
      if (error < least) {
        least = error;
        best = fit;
      }
      // n + 1 nodes have n free weights, which the other samples must determine.
      if (error <= tolerance || rank * (samples.size() - nodes.size() - 1) < nodes.size()) {
        return best;
      }
      nodes.add(worst);
      fit = new Rational(nodes.stream().map(samples::get).toList(), weights(mixed, nodes));
    }
  }

  Complex[] at(double x) {
    int entries = nodes.get(0).f.length;
    Complex[] sum = new Complex[entries];
    Arrays.fill(sum, Complex.ZERO);
    Complex denominator = Complex.ZERO;
    for (int j = 0; j < nodes.size(); j++) {
      if (x == nodes.get(j).x) {
        return nodes.get(j).f;
      }
      Complex factor = weights[j].divide(x - nodes.get(j).x);
      denominator = denominator.add(factor);
      for (int e = 0; e < entries; e++) {
        sum[e] = sum[e].add(factor.multiply(nodes.get(j).f[e]));
      }
    }
    for (int e = 0; e < entries; e++) {
      sum[e] = sum[e].divide(denominator);
    }
    return sum;
  }

  /** The largest difference of two entries; infinite if one is NaN. */
  static double distance(Complex[] a, Complex[] b) {
    double largest = 0;
    for (int e = 0; e < a.length; e++) {
      largest = Math.max(largest, a[e].subtract(b[e]).abs());
    }
    return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
  }

  private static List<RationalSample> mix(List<RationalSample> samples) {
    List<RationalSample> mixed = new ArrayList<>();
    for (RationalSample sample : samples) {
      Random same = new Random(1);
      Complex[] f = new Complex[MIXTURES];
      Arrays.fill(f, Complex.ZERO);
      for (int k = 0; k < MIXTURES * sample.f.length; k++) {
        f[k % MIXTURES] = f[k % MIXTURES].add(sample.f[k / MIXTURES].multiply(same.nextGaussian()));
      }
      mixed.add(new RationalSample(sample.x, f));
    }
    return mixed;
  }

  /** How many of the mixtures are independent: reciprocity and symmetry make entries equal. */
  private static int rank(List<RationalSample> mixed, double tolerance) {
    double[][] rows = new double[2 * mixed.size()][MIXTURES];
    for (int k = 0; k < mixed.size(); k++) {
      for (int e = 0; e < MIXTURES; e++) {
        rows[2 * k][e] = mixed.get(k).f[e].getReal();
        rows[2 * k + 1][e] = mixed.get(k).f[e].getImaginary();
      }
    }
    double[] sizes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false)).getSingularValues();
    return (int) Math.max(1, Arrays.stream(sizes).filter(size -> size > 1000 * tolerance).count());
  }

  /** The least singular vector of the Loewner matrix (f_k − f_j)/(x_k − x_j), in its real form. */
  private static Complex[] weights(List<RationalSample> mixed, List<Integer> nodes) {
    int n = nodes.size();
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < mixed.size(); k++) {
      for (int e = 0; e < MIXTURES && !nodes.contains(k); e++) {
        double[] re = new double[2 * n];
        double[] im = new double[2 * n];
        for (int j = 0; j < n; j++) {
          RationalSample node = mixed.get(nodes.get(j));
          Complex slope = mixed.get(k).f[e].subtract(node.f[e]).divide(mixed.get(k).x - node.x);
          re[2 * j] = slope.getReal();
          re[2 * j + 1] = -slope.getImaginary();
          im[2 * j] = slope.getImaginary();
          im[2 * j + 1] = slope.getReal();
        }
        rows.addAll(List.of(re, im));
      }
    }
    while (rows.size() < 2 * n) {
      rows.add(new double[2 * n]);
    }
    double[] w =
        leastSingularVector(
            new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(new double[0][]), false))
                .getR()
                .getData(),
            2 * n);
    Complex[] weights = new Complex[n];
    Arrays.setAll(weights, j -> new Complex(w[2 * j], w[2 * j + 1]));
    return weights;
  }

  /** Inverse iteration with RᵀR, for an upper triangular R of size n. */
  private static double[] leastSingularVector(double[][] r, int n) {
    double floor = 1e-16 * Math.abs(r[0][0]) + 1e-100;
    double[] w = new Random(1).doubles(n, -1, 1).toArray();
    for (int sweep = 0; sweep < 20; sweep++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          w[i] -= r[j][i] * w[j];
        }
        w[i] /= Math.copySign(Math.max(Math.abs(r[i][i]), floor), r[i][i]);
      }
      for (int i = n - 1; i >= 0; i--) {
        for (int j = i + 1; j < n; j++) {
          w[i] -= r[i][j] * w[j];
        }
        w[i] /= Math.copySign(Math.max(Math.abs(r[i][i]), floor), r[i][i]);
      }
      double size = Arrays.stream(w).map(Math::abs).max().orElse(1);
      Arrays.setAll(w, i -> w[i] / size);
    }
    return w;
  }
}
