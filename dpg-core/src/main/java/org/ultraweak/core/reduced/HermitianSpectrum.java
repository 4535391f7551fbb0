package org.ultraweak.core.reduced;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * The eigenvalues of a Hermitian matrix in falling order, with orthonormal eigenvectors.
 *
 * @param vectors column j belongs to value j
 */
public record HermitianSpectrum(double[] values, Matrix vectors) {
  /** Of the Hermitian part (A + Aᴴ)/2 of a square matrix. */
  public static HermitianSpectrum of(Matrix a, Algebra algebra) {
    Eigensystem twice = algebra.eigensystem(Matrices.sum(a, Complex.ONE, a.adjoint()));
    int[] order =
        IntStream.range(0, a.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -twice.values().get(j).getReal()))
            .mapToInt(j -> j)
            .toArray();
    // The general solver leaves the vectors of a multiple eigenvalue at any angle.
    Matrix vectors = Matrices.columns(twice.vectors(), order);
    for (int pass = 0; pass < 2; pass++) {
      Matrix factor = algebra.triangularise(vectors, vectors.columns());
      vectors = algebra.solveUpperAdjoint(factor, vectors.adjoint()).adjoint();
    }
    return new HermitianSpectrum(
        IntStream.of(order).mapToDouble(j -> twice.values().get(j).getReal() / 2).toArray(),
        vectors);
  }
}
