package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.Workers;
import org.ultraweak.core.algebra.OffHeap.Block;
import org.ultraweak.core.algebra.OffHeap.Lease;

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

  static Matrix triangularise(Matrix matrix, OffHeap memory, Workers workers) {
    int n = matrix.columns();
    int steps = Math.min(matrix.rows(), n);
    long entries = OpenBlas.size(matrix) + (long) PANEL * (PANEL + n);
    try (Lease lease = memory.lease(entries, matrix.isReal())) {
      Block a = lease.copy(matrix);
      Block t = lease.take(PANEL, PANEL);
      Block work = lease.take(PANEL, n);
      int reach = 0;
      for (int first = 0; first < steps; first += PANEL) {
        int end = Math.min(first + PANEL, steps);
        for (int j = first; j < end; j++) {
          reach = Math.max(reach, Math.max(j + 1, matrix.height(j)));
        }
        Panel panel = new Panel(a, t, first, reach - first, end - first);
        panel.factor();
        workers.forEach(
            (n - end + STRIP - 1) / STRIP,
            strip -> {
              int left = end + strip * STRIP;
              panel.reflect(left, Math.min(STRIP, n - left), work.at(0, left));
            });
      }
      return a.read(steps, true);
    }
  }

  /** The reflectors I − VTVᴴ of the columns from {@code first} on. */
  private record Panel(Block a, Block t, int first, int height, int width) {
    void factor() {
      DoublePointer v = a.at(first, first);
      if (a.width() == 1) {
        openblas.LAPACKE_dgeqrt3_work(
            LAPACK_COL_MAJOR, height, width, v, a.rows(), t.start(), PANEL);
      } else {
        openblas.LAPACKE_zgeqrt3_work(
            LAPACK_COL_MAJOR, height, width, v, a.rows(), t.start(), PANEL);
      }
    }

    void reflect(int left, int count, DoublePointer work) {
      DoublePointer v = a.at(first, first);
      DoublePointer c = a.at(first, left);
      int m = a.rows();
      if (a.width() == 1) {
        openblas.LAPACKE_dgemqrt_work(
            LAPACK_COL_MAJOR,
            (byte) 'L',
            (byte) 'T',
            height,
            count,
            width,
            width,
            v,
            m,
            t.start(),
            PANEL,
            c,
            m,
            work);
      } else {
        openblas.LAPACKE_zgemqrt_work(
            LAPACK_COL_MAJOR,
            (byte) 'L',
            (byte) 'C',
            height,
            count,
            width,
            width,
            v,
            m,
            t.start(),
            PANEL,
            c,
            m,
            work);
      }
    }
  }
}
