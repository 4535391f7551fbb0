package org.ultraweak.core.reduced;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ultraweak.core.algebra.Vector;

/**
 * A finite element function that a basis lacks.
 *
 * @param errors what its absence is foreseen to do to the amplitudes of each excitation
 * @param z where it is lacking
 */
record Correction(Vector function, double[] errors, double z) {
  double largest() {
    return DoubleStream.of(errors).max().orElse(0);
  }

  /** The largest sum of some errors over one excitation. A single number holds for all of them. */
  static double total(List<double[]> errors) {
    int excitations = errors.stream().mapToInt(each -> each.length).max().orElse(0);
    return IntStream.range(0, excitations)
        .mapToDouble(
            j -> errors.stream().mapToDouble(each -> each[Math.min(j, each.length - 1)]).sum())
        .max()
        .orElse(0);
  }
}
