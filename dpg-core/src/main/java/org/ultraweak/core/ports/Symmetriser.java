package org.ultraweak.core.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;

/**
 * Finds the constant matrix S that combines a system's equations into a balance of energy: each S
 * D_d is Hermitian, and S C is as near to skew-Hermitian as it can be. Then ¼ uᴴ S D_d u is the
 * flux of energy, whatever the order and the signs in which the equations were stated.
 */
final class Symmetriser {
  /** The number of points at which the conditions on S are posed. */
  private static final int POINTS = 7;

  private Symmetriser() {}

  /**
   * S, with 1 as the size of its largest entry. It is ±I for a system that is a balance already.
   *
   * @throws BadInputException if there is none
   */
  static Matrix of(List<LocalOperator> all) {
    int n = all.get(0).zeroth().rows();
    List<LocalOperator> some =
        IntStream.range(0, POINTS)
            .map(k -> k * (all.size() - 1) / (POINTS - 1))
            .distinct()
            .mapToObj(all::get)
            .toList();
    Matrix identity = Matrix.identity(n);
    Matrix forward = forwardFlux(some);
    Matrix s = identity;
    if (!all.stream().allMatch(LocalOperator::hasHermitianDerivatives)
        || !some.stream().allMatch(Symmetriser::isBalance)) {
      s = leastLossy(some, forward);
    } else if (flattened(List.of(forward)).dotProduct(flattened(List.of(identity))) < 0) {
      s = Matrices.scaled(new Complex(-1), identity);
    }
    Matrix found = s;
    if (GramSchmidt.of(s, j -> 1e-8 * found.columnNorm(j)).basis().columns() < n
        || !all.stream().allMatch(a -> a.between(found, identity).hasHermitianDerivatives())) {
      throw noFlux();
    }
    return s;
  }

  /** Whether C is mostly skew-Hermitian, or else only absorbs. */
  private static boolean isBalance(LocalOperator a) {
    Matrix loss = SmallMatrices.plusAdjoint(a.zeroth(), 1);
    double rest = SmallMatrices.norm(SmallMatrices.plusAdjoint(a.zeroth(), -1));
    return Arrays.stream(HermitianSpectrum.of(loss).values()).allMatch(value -> value >= -rest / 2);
  }

  /**
   * The matrix G for which Re tr(GᴴS) sums the flux of the plane waves along z, each with the sign
   * of its k. The equations leave the sign of S open, and this sum fixes it: in the bulk of a
   * medium, energy travels with the phase.
   */
  private static Matrix forwardFlux(List<LocalOperator> samples) {
    int n = samples.get(0).zeroth().rows();
    Matrix sum = new Matrix(n, n);
    for (LocalOperator a : samples) {
      if (GramSchmidt.of(a.zeroth(), j -> 1e-12 * a.zeroth().columnNorm(j)).basis().columns() < n) {
        continue;
      }
      // The eigenvalues of C⁻¹D_z are 1/ik.
      Eigensystem waves = Eigensystem.of(SmallMatrices.solve(a.zeroth(), a.along()));
      double largest = waves.values().get(waves.byModulus()[0]).abs();
      for (int j = 0; j < n; j++) {
        Complex value = waves.values().get(j);
        if (Math.abs(value.getImaginary()) > Math.abs(value.getReal()) + 1e-6 * largest) {
          Matrix x = Matrices.columns(waves.vectors(), j);
          sum.add(
              0,
              0,
              new Complex(-Math.signum(value.getImaginary())),
              Matrices.product(x, Matrices.product(a.along(), x).adjoint()));
        }
      }
    }
    return sum;
  }

  /** Among the S with Hermitian S D_d, that of least ‖SC + (SC)ᴴ‖ for a given forward flux. */
  private static Matrix leastLossy(List<LocalOperator> samples, Matrix forward) {
    int n = forward.rows();
    var defects =
        new SingularValueDecomposition(
            gram(n, samples.stream().flatMap(a -> a.derivatives().stream()).toList(), -1));
    int rank =
        (int)
            Arrays.stream(defects.getSingularValues())
                .filter(value -> value > 1e-13 * defects.getNorm())
                .count();
    int size = 2 * n * n;
    if (rank == size) {
      throw noFlux();
    }
    RealMatrix allowed = defects.getV().getSubMatrix(0, size - 1, rank, size - 1);
    RealMatrix loss =
        allowed
            .transpose()
            .multiply(gram(n, samples.stream().map(LocalOperator::zeroth).toList(), 1))
            .multiply(allowed);
    // The small multiple of I decides between several conserved fluxes, as of uncoupled waves.
    RealMatrix regular =
        loss.add(
            MatrixUtils.createRealIdentityMatrix(size - rank)
                .scalarMultiply(1e-12 * (1 + loss.getNorm())));
    RealVector aim =
        SmallMatrices.norm(forward) > 0
            ? allowed.preMultiply(flattened(List.of(forward)))
            : new ArrayRealVector(new Random(1).doubles(size - rank).toArray());
    RealVector best = allowed.operate(new LUDecomposition(regular, 0).getSolver().solve(aim));
    double largest =
        IntStream.range(0, n * n)
            .mapToDouble(k -> Math.hypot(best.getEntry(2 * k), best.getEntry(2 * k + 1)))
            .max()
            .orElseThrow();
    if (!(largest > 0)) {
      throw noFlux();
    }
    return matrix(n, best.mapDivide(largest).map(entry -> Math.abs(entry) < 1e-13 ? 0 : entry));
  }

  /** The quadratic form Σ ‖SA + sign (SA)ᴴ‖²/‖A‖² in the real and imaginary parts of S. */
  private static RealMatrix gram(int n, List<Matrix> terms, int sign) {
    int size = 2 * n * n;
    List<RealVector> images = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      RealVector unit = new ArrayRealVector(size);
      unit.setEntry(k, 1);
      Matrix s = matrix(n, unit);
      images.add(
          flattened(
              terms.stream()
                  .map(a ->
                      Matrices.scaled(
                          new Complex(1 / (SmallMatrices.norm(a) + Double.MIN_NORMAL)),
                          SmallMatrices.plusAdjoint(Matrices.product(s, a), sign)))
                  .toList()));
    }
    RealMatrix gram = MatrixUtils.createRealMatrix(size, size);
    for (int k = 0; k < size * size; k++) {
      gram.setEntry(k / size, k % size, images.get(k / size).dotProduct(images.get(k % size)));
    }
    return gram;
  }

  /** The entries of square matrices by rows, with real and imaginary parts side by side. */
  private static RealVector flattened(List<Matrix> matrices) {
    int n = matrices.get(0).rows();
    double[] entries = new double[2 * n * n * matrices.size()];
    for (int k = 0; k < entries.length / 2; k++) {
      Matrix a = matrices.get(k / (n * n));
      entries[2 * k] = a.real(k / n % n, k % n);
      entries[2 * k + 1] = a.imaginary(k / n % n, k % n);
    }
    return new ArrayRealVector(entries, false);
  }

  private static Matrix matrix(int n, RealVector entries) {
    Matrix matrix = new Matrix(n, n);
    for (int k = 0; k < n * n; k++) {
      matrix.add(k / n, k % n, entries.getEntry(2 * k), entries.getEntry(2 * k + 1));
    }
    return matrix;
  }

  private static BadInputException noFlux() {
    return new BadInputException(
        "the system has no modes with a direction, since it has no flux of energy: no constant combination of its equations"
            + " makes the factors of the derivatives Hermitian. Put a material that varies with the terms that have no derivative");
  }
}
