package org.ultraweak.core.basis;

import java.util.Arrays;

/**
 * The barycentric coordinates of some corners of the reference triangle or tetrahedron. Functions
 * that are built from those of an edge or a face have the same trace on it in either.
 */
record Barycentric(int dimension, int... corners) {
  DualNumber[] at(double u, double v, double w) {
    DualNumber[] all = DualNumber.barycentric(u, v, dimension == 3 ? w : 0);
    DualNumber[] chosen = new DualNumber[corners.length];
    Arrays.setAll(chosen, k -> all[corners[k]]);
    return chosen;
  }

  /** Room for n forms of one degree and their exterior derivatives. */
  double[][] table(int form, int n) {
    double[][] table = new double[1 << dimension][];
    Arrays.setAll(
        table,
        mask ->
            new double
                [Integer.bitCount(mask) == form || Integer.bitCount(mask) == form + 1 ? n : 0]);
    return table;
  }
}
