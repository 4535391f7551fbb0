package org.ultraweak.core.eigenmodes;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.galerkin.SparseLu;
import org.ultraweak.core.galerkin.SparseMatrix;

/**
 * Shift and invert: an operator with the eigenvalues 1/(k² − σ²).
 *
 * <p>For A + k²B it is −(A + σ²B)⁻¹B. A quadratic pencil P(k) is linear in (x, kx/σ), with an
 * operator T of eigenvalues k; then it is (T − σ)⁻¹(T + σ)⁻¹, which finds both directions at once.
 */
final class ShiftInvert {
  private final List<SparseMatrix> terms;
  private final int size;
  private final Complex sigma;
  private final Algebra algebra;
  private final List<SparseLu> factors;

  ShiftInvert(List<SparseMatrix> terms, int size, Complex shift, Algebra algebra) {
    this.terms = terms;
    this.size = size;
    this.algebra = algebra;
    sigma = shift.sqrt();
    SparseMatrix even = terms.get(0).plus(shift, terms.get(terms.size() - 1));
    factors =
        terms.size() == 2
            ? List.of(even.factor(algebra))
            : Stream.of(sigma, sigma.negate())
                .map(s -> even.plus(s, terms.get(1)).factor(algebra))
                .toList();
  }

  Matrix apply(Matrix x) {
    return terms.size() == 2
        ? Matrices.scaled(new Complex(-1), factors.get(0).solve(terms.get(1).times(x)))
        : resolvent(0, resolvent(1, x));
  }

  /** The wavenumbers and vectors of the pencil, from eigenpairs of this operator. */
  Eigensystem roots(Eigensystem inverse) {
    if (terms.size() == 2) {
      return new Eigensystem(
          inverse.values().stream()
              .map(t -> t.reciprocal().add(sigma.multiply(sigma)).sqrt())
              .toList(),
          inverse.vectors());
    }
    // k and −k may share an eigenvalue, so T itself must part them. The last vector only marks
    // the end of those wanted, and may lack its partner.
    int count = inverse.values().size();
    Matrix wanted = inverse.vectors().block(0, 2 * size, 0, Math.max(0, count - 1));
    Matrix span = GramSchmidt.of(wanted, j -> 1e-10).basis();
    Eigensystem small = algebra.eigensystem(algebra.multiplyAdjoint(span, resolvent(0, span)));
    return new Eigensystem(
        small.values().stream().map(t -> t.reciprocal().add(sigma)).toList(),
        algebra.multiply(span.block(0, size, 0, span.columns()), small.vectors()));
  }

  /** (T − s)⁻¹ for s = σ (side 0) or s = −σ (side 1). */
  private Matrix resolvent(int side, Matrix pair) {
    Complex s = side == 0 ? sigma : sigma.negate();
    Matrix x = pair.block(0, size, 0, pair.columns());
    Matrix y = Matrices.scaled(sigma, pair.block(size, 2 * size, 0, pair.columns()));
    Matrix load =
        Matrices.sum(terms.get(2).times(Matrices.sum(y, s, x)), Complex.ONE, terms.get(1).times(x));
    Matrix u = Matrices.scaled(new Complex(-1), factors.get(side).solve(load));
    Matrix image = new Matrix(2 * size, pair.columns());
    image.add(0, 0, Complex.ONE, u);
    image.add(size, 0, sigma.reciprocal(), Matrices.sum(x, s, u));
    return image;
  }
}
