package org.ultraweak.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.NumericalException;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.Algebra.Library;

/** One suite for every back end, judged by products written out by hand. */
@ParameterizedClass
@CsvSource({
  "JBLAS,true",
  "JBLAS,false",
  "OPENBLAS,true",
  "OPENBLAS,false",
  "EJML,true",
  "EJML,false"
})
class AlgebraTest {
  @Parameter(0)
  Library library;

  @Parameter(1)
  boolean real;

  private final Random random = new Random(1);
  private Algebra algebra;

  @BeforeEach
  void loadLibrary() {
    assumeTrue(System.getenv("CI") != null || library.compareTo(NativeLibraries.best()) >= 0);
    algebra = Algebra.of(library).with(new Workers(2));
  }

  @Test
  void choleskyReadsTheUpperTriangleAndRestoresTheMatrix() {
    Matrix gram = gram(random(50, 30, real));
    Matrix half = new Matrix(30, 30);
    for (int j = 0; j < 30; j++) {
      half.add(0, j, Complex.ONE, gram.block(0, j + 1, j, j + 1));
    }
    Matrix upper = algebra.cholesky(half).orElseThrow();
    assertClose(gram, gram(upper));
    assertEquals(real, upper.isReal());
  }

  @Test
  void choleskyRefusesIndefiniteMatricesAndNaN() {
    for (double damage : new double[] {-1e3, Double.NaN}) {
      Matrix gram = gram(random(9, 6, real));
      gram.add(3, 3, damage, 0);
      assertTrue(algebra.cholesky(gram).isEmpty());
    }
  }

  @Test
  void triangularSolvesInvertTheirProducts() {
    Matrix upper = algebra.cholesky(gram(random(50, 20, real))).orElseThrow();
    Matrix b = random(20, 7, false);
    assertClose(b, product(upper, algebra.solveUpper(upper, b)));
    assertClose(b, product(upper.adjoint(), algebra.solveUpperAdjoint(upper, b)));
  }

  @Test
  void forwardSubstitutionSkipsLeadingZerosWithoutLosingAny() {
    Matrix upper = algebra.cholesky(gram(random(50, 24, real))).orElseThrow();
    Matrix b = new Matrix(24, 420);
    for (int j = 0; j < 400; j++) {
      int top = j == 250 ? 2 : 7 * (j / 100);
      b.add(top, j, Complex.ONE, random(24 - top, 1, real));
    }
    assertClose(b, product(upper.adjoint(), algebra.solveUpperAdjoint(upper, b)));
  }

  @Test
  void productsAndLuAgreeWithTheDefinition() {
    Matrix a = random(12, 12, real);
    Matrix tall = random(12, 5, real);
    Matrix b = random(12, 3, false);
    assertClose(product(a, b), algebra.multiply(a, b));
    assertClose(product(tall.adjoint(), b), algebra.multiplyAdjoint(tall, b));
    assertClose(b, product(a, algebra.solve(a, b)));
    assertThrows(NumericalException.class, () -> algebra.solve(new Matrix(12, 12), b));
  }

  @Test
  void qrKeepsNormsOfWideTallAndStaircaseMatricesWithZeroColumns() {
    for (int[] size : new int[][] {{30, 50}, {90, 70}, {140, 480}}) {
      Matrix a = new Matrix(size[0], size[1]);
      for (int j = 0; j < size[1]; j++) {
        Matrix column = random(j == 20 ? 0 : Math.min(size[0], 3 + 2 * j), 1, real);
        boolean turned = j % 3 == 0;
        a.setColumn(j, turned ? column.im(0) : column.re(0), turned ? column.re(0) : column.im(0));
      }
      Matrix r = algebra.triangularise(a, 10);
      assertClose(gram(a), gram(r));
      assertEquals(0, r.get(9, 8).abs());
      assertEquals(real, r.re(3).length == 0, "an imaginary column stays imaginary");
    }
  }

  @Test
  void qrAfterASolveKeepsNormsForRealImaginaryAndComplexColumns() {
    Matrix upper = algebra.cholesky(gram(random(400, 150, real))).orElseThrow();
    for (int columns : new int[] {20, 140}) {
      for (int complex : new int[] {0, 1, columns}) {
        Matrix b = random(150, columns, true);
        b.setColumn(3, b.im(3), b.re(3));
        b.add(0, columns - complex, Complex.I, random(150, complex, true));
        Matrix r = algebra.triangularise(upper, b, 10);
        assertClose(gram(algebra.solveUpperAdjoint(upper, b)), gram(r));
        assertEquals(0, r.get(9, 8).abs());
      }
    }
  }

  private Matrix random(int rows, int columns, boolean onlyReal) {
    Matrix matrix = new Matrix(rows, columns);
    for (int k = 0; k < rows * columns; k++) {
      matrix.add(k % rows, k / rows, random.nextGaussian(), onlyReal ? 0 : random.nextGaussian());
    }
    return matrix;
  }

  private static Matrix gram(Matrix a) {
    return product(a.adjoint(), a);
  }

  private static Matrix product(Matrix a, Matrix b) {
    Matrix c = new Matrix(a.rows(), b.columns());
    for (int j = 0; j < b.columns(); j++) {
      Vector column = a.times(b.column(j));
      for (int i = 0; i < a.rows(); i++) {
        c.add(i, j, column.re()[i], column.im()[i]);
      }
    }
    return c;
  }

  private static void assertClose(Matrix expected, Matrix actual) {
    for (int j = 0; j < expected.columns(); j++) {
      Vector difference = expected.column(j);
      difference.add(new Complex(-1), actual.column(j));
      assertEquals(0, difference.normSquared(), 1e-20);
    }
  }
}
