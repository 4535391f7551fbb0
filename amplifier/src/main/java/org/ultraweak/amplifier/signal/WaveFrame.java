package org.ultraweak.amplifier.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.envelope.route.PlacedSegment;

/**
 * A length of the cold fibre over which one set of local waves serves as the basis. Their
 * amplitudes a = Vᴴb have the power ‖a‖², and obey a′ = (−i(k₀ + δ) + D(z)) a. The detunings δ are
 * diagonal, and the rest D is small.
 *
 * @param waves V, by falling wavenumber
 * @param detunings δ
 * @param rest D at the Chebyshev points of the length; once if it is constant, or not at all if 0
 * @param lift takes a to the coefficients of the basis fields, such that their values are the
 *     electric field times the scale of the section
 */
public record WaveFrame(
    PlacedSegment piece,
    double start,
    double length,
    Matrix waves,
    double[] detunings,
    List<Matrix> rest,
    Matrix lift) {
  /** The points at which D is kept where it varies. Odd, so that one lies at the middle. */
  static final int NODES = 5;

  /** The share of the length at which a point lies. */
  static double node(int k) {
    return (1 - Math.cos(Math.PI * k / (NODES - 1))) / 2;
  }

  /** The factor by which tapers have stretched the section at z. */
  public double scale(double z) {
    return piece.scaleAt((z - piece.start()) / piece.piece().length());
  }

  /** D at z. */
  public Matrix restAt(double z) {
    if (rest.size() <= 1) {
      return rest.isEmpty() ? new Matrix(detunings.length, detunings.length) : rest.get(0);
    }
    double t = (z - start) / length;
    double[] shares = new double[NODES];
    for (int k = 0; k < NODES; k++) {
      shares[k] = 1;
      for (int j = 0; j < NODES; j++) {
        shares[k] *= j == k ? 1 : (t - node(j)) / (node(k) - node(j));
      }
    }
    return Matrices.combination(shares, rest);
  }

  /** The largest rate at which D changes one of so many leading waves, beside the first's phase. */
  public double restRate(int count) {
    double largest = 0;
    for (Matrix d : rest) {
      Matrix block = d.block(0, count, 0, count);
      block.add(0, 0, new Complex(0, -d.imaginary(0, 0)), Matrix.identity(count));
      largest = Math.max(largest, largestColumn(block));
    }
    return largest;
  }

  /** The length of the longest column, as the size of a matrix. */
  public static double largestColumn(Matrix a) {
    return IntStream.range(0, a.columns()).mapToDouble(a::columnNorm).max().orElse(0);
  }
}
