package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/** A = basis · shares, with orthonormal columns in the basis, by Gram–Schmidt done twice. */
public record GramSchmidt(Matrix basis, Matrix shares) {
  /** Column j adds nothing to the basis if no more than {@code least(j)} of it is new. */
  public static GramSchmidt of(Matrix a, IntToDoubleFunction least) {
    List<Vector> basis = new ArrayList<>();
    Matrix shares = new Matrix(a.columns(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      Vector rest = a.column(j);
      for (int k = 0; k < 2 * basis.size(); k++) {
        int i = k % basis.size();
        Complex share = basis.get(i).dot(rest);
        rest.add(share.negate(), basis.get(i));
        shares.add(i, j, share);
      }
      double length = Math.sqrt(rest.normSquared());
      if (length > least.applyAsDouble(j)) {
        shares.add(basis.size(), j, length, 0);
        basis.add(rest.times(new Complex(1 / length)));
      }
    }
    return new GramSchmidt(
        Matrices.of(a.rows(), basis), shares.block(0, basis.size(), 0, a.columns()));
  }
}
