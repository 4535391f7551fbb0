package org.ultraweak.benchmarks;

import java.util.Map;
import org.ultraweak.study.DataTable;

/** The speed of OpenBLAS in this run: the times of a real and a complex product of one size. */
record BlasSpeed(int size, double realSeconds, double z) {
  static BlasSpeed measure(Jmh jmh) {
    int size = jmh.effort().pick(64, ProductBenchmark.SIZE, ProductBenchmark.SIZE);
    return new BlasSpeed(
        size,
        jmh.repeated(ProductBenchmark.class, Map.of("size", size, "complex", false)),
        jmh.repeated(ProductBenchmark.class, Map.of("size", size, "complex", true)));
  }

  /** The time of so many multiplications and additions, real or complex, at the product's rate. */
  double seconds(double operations, boolean complex) {
    return operations / (2 * Math.pow(size, 3)) * (complex ? z : realSeconds);
  }

  DataTable table() {
    var table = new DataTable("peak", "product of size " + size, "seconds", "GFLOP/s");
    table.add("complex (Z)", z, 4e-9 / seconds(1, true));
    table.add("real", realSeconds, 1e-9 / seconds(1, false));
    return table;
  }
}
