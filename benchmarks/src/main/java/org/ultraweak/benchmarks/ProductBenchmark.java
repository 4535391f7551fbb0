package org.ultraweak.benchmarks;

import java.util.Random;
import java.util.function.Supplier;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.openjdk.jmh.annotations.Param;

/** A square matrix product straight in OpenBLAS, on one thread. The complex one takes Z. */
public class ProductBenchmark extends Timed {
  /** The number of test functions of a Maxwell hexahedron of order 5. */
  static final int SIZE = 1764;

  @Param("1764")
  public int size;

  @Param({"false", "true"})
  public boolean complex;

  @Override
  Supplier<?> prepare() {
    openblas.blas_set_num_threads(1);
    int n = size;
    DoublePointer a = random(1);
    DoublePointer b = random(2);
    DoublePointer c = random(3);
    DoublePointer one = new DoublePointer(1.0, 0.0);
    DoublePointer zero = new DoublePointer(0.0, 0.0);
    int layout = openblas.CblasColMajor;
    int plain = openblas.CblasNoTrans;
    return () -> {
      if (complex) {
        openblas.cblas_zgemm(layout, plain, plain, n, n, n, one, a, n, b, n, zero, c, n);
      } else {
        openblas.cblas_dgemm(layout, plain, plain, n, n, n, 1, a, n, b, n, 0, c, n);
      }
      return c;
    };
  }

  private DoublePointer random(int seed) {
    return new DoublePointer(new Random(seed).doubles(2L * size * size).toArray());
  }
}
