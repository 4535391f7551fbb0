package org.ultraweak.core.algebra;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Lease;
import org.ultraweak.core.algebra.OffHeap.NativeMatrix;

/**
 * Triangular solves on OpenBLAS, in strips of columns. Forward substitution keeps the zeros at the
 * top of a column, and a trial function that meets only the last equations has many.
 */
final class TriangularSolve {
  /** A narrower strip does not repay packing the triangle again. */
  private static final int NARROWEST = 96;

  private static final int WIDEST = 768;

  private record Strip(int left, int width, int top) {}

  private TriangularSolve() {}

  /** U⁻¹B or U⁻ᴴB, in a lease with room for both. */
  static NativeMatrix solve(Matrix upper, boolean adjoint, Matrix b, Lease lease, Workers workers) {
    List<Strip> strips = strips(b, adjoint);
    NativeMatrix u = lease.copy(upper);
    NativeMatrix x = lease.copy(b);
    workers.forEach(
        strips.size(),
        k -> {
          Strip s = strips.get(k);
          int height = x.rows() - s.top;
          Blas.trsm(
              u.part(s.top, s.top, height, height),
              adjoint,
              x.part(s.top, s.left, height, s.width));
        });
    return x;
  }

  private static List<Strip> strips(Matrix b, boolean forward) {
    List<Strip> strips = new ArrayList<>();
    int left = 0;
    int top = b.rows();
    for (int j = 0; j < b.columns(); j++) {
      int own = forward ? leadingZeros(b.re(j), leadingZeros(b.im(j), b.rows() - 1)) : 0;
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

  private static int leadingZeros(double[] part, int most) {
    for (int row = 0; row < Math.min(most, part.length); row++) {
      if (part[row] != 0) {
        return row;
      }
    }
    return most;
  }
}
