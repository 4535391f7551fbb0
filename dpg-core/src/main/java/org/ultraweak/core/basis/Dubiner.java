package org.ultraweak.core.basis;

import java.util.Arrays;
import org.ultraweak.core.geometry.Shape;

/** Orthonormal bases of the triangle, from the polynomials of Proriol, Koornwinder and Dubiner. */
final class Dubiner {
  private static final int INTERIOR = 6;

  private Dubiner() {}

  static int count(int degree) {
    return degree < 0 ? 0 : (degree + 1) * (degree + 2) / 2;
  }

  /** Pᵢ(λ₀, λ₁) Pⱼ^(2i+1,0)(2λ₂ − 1), normalised and sorted by total degree. */
  static DualNumber[] polynomials(int degree, DualNumber[] lambda) {
    DualNumber[] all = new DualNumber[count(degree)];
    DualNumber[] legendre = DualNumber.legendre(Math.max(degree, 0), lambda[0], lambda[1]);
    DualNumber rest = DualNumber.ONE.plus(-1, lambda[2]);
    for (int i = 0; i <= degree; i++) {
      DualNumber[] jacobi = DualNumber.jacobi(degree - i, 2 * i + 1, rest, lambda[2]);
      for (int j = 0; i + j <= degree; j++) {
        all[count(i + j - 1) + i] =
            legendre[i].times(jacobi[j]).times(Math.sqrt((2.0 * i + 1) * (2 * i + 2 * j + 2)));
      }
    }
    return all;
  }

  static ShapeFamily orthonormal(int form, int p) {
    if (form == 1) {
      return nedelec(p);
    }
    int degree = form == 0 ? p : p - 1;
    int n = count(degree);
    return new ShapeFamily(
        form,
        INTERIOR,
        IntervalBasis.degrees(0, n - 1),
        (u, v, w) -> {
          double[][] table = ShapeFamily.table(n, 0, 1, 2);
          DualNumber[] all = polynomials(degree, DualNumber.barycentric(u, v, 0));
          for (int k = 0; k < n; k++) {
            all[k].store(table, k);
          }
          return form == 0 ? table : new double[][] {{}, {}, {}, table[0]};
        });
  }

  /** All vectors of degree p − 1, then the p of degree p, made orthonormal by Gram and Schmidt. */
  private static ShapeFamily nedelec(int p) {
    int n = p * (p + 2);
    int first = n - p;
    QuadratureRule rule = QuadratureRule.gauss(Shape.TRIANGLE, p + 1, p + 1);
    double[][][] samples = new double[rule.size()][][];
    Arrays.setAll(samples, q -> spanning(p, rule.u()[q], rule.v()[q]));
    // Function k is scaled by mix[k][k] once mix[k][m] times each earlier function m is taken off.
    double[][] mix = new double[n][n];
    for (int k = first; k < n; k++) {
      for (int m = 0; m < k; m++) {
        mix[k][m] = product(rule, samples, k, m);
      }
      mix[k][k] =
          1 / Math.sqrt(product(rule, samples, k, k) - Arrays.stream(mix[k]).map(c -> c * c).sum());
      for (double[][] sample : samples) {
        orthonormalise(sample, k, mix[k]);
      }
    }
    return new ShapeFamily(
        1,
        INTERIOR,
        IntervalBasis.degrees(0, n - 1),
        (u, v, w) -> {
          double[][] table = spanning(p, u, v);
          for (int k = first; k < n; k++) {
            orthonormalise(table, k, mix[k]);
          }
          return table;
        });
  }

  private static double[][] spanning(int p, double u, double v) {
    DualNumber[] lambda = DualNumber.barycentric(u, v, 0);
    DualNumber[] all = polynomials(p - 1, lambda);
    int n = all.length;
    double[][] table = ShapeFamily.table(2 * n + p, 1, 2, 3);
    for (int k = 0; k < n; k++) {
      table[1][k] = all[k].value();
      table[3][k] = -all[k].dv();
      table[2][n + k] = all[k].value();
      table[3][n + k] = all[k].du();
    }
    for (int k = 0; k < p; k++) {
      all[n - p + k].storeTimesWhitney(lambda[1], lambda[2], table, 2 * n + k);
    }
    return table;
  }

  private static void orthonormalise(double[][] table, int k, double[] mix) {
    for (int mask = 1; mask < 4; mask++) {
      for (int m = 0; m < k; m++) {
        table[mask][k] -= mix[m] * table[mask][m];
      }
      table[mask][k] *= mix[k];
    }
  }

  private static double product(QuadratureRule rule, double[][][] samples, int k, int m) {
    double sum = 0;
    for (int q = 0; q < rule.size(); q++) {
      double[][] s = samples[q];
      sum += rule.weights()[q] * (s[1][k] * s[1][m] + s[2][k] * s[2][m]);
    }
    return sum;
  }
}
