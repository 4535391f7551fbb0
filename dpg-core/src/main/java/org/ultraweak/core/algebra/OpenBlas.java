package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Lease;
import org.ultraweak.core.algebra.OffHeap.NativeMatrix;

/**
 * Real and complex kernels on OpenBLAS, each call on one thread. No argument is read once it has
 * been copied to native memory, so a collection during the call can drop it.
 */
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
      NativeMatrix a = lease.copy(gram);
      int info =
          real
              ? openblas.LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, (byte) 'U', n, a.start(), n)
              : openblas.LAPACKE_zpotrf_work(LAPACK_COL_MAJOR, (byte) 'U', n, a.start(), n);
      return info == 0 ? Optional.of(a.read(n, true)) : Optional.empty();
    }
  }

  @Override
  public Matrix solveTriangular(Matrix upper, boolean adjoint, Matrix b, Workers workers) {
    try (Lease lease = memory.lease(size(upper) + size(b), upper.isReal() && b.isReal())) {
      NativeMatrix x = TriangularSolve.solve(upper, adjoint, b, lease, workers);
      return x.read(x.rows(), false);
    }
  }

  @Override
  public Matrix triangularise(Matrix a, Workers workers) {
    if (SmallQr.suits(a)) {
      return SmallQr.triangularise(a);
    }
    int[] heights = IntStream.range(0, a.columns()).map(a::height).toArray();
    try (Lease lease = memory.lease(size(a) + StaircaseQr.workSpace(a), a.isReal())) {
      return StaircaseQr.triangularise(lease.copy(a), j -> heights[j], lease, workers);
    }
  }

  @Override
  public Matrix triangularise(Matrix upper, Matrix b, Workers workers) {
    if (SmallQr.suits(b)) {
      return Backend.super.triangularise(upper, b, workers);
    }
    long entries = size(upper) + size(b) + StaircaseQr.workSpace(b);
    try (Lease lease = memory.lease(entries, upper.isReal() && b.isReal())) {
      NativeMatrix a = TriangularSolve.solve(upper, true, b, lease, workers);
      return StaircaseQr.triangularise(a, j -> a.rows(), lease, workers);
    }
  }

  @Override
  public Matrix multiply(Matrix a, boolean adjoint, Matrix b) {
    int m = adjoint ? a.columns() : a.rows();
    long entries = size(a) + size(b) + (long) m * b.columns();
    try (Lease lease = memory.lease(entries, a.isReal() && b.isReal())) {
      NativeMatrix c = lease.take(m, b.columns());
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
      NativeMatrix x = lease.copy(b);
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

  private static long size(Matrix matrix) {
    return (long) matrix.rows() * matrix.columns();
  }
}
