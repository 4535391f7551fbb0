package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.CblasColMajor;
import static org.bytedeco.openblas.global.openblas.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas.CblasLeft;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas.CblasUpper;

import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Block;
import org.ultraweak.core.algebra.OffHeap.Lease;

/**
 * Triangular solves on OpenBLAS, in strips of columns. Forward substitution keeps the zeros at the
 * top of a column, and a trial function that meets only the last equations has many.
 */
final class Substitution {
  /** A narrower strip does not repay packing the triangle again. */
  private static final int NARROWEST = 96;

  private static final int WIDEST = 768;

  private record Strip(int left, int width, int top) {}

  private Substitution() {}

  static Matrix solve(Matrix upper, boolean adjoint, Matrix b, OffHeap memory, Workers workers) {
    int n = b.rows();
    int op = adjoint ? CblasConjTrans : CblasNoTrans;
    boolean real = upper.isReal() && b.isReal();
    List<Strip> strips = strips(b, adjoint);
    try (Lease lease = memory.lease(OpenBlas.size(upper) + OpenBlas.size(b) + 1, real)) {
      Block u = lease.copy(upper);
      Block x = lease.copy(b);
      DoublePointer one = lease.copy(Matrix.identity(1)).start();
      workers.forEach(
          strips.size(),
          k -> {
            Strip s = strips.get(k);
            DoublePointer triangle = u.at(s.top, s.top);
            DoublePointer columns = x.at(s.top, s.left);
            if (real) {
              openblas.cblas_dtrsm(
                  CblasColMajor,
                  CblasLeft,
                  CblasUpper,
                  op,
                  CblasNonUnit,
                  n - s.top,
                  s.width,
                  1,
                  triangle,
                  n,
                  columns,
                  n);
            } else {
              openblas.cblas_ztrsm(
                  CblasColMajor,
                  CblasLeft,
                  CblasUpper,
                  op,
                  CblasNonUnit,
                  n - s.top,
                  s.width,
                  one,
                  triangle,
                  n,
                  columns,
                  n);
            }
          });
      return x.read(n, false);
    }
  }

  private static List<Strip> strips(Matrix b, boolean forward) {
    List<Strip> strips = new ArrayList<>();
    int left = 0;
    int top = b.rows();
    for (int j = 0; j < b.columns(); j++) {
      int own = forward ? leadingZeros(b, j) : 0;
      if (j - left >= WIDEST || (j - left >= NARROWEST && Math.abs(own - top) > b.rows() / 8)) {
        strips.add(new Strip(left, j - left, top));
        left = j;
        top = own;
      }
      top = Math.min(top, own);
    }
    strips.add(new Strip(left, b.columns() - left, top));
    return strips;
  }

  private static int leadingZeros(Matrix b, int column) {
    int row = 0;
    while (row < b.rows() - 1 && b.real(row, column) == 0 && b.imaginary(row, column) == 0) {
      row++;
    }
    return row;
  }
}
