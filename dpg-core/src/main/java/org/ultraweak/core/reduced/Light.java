package org.ultraweak.core.reduced;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;

/**
 * The light in one plane of a guide.
 *
 * @param factors the θ of the material there
 * @param length of the guide that the plane stands for
 * @param states a column u = (e, f) for each excitation, which enters with a flux of 1, on the
 *     present basis or an earlier one
 */
public record Light(double z, double[] factors, double length, Matrix states) {
  /** A place whose light is not known yet. */
  public static Light unknown(double z, double[] factors, double length) {
    return new Light(z, factors, length, new Matrix(0, 0));
  }

  /** The same place with other light. */
  public Light with(Matrix others) {
    return new Light(z, factors, length, others);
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
