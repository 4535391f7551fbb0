package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.algebra.OffHeap.NativeMatrix;

/** BLAS and LAPACK on blocks that are all real or all complex. They work in place. */
final class Blas {
  private static final int COLUMNS = CblasColMajor;

  // BLAS takes complex factors by address.
  private static final DoublePointer ZERO = new DoublePointer(0.0, 0.0);
  private static final DoublePointer ONE = new DoublePointer(1.0, 0.0);

  private Blas() {}

  /** C ← AB, or AᴴB. */
  static void gemm(NativeMatrix a, boolean adjoint, NativeMatrix b, NativeMatrix c) {
    int op = adjoint ? CblasConjTrans : CblasNoTrans;
    if (c.isReal()) {
      openblas.cblas_dgemm(
          COLUMNS,
          op,
          CblasNoTrans,
          c.rows(),
          c.columns(),
          b.rows(),
          1,
          a.start(),
          a.stride(),
          b.start(),
          b.stride(),
          0,
          c.start(),
          c.stride());
    } else {
      openblas.cblas_zgemm(
          COLUMNS,
          op,
          CblasNoTrans,
          c.rows(),
          c.columns(),
          b.rows(),
          ONE,
          a.start(),
          a.stride(),
          b.start(),
          b.stride(),
          ZERO,
          c.start(),
          c.stride());
    }
  }

  /** B ← U⁻¹B, or U⁻ᴴB. */
  static void trsm(NativeMatrix u, boolean adjoint, NativeMatrix b) {
    int op = adjoint ? CblasConjTrans : CblasNoTrans;
    if (b.isReal()) {
      openblas.cblas_dtrsm(
          COLUMNS,
          CblasLeft,
          CblasUpper,
          op,
          CblasNonUnit,
          b.rows(),
          b.columns(),
          1,
          u.start(),
          u.stride(),
          b.start(),
          b.stride());
    } else {
      openblas.cblas_ztrsm(
          COLUMNS,
          CblasLeft,
          CblasUpper,
          op,
          CblasNonUnit,
          b.rows(),
          b.columns(),
          ONE,
          u.start(),
          u.stride(),
          b.start(),
          b.stride());
    }
  }

  /**
   * A = (I − VTVᴴ)R. R takes the upper triangle of A, and V, without its unit diagonal, the rest.
   */
  static void geqrt(NativeMatrix a, NativeMatrix t) {
    if (a.isReal()) {
      openblas.LAPACKE_dgeqrt3_work(
          LAPACK_COL_MAJOR, a.rows(), a.columns(), a.start(), a.stride(), t.start(), t.stride());
    } else {
      openblas.LAPACKE_zgeqrt3_work(
          LAPACK_COL_MAJOR, a.rows(), a.columns(), a.start(), a.stride(), t.start(), t.stride());
    }
  }

  /** C ← (I − VTVᴴ)ᴴC, for V and T from {@link #geqrt}. */
  static void gemqrt(NativeMatrix v, NativeMatrix t, NativeMatrix c, NativeMatrix work) {
    int k = v.columns();
    if (c.isReal()) {
      openblas.LAPACKE_dgemqrt_work(
          LAPACK_COL_MAJOR,
          (byte) 'L',
          (byte) 'T',
          c.rows(),
          c.columns(),
          k,
          k,
          v.start(),
          v.stride(),
          t.start(),
          t.stride(),
          c.start(),
          c.stride(),
          work.start());
    } else {
      openblas.LAPACKE_zgemqrt_work(
          LAPACK_COL_MAJOR,
          (byte) 'L',
          (byte) 'C',
          c.rows(),
          c.columns(),
          k,
          k,
          v.start(),
          v.stride(),
          t.start(),
          t.stride(),
          c.start(),
          c.stride(),
          work.start());
    }
  }
}
