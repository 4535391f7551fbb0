package org.ultraweak.core.eigenmodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

class HermitianSpectrumTest {
  /** A ring whose hops have the phase φ has the values 2 cos(2πk/n + φ), in pairs where φ = 0. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void aRingHasItsKnownValuesAndUnitaryVectors(double phase) {
    int n = 12;
    Matrix ring = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      ring.add(j, (j + 1) % n, Math.cos(phase), Math.sin(phase));
      ring.add((j + 1) % n, j, Math.cos(phase), -Math.sin(phase));
    }
    HermitianSpectrum spectrum = HermitianSpectrum.of(ring);
    double[] falling =
        IntStream.range(0, n)
            .mapToDouble(k -> -2 * Math.cos(2 * Math.PI * k / n + phase))
            .sorted()
            .map(value -> -value)
            .toArray();
    assertArrayEquals(falling, spectrum.values(), 1e-14);
    assertNear(Matrix.identity(n), spectrum.map(value -> 1));
    assertNear(ring, spectrum.map(value -> value));
  }

  private static void assertNear(Matrix expected, Matrix actual) {
    Matrix miss = Matrices.sum(expected, new Complex(-1), actual);
    IntStream.range(0, miss.columns()).forEach(j -> assertEquals(0, miss.columnNorm(j), 1e-14));
  }
}
