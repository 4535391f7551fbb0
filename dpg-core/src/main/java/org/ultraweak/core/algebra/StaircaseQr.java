package org.ultraweak.core.algebra;

import java.util.function.IntUnaryOperator;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Lease;
import org.ultraweak.core.algebra.OffHeap.NativeMatrix;

/**
 * Blocked Householder QR whose reflectors reach down only as far as the columns so far do. Stacked
 * triangles with their rows sorted form such a staircase, and take about half the work of a full
 * matrix.
 */
final class StaircaseQr {
  private static final int PANEL = 64;

  /** Columns updated in one call: they stay in cache, and idle workers can take some. */
  private static final int STRIP = 384;

  private StaircaseQr() {}

  /** The entries that the lease must hold beside the matrix. */
  static long workSpace(Matrix a) {
    return (long) PANEL * (PANEL + a.columns());
  }

  /** Overwrites A, of which column j is zero from row {@code height(j)} on. */
  static Matrix triangularise(
      NativeMatrix a, IntUnaryOperator height, Lease lease, Workers workers) {
    int n = a.columns();
    int steps = Math.min(a.rows(), n);
    NativeMatrix t = lease.take(PANEL, PANEL);
    NativeMatrix work = lease.take(PANEL, n);
    int reach = 0;
    for (int next = 0; next < steps; next += PANEL) {
      int first = next;
      int end = Math.min(first + PANEL, steps);
      for (int j = first; j < end; j++) {
        reach = Math.max(reach, Math.max(j + 1, height.applyAsInt(j)));
      }
      NativeMatrix v = a.part(first, first, reach - first, end - first);
      Blas.geqrt(v, t);
      workers.forEach(
          (n - end + STRIP - 1) / STRIP,
          strip -> {
            int left = end + strip * STRIP;
            int count = Math.min(STRIP, n - left);
            Blas.gemqrt(
                v, t, a.part(first, left, v.rows(), count), work.part(0, left, PANEL, count));
          });
    }
    return a.read(steps, true);
  }
}
