package org.ultraweak.core.algebra;

import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.ultraweak.core.algebra.OffHeap.Lease;
import org.ultraweak.core.algebra.OffHeap.NativeMatrix;

/** LAPACK's dgeev and zgeev. */
final class Geev {
  private static final byte NO = 'N';
  private static final byte YES = 'V';

  private Geev() {}

  static Eigensystem eigensystem(Matrix a, OffHeap memory) {
    int n = a.rows();
    boolean real = a.isReal();
    try (Lease lease = memory.lease(2L * n * n + 2L * n, real)) {
      DoublePointer work = lease.copy(a).start();
      NativeMatrix values = lease.take(n, real ? 2 : 1);
      NativeMatrix right = lease.take(n, n);
      DoublePointer v = right.start();
      int info =
          real
              ? openblas.LAPACKE_dgeev(
                  LAPACK_COL_MAJOR,
                  NO,
                  YES,
                  n,
                  work,
                  n,
                  values.start(),
                  values.part(0, 1, n, 1).start(),
                  v,
                  n,
                  v,
                  n)
              : openblas.LAPACKE_zgeev(
                  LAPACK_COL_MAJOR, NO, YES, n, work, n, values.start(), v, n, v, n);
      if (info != 0) {
        return Eigensystem.of(a);
      }
      Matrix w = values.read(n, false);
      Matrix vectors = right.read(n, false);
      List<Complex> list =
          IntStream.range(0, n)
              .mapToObj(j -> real ? new Complex(w.real(j, 0), w.real(j, 1)) : w.get(j, 0))
              .toList();
      // A conjugate pair of a real matrix comes as a real and an imaginary part.
      for (int j = 0; real && j < n; j++) {
        if (list.get(j).getImaginary() > 0) {
          double[] im = vectors.re(j + 1);
          vectors.setColumn(j, vectors.re(j), im);
          vectors.setColumn(j + 1, vectors.re(j).clone(), Arrays.stream(im).map(x -> -x).toArray());
        }
      }
      return new Eigensystem(list, vectors);
    }
  }
}
