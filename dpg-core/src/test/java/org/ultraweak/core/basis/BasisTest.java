package org.ultraweak.core.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.geometry.Shape;

class BasisTest {
  /** One row for each function: its components of the given degree at the points of a rule. */
  private static List<double[]> sampled(
      List<ShapeFamily> families, int degree, QuadratureRule rule) {
    List<double[]> rows = new ArrayList<>();
    for (ShapeFamily family : families) {
      double[][] block = new double[family.size()][4 * rule.size()];
      for (int q = 0; q < rule.size(); q++) {
        double[][] table = family.at(rule.u()[q], rule.v()[q]);
        for (int mask = 0; mask < 4; mask++) {
          for (int k = 0; k < table[mask].length && Integer.bitCount(mask) == degree; k++) {
            block[k][4 * q + mask] = table[mask][k] * Math.sqrt(rule.weights()[q]);
          }
        }
      }
      rows.addAll(List.of(block));
    }
    return rows;
  }

  private static long rank(List<double[]> first, List<double[]> second) {
    List<double[]> rows = new ArrayList<>(first);
    rows.addAll(second);
    var svd =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)));
    return Arrays.stream(svd.getSingularValues()).filter(s -> s > 1e-9).count();
  }

  @ParameterizedTest
  @CsvSource({
    "INTERVAL,5,5",
    "TRIANGLE,1,1",
    "TRIANGLE,5,5",
    "QUADRILATERAL,1,1",
    "QUADRILATERAL,4,2"
  })
  void bothBasesSpanOneExactSequence(Shape shape, int p, int q) {
    QuadratureRule rule = QuadratureRule.gauss(shape, p + 1, q + 1);
    long range = 1; // the constants start the sequence
    for (int form = 0; form <= shape.dimension(); form++) {
      List<ShapeFamily> basis = Basis.conforming(shape, form, p, q);
      List<double[]> values = sampled(basis, form, rule);
      List<double[]> derivatives = sampled(basis, form + 1, rule);
      List<double[]> next = sampled(Basis.orthonormal(shape, form + 1, p, q), form + 1, rule);
      assertEquals(values.size(), rank(values, List.of()), "independent");
      assertEquals(
          values.size(), rank(values, sampled(Basis.orthonormal(shape, form, p, q), form, rule)));
      assertEquals(next.size(), rank(derivatives, next), "d maps into the next space");
      long nextRange = rank(derivatives, List.of());
      assertEquals(range, values.size() - nextRange, "the kernel is the range before");
      range = nextRange;
    }
  }

  @ParameterizedTest
  @CsvSource({"INTERVAL,12,12", "TRIANGLE,11,11", "QUADRILATERAL,11,3"})
  void theTestBasisIsOrthonormal(Shape shape, int p, int q) {
    for (int form = 0; form <= shape.dimension(); form++) {
      var rows =
          sampled(
              Basis.orthonormal(shape, form, p, q),
              form,
              QuadratureRule.gauss(shape, p + 1, q + 1));
      var matrix = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
      var identity = MatrixUtils.createRealIdentityMatrix(rows.size());
      assertEquals(0, matrix.multiply(matrix.transpose()).subtract(identity).getNorm(), 1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({"TRIANGLE,0", "TRIANGLE,1", "QUADRILATERAL,0", "QUADRILATERAL,1"})
  void derivativesMatchDifferenceQuotients(Shape shape, int form) {
    List<ShapeFamily> families = new ArrayList<>(Basis.conforming(shape, form, 4, 4));
    families.addAll(Basis.orthonormal(shape, form, 4, 4));
    for (ShapeFamily f : families) {
      for (int k = 0; k < f.size(); k++) {
        double[][] table = f.at(0.21, 0.37);
        if (form == 0) {
          assertEquals(slope(f, k, 0, 1, 0), table[1][k], 1e-5);
          assertEquals(slope(f, k, 0, 0, 1), table[2][k], 1e-5);
        } else {
          assertEquals(slope(f, k, 2, 1, 0) - slope(f, k, 1, 0, 1), table[3][k], 1e-5);
        }
      }
    }
  }

  private static double slope(ShapeFamily family, int k, int mask, int du, int dv) {
    double h = 1e-6;
    double[] ahead = family.at(0.21 + h * du, 0.37 + h * dv)[mask];
    double[] behind = family.at(0.21 - h * du, 0.37 - h * dv)[mask];
    return ahead.length == 0 ? 0 : (ahead[k] - behind[k]) / (2 * h);
  }
}
