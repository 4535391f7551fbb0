package org.ultraweak.core.algebra;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.algebra.Algebra.Library;
import org.ultraweak.core.elimination.TrapezoidalFactor;

/** Matrices whose number of entries overflows an int. Their columns are empty, or all one array. */
class LargeSizesTest {
  private static final int N = 1 << 16;

  @Test
  void jblasPassesThemOn() {
    assumeTrue(System.getenv("CI") != null || NativeLibraries.best() == Library.JBLAS);
    Optional<Matrix> mark = Optional.of(new Matrix(0, 0));
    Backend rest =
        (Backend)
            Proxy.newProxyInstance(
                Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, (p, m, a) -> mark);
    assertTrue(mark.equals(new Jblas(rest).cholesky(new Matrix(N, N))));
  }

  @Test
  void ejmlRefusesThem() {
    Algebra ejml = Algebra.of(Library.EJML);
    assertThrows(OutOfMemoryError.class, () -> ejml.cholesky(new Matrix(N, N)));
  }

  @Test
  void aStoredFactorRefusesThem() {
    Matrix full = new Matrix(N, N);
    double[] column = new double[N];
    for (int j = 0; j < N; j++) {
      full.setColumn(j, column, column);
    }
    assertThrows(OutOfMemoryError.class, () -> new TrapezoidalFactor(full, N));
  }
}
