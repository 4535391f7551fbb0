package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Optional;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Block;
import org.ultraweak.core.algebra.OffHeap.Lease;

/** Real and complex kernels on OpenBLAS, each call on one thread. */
final class OpenBlas implements Backend {
  private final OffHeap memory = new OffHeap();

  OpenBlas() {
    load();
  }

  static void load() {
    Loader.load(openblas.class);
    // Threads over elements scale better, and threaded LU overflows a Java thread's stack.
    openblas.blas_set_num_threads(1);
  }

  @Override
  public Optional<Matrix> cholesky(Matrix gram) {
    int n = gram.rows();
    boolean real = gram.isReal();
    try (Lease lease = memory.lease(size(gram), real)) {
      Block a = lease.copy(gram);
      int info =
          real
              ? openblas.LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, (byte) 'U', n, a.start(), n)
              : openblas.LAPACKE_zpotrf_work(LAPACK_COL_MAJOR, (byte) 'U', n, a.start(), n);
      return info == 0 ? Optional.of(a.read(n, true)) : Optional.empty();
    }
  }

  @Override
  public Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b, Workers workers) {
    return Substitution.solve(upper, adjoint, b, memory, workers);
  }

  @Override
  public Matrix triangularise(Matrix a, Workers workers) {
    return SmallQr.suits(a)
        ? SmallQr.triangularise(a)
        : StaircaseQr.triangularise(a, memory, workers);
  }

  @Override
  public Matrix multiply(Matrix a, boolean adjoint, Matrix b) {
    int m = adjoint ? a.columns() : a.rows();
    long entries = size(a) + size(b) + (long) m * b.columns();
    try (Lease lease = memory.lease(entries, a.isReal() && b.isReal())) {
      Block c = lease.take(m, b.columns());
      Blas.gemm(lease.copy(a), adjoint, lease.copy(b), c);
      return c.read(m, false);
    }
  }

  @Override
  public Optional<Matrix> solve(Matrix a, Matrix b) {
    int n = a.rows();
    boolean real = a.isReal() && b.isReal();
    try (Lease lease = memory.lease(size(a) + size(b) + n, real)) {
      DoublePointer lu = lease.copy(a).start();
      Block x = lease.copy(b);
      IntPointer pivots = new IntPointer(lease.take(n, 1).start());
      int info =
          real
              ? openblas.LAPACKE_dgesv_work(
                  LAPACK_COL_MAJOR, n, b.columns(), lu, n, pivots, x.start(), n)
              : openblas.LAPACKE_zgesv_work(
                  LAPACK_COL_MAJOR, n, b.columns(), lu, n, pivots, x.start(), n);
      return info == 0 ? Optional.of(x.read(n, false)) : Optional.empty();
    }
  }

  @Override
  public Eigensystem eigensystem(Matrix a) {
    return Geev.eigensystem(a, memory);
  }

  static long size(Matrix matrix) {
    return (long) matrix.rows() * matrix.columns();
  }
}
