package org.ultraweak.core.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/** The dimensions are those of Nédélec, Numer. Math. 35 (1980). */
class TetrahedronBasisTest {
  private static final Algebra ALGEBRA = Algebra.standard();

  private static int dimension(int form, int p) {
    return switch (form) {
      case 0 -> (p + 1) * (p + 2) * (p + 3) / 6;
      case 1 -> p * (p + 2) * (p + 3) / 2;
      case 2 -> p * (p + 1) * (p + 3) / 2;
      default -> p * (p + 1) * (p + 2) / 6;
    };
  }

  /** The components with so many differentials, stacked and times the roots of the weights. */
  private static Matrix sampled(ShapeFamily family, int degree, QuadratureRule rule) {
    Matrix[] tables = family.tabulate(rule);
    List<Matrix> parts = new ArrayList<>();
    for (int mask = 0; mask < 8; mask++) {
      if (Integer.bitCount(mask) == degree) {
        for (int j = 0; j < family.size(); j++) {
          double[] column = tables[mask].re(j);
          Arrays.setAll(column, q -> column[q] * Math.sqrt(rule.weights()[q]));
        }
        parts.add(tables[mask]);
      }
    }
    return Matrices.stacked(parts);
  }

  /** The coefficients of some functions in an orthonormal basis, which must span them. */
  private static Matrix within(Matrix basis, Matrix functions) {
    Matrix coefficients = ALGEBRA.multiplyAdjoint(basis, functions);
    for (int j = 0; j < functions.columns(); j++) {
      assertEquals(
          functions.columnNorm(j),
          coefficients.columnNorm(j),
          1e-10 * (1 + functions.columnNorm(j)));
    }
    return coefficients;
  }

  private static int rank(Matrix a) {
    RealMatrix real = new Array2DRowRealMatrix(a.rows(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      real.setColumn(j, a.column(j).re());
    }
    double[] values = new SingularValueDecomposition(real).getSingularValues();
    return (int) Arrays.stream(values).filter(value -> value > 1e-9 * values[0]).count();
  }

  @Test
  void theRuleIntegratesMonomials() {
    for (int n = 2; n <= 10; n += 4) {
      QuadratureRule rule = QuadratureRule.onTetrahedron(n);
      int a = n / 2;
      int b = n - 1;
      int c = n - a;
      double sum =
          IntStream.range(0, rule.size())
              .mapToDouble(q ->
                  rule.weights()[q]
                      * Math.pow(rule.u()[q], a)
                      * Math.pow(rule.v()[q], b)
                      * Math.pow(rule.w()[q], c))
              .sum();
      double exact =
          IntStream.of(a, b, c).mapToDouble(CombinatoricsUtils::factorialLog).sum()
              - CombinatoricsUtils.factorialLog(a + b + c + 3);
      assertEquals(exact, Math.log(sum), 1e-11);
    }
  }

  /** Order 9 is that of the tests of an element of order 8. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 9})
  void theTestsAreOrthonormalAndEachSpaceHoldsTheDerivativesOfTheLast(int p) {
    QuadratureRule rule = QuadratureRule.onTetrahedron(p + 1);
    Matrix derivatives = null;
    for (int form = 0; form < 4; form++) {
      ShapeFamily family = TetrahedronBasis.orthonormal(form, p).across();
      assertEquals(dimension(form, p), family.size());
      Matrix values = sampled(family, form, rule);
      Matrix gram =
          Matrices.sum(
              ALGEBRA.multiplyAdjoint(values, values),
              new Complex(-1),
              Matrix.identity(family.size()));
      assertEquals(
          0,
          IntStream.range(0, family.size()).mapToDouble(gram::columnNorm).max().orElseThrow(),
          1e-11);
      if (derivatives != null) {
        within(values, derivatives);
      }
      derivatives = form < 3 ? sampled(family, form + 1, rule) : null;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void theKernelOfEachDerivativeIsTheRangeOfTheLast(int p) {
    QuadratureRule rule = QuadratureRule.onTetrahedron(p + 1);
    int range = 1;
    for (int form = 0; form < 3; form++) {
      int rank = rank(sampled(TetrahedronBasis.orthonormal(form, p).across(), form + 1, rule));
      assertEquals(range, dimension(form, p) - rank);
      range = rank;
    }
    assertEquals(dimension(3, p), range);
  }

  @Test
  void theDerivativesAreThoseOfTheValues() {
    double[] at = {0.21, 0.33, 0.17};
    double h = 1e-5;
    for (int form = 0; form < 3; form++) {
      ShapeFamily family = TetrahedronBasis.orthonormal(form, 3).across();
      double[][] table = family.evaluator().at(at[0], at[1], at[2]);
      double[][] differences = new double[8][family.size()];
      for (int axis = 0; axis < 3; axis++) {
        double[] step = new double[3];
        step[axis] = h;
        double[][] ahead = family.evaluator().at(at[0] + step[0], at[1] + step[1], at[2] + step[2]);
        double[][] behind =
            family.evaluator().at(at[0] - step[0], at[1] - step[1], at[2] - step[2]);
        for (int mask = 0; mask < 8; mask++) {
          int sign = Integer.bitCount(mask % (1 << axis)) % 2 == 0 ? 1 : -1;
          for (int k = 0;
              k < family.size() && Integer.bitCount(mask) == form && (mask >> axis) % 2 == 0;
              k++) {
            differences[mask | 1 << axis][k] += sign * (ahead[mask][k] - behind[mask][k]) / (2 * h);
          }
        }
      }
      for (int mask = 0; mask < 8; mask++) {
        if (Integer.bitCount(mask) == form + 1) {
          assertArrayEquals(differences[mask], table[mask], 1e-5);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void theTracesLieInTheSpaceAndLackOnlyItsBubbles(int p) {
    QuadratureRule rule = QuadratureRule.onTetrahedron(p + 1);
    int[] bubbles = {
      (p - 1) * (p - 2) * (p - 3) / 6, p * (p - 1) * (p - 2) / 2, (p + 1) * p * (p - 1) / 2
    };
    for (int form = 0; form < 3; form++) {
      int degree = form;
      Matrix traces =
          Matrices.sideBySide(
              TetrahedronBasis.traces(form, p).stream()
                  .map(t -> sampled(t.across(), degree, rule))
                  .toList());
      Matrix space = sampled(TetrahedronBasis.orthonormal(form, p).across(), form, rule);
      assertEquals(dimension(form, p) - bubbles[form], traces.columns());
      assertEquals(traces.columns(), rank(within(space, traces)));
    }
  }
}
