package org.ultraweak.core.reduced;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * The waves x e^{λz} of the equations frozen at one station, by falling Re k² = −Re λ². So guided
 * waves come first, each next to the one that runs the other way.
 *
 * @param vectors the x, of length 1
 * @param duals the inverse of the vectors: its rows give a state's amplitudes
 */
record LocalWaves(List<Complex> exponents, Matrix vectors, Matrix duals) {
  static LocalWaves of(Matrix m, Algebra algebra) {
    Eigensystem all = algebra.eigensystem(m);
    int[] order =
        IntStream.range(0, m.rows())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    j -> all.values().get(j).multiply(all.values().get(j)).getReal()))
            .mapToInt(j -> j)
            .toArray();
    Matrix vectors = Matrices.columns(all.vectors(), order);
    return new LocalWaves(
        IntStream.of(order).mapToObj(all.values()::get).toList(),
        vectors,
        algebra.solve(vectors, Matrix.identity(m.rows())));
  }

  int count() {
    return exponents.size();
  }

  /**
   * Whether one group of waves is the complex conjugate of another, as a real matrix gives them.
   */
  boolean areConjugate(int[] some, int[] others) {
    return some.length == others.length
        && IntStream.of(some)
            .allMatch(i ->
                IntStream.of(others)
                    .anyMatch(j ->
                        exponents.get(i).getImaginary() != 0
                            && exponents.get(i).conjugate().equals(exponents.get(j))));
  }

  /** The numbers of the half of the waves that travel or decay towards +z, or else towards −z. */
  int[] towards(boolean forward) {
    return IntStream.range(0, count())
        .boxed()
        .sorted(Comparator.comparingDouble(j -> (forward ? -1 : 1) * forwardness(j)))
        .limit(count() / 2)
        .mapToInt(j -> j)
        .sorted()
        .toArray();
  }

  /**
   * For each column of some amplitudes, the row that holds most of it. No row is taken twice, and
   * the clearest choices are made first.
   */
  static int[] matched(Matrix amplitudes) {
    int rows = amplitudes.rows();
    long[] order = new long[rows * amplitudes.columns()];
    for (int j = 0; j < amplitudes.columns(); j++) {
      double length = amplitudes.columnNorm(j) + Double.MIN_NORMAL;
      for (int i = 0; i < rows; i++) {
        double re = amplitudes.real(i, j) / length;
        double im = amplitudes.imaginary(i, j) / length;
        // The bits of positive floats sort as the floats do.
        order[j * rows + i] =
            (long) Float.floatToIntBits((float) (re * re + im * im)) << 32 | (j * rows + i);
      }
    }
    Arrays.sort(order);
    int[] match = new int[amplitudes.columns()];
    Arrays.fill(match, -1);
    boolean[] taken = new boolean[rows];
    for (int k = order.length - 1; k >= 0; k--) {
      int place = (int) order[k];
      if (match[place / rows] < 0 && !taken[place % rows]) {
        match[place / rows] = place % rows;
        taken[place % rows] = true;
      }
    }
    return match;
  }

  /** Power decides for a wave that travels, also under gain; decay decides for the others. */
  private double forwardness(int wave) {
    Complex exponent = exponents.get(wave);
    double power = AxialEquations.power(vectors.column(wave));
    boolean travels =
        Math.abs(exponent.getImaginary()) > Math.abs(exponent.getReal()) && Math.abs(power) > 1e-9;
    return travels ? power : -Math.signum(exponent.getReal());
  }
}
