package org.ultraweak.core.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.ultraweak.core.Workers;

/** The real Cholesky factorisation on JBLAS. Everything else goes to another back end. */
final class Jblas implements Backend {
  /** JBLAS takes a matrix as one Java array, and the square of the next size overflows an int. */
  private static final int LARGEST = 46_340;

  private final Backend rest;
  private final Queue<double[]> workSpace = new ConcurrentLinkedQueue<>();

  Jblas(Backend rest) {
    load();
    this.rest = rest;
  }

  static void load() {
    JblasPool.SHARED.dpotrf(1, new double[] {1});
  }

  @Override
  public Optional<Matrix> cholesky(Matrix gram) {
    if (!gram.isReal() || gram.rows() > LARGEST) {
      return rest.cholesky(gram);
    }
    int n = gram.rows();
    double[] spare = workSpace.poll();
    // JNI copies the whole array, so a much larger one would not do.
    double[] a =
        spare != null && spare.length >= n * n && spare.length / 2 <= n * n
            ? spare
            : new double[n * n];
    for (int j = 0; j < n; j++) {
      int stored = Math.min(j + 1, gram.re(j).length);
      System.arraycopy(gram.re(j), 0, a, j * n, stored);
      Arrays.fill(a, j * n + stored, j * n + j + 1, 0);
    }
    boolean definite = JblasPool.SHARED.dpotrf(n, a) == 0;
    Matrix upper = new Matrix(n, n);
    for (int j = 0; j < n; j++) {
      System.arraycopy(a, j * n, upper.re(j, j + 1), 0, j + 1);
    }
    workSpace.add(a);
    return definite ? Optional.of(upper) : Optional.empty();
  }

  @Override
  public Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b, Workers workers) {
    return rest.solveTriangular(upper, adjoint, b, workers);
  }

  @Override
  public Matrix triangularise(Matrix a, Workers workers) {
    return rest.triangularise(a, workers);
  }

  @Override
  public Matrix triangularise(Matrix upper, Matrix b, Workers workers) {
    return rest.triangularise(upper, b, workers);
  }

  @Override
  public Matrix multiply(Matrix a, boolean adjoint, Matrix b) {
    return rest.multiply(a, adjoint, b);
  }

  @Override
  public Optional<Matrix> solve(Matrix a, Matrix b) {
    return rest.solve(a, b);
  }

  @Override
  public Eigensystem eigensystem(Matrix a) {
    return rest.eigensystem(a);
  }
}
