package org.ultraweak.core.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class EigensystemTest {
  private static final int SIZE = 24;

  @Test
  void everyLibraryFindsAKnownSpectrumWithItsVectors() {
    for (Algebra.Library library : Algebra.Library.values()) {
      for (int imaginary = 0; imaginary < 2; imaginary++) {
        Algebra algebra = Algebra.of(library);
        Random random = new Random(5);
        Matrix basis = new Matrix(SIZE, SIZE);
        Matrix blocks = new Matrix(SIZE, SIZE);
        for (int k = 0; k < SIZE * SIZE; k++) {
          basis.add(k / SIZE, k % SIZE, random.nextGaussian(), imaginary * random.nextGaussian());
        }
        // The eigenvalues j ± i, each twice, for j = 0, …, 5.
        for (int k = 0; k < SIZE; k++) {
          blocks.add(k, k, Math.floorDiv(k, 4), 0);
          blocks.add(k, k ^ 1, k % 2 == 0 ? 1 : -1, 0);
        }
        Matrix a = algebra.solve(basis, Matrices.product(blocks, basis));
        Eigensystem system = algebra.eigensystem(a);
        for (int k = 0; k < 12; k++) {
          Complex exact = new Complex(Math.floorDiv(k, 2), k % 2 == 0 ? 1 : -1);
          assertEquals(
              2, system.values().stream().filter(v -> v.subtract(exact).abs() < 1e-9).count());
        }
        for (int j = 0; j < SIZE; j++) {
          Vector residual = a.times(system.vectors().column(j));
          residual.add(system.values().get(j).negate(), system.vectors().column(j));
          assertEquals(0, residual.normSquared(), 1e-20);
          assertEquals(1, system.vectors().columnNorm(j), 1e-12);
        }
      }
    }
  }

  @Test
  void aCyclicShiftDoesNotStallTheIteration() {
    Matrix shift = new Matrix(6, 6);
    for (int k = 0; k < 6; k++) {
      shift.add((k + 1) % 6, k, 1, 0);
    }
    for (Complex value : Eigensystem.of(shift).values()) {
      assertEquals(0, value.pow(6).subtract(1).abs(), 1e-12);
    }
  }
}
