package org.ultraweak.core.reduced;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * The light in one plane of a guide.
 *
 * @param factors the θ of the material there
 * @param length of the guide that the plane stands for
 * @param states a column u = (e, f) for each excitation, which enters with a flux of 1, on the
 *     present basis or an earlier one
 */
public record PlaneLight(double z, double[] factors, double length, Matrix states) {
  /** A place whose light is not known yet. */
  public static PlaneLight unknown(double z, double[] factors, double length) {
    return new PlaneLight(z, factors, length, new Matrix(0, 0));
  }

  /** The same place with other light. */
  public PlaneLight with(Matrix others) {
    return new PlaneLight(z, factors, length, others);
  }

  /** The same place, standing for another length. */
  public PlaneLight over(double other) {
    return new PlaneLight(z, factors, other, states);
  }

  /** The largest share of any excitation's light that is in a travelling wave, by its power. */
  public double share(Vector wave) {
    int n = wave.size() / 2;
    Matrix all = padded(n);
    double largest = 0;
    for (int j = 0; j < all.columns(); j++) {
      Vector u = all.column(j);
      Complex overlap =
          wave.slice(0, n).dot(u.slice(n, 2 * n)).subtract(wave.slice(n, 2 * n).dot(u.slice(0, n)));
      largest = Math.max(largest, Math.pow(overlap.abs(), 2) / AxialEquations.flux(wave));
    }
    return largest;
  }

  /** The states on a basis of this size, which has only added fields to theirs. */
  Matrix padded(int size) {
    int n = states.rows() / 2;
    Matrix longer = new Matrix(2 * size, states.columns());
    longer.add(0, 0, Complex.ONE, states.block(0, n, 0, states.columns()));
    longer.add(size, 0, Complex.ONE, states.block(n, 2 * n, 0, states.columns()));
    return longer;
  }
}
