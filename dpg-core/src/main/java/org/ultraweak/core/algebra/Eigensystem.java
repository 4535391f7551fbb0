package org.ultraweak.core.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a square matrix, in no particular order.
 *
 * @param values the eigenvalues, each as often as its multiplicity
 * @param vectors column j is a right eigenvector of length 1 for value j
 */
public record Eigensystem(List<Complex> values, Matrix vectors) {
  /**
   * Computes the eigensystem in plain Java. {@link Algebra#eigensystem} is quicker for a large
   * matrix.
   */
  public static Eigensystem of(Matrix a) {
    return new Schur(a).eigensystem();
  }

  /** The numbers of the eigenvalues, by falling modulus. */
  public int[] byModulus() {
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -values.get(j).abs()))
        .mapToInt(j -> j)
        .toArray();
  }
}
