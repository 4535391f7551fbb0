package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * A guide's equations on a {@link SectionBasis}: u′ = M(z) u for u = (e, f). The transverse field
 * is Σ e_j φ_j, and i f_j is the moment of the dual variable against φ_j, so the power is ½ Re(i
 * eᴴf). With K(z) = Σ θ_r(z) K_r the projected form on (e, ψ, e′),
 *
 * <pre>
 *     K · (e, ψ, e′) = (f′, 0, f),
 * </pre>
 *
 * and the last two rows give ψ and e′. M is real in a guide without loss.
 *
 * @param size the number of φ
 * @param terms the K_r
 */
public record AxialEquations(SeparatedWeight separated, int size, List<Matrix> terms)
    implements Serializable {

  /** The power towards +z. */
  public static double power(Vector u) {
    int n = u.size() / 2;
    return -u.slice(0, n).dot(u.slice(n, 2 * n)).getImaginary() / 2;
  }

  /**
   * 2‖e‖‖f‖: four times the power of a state that travels, and a like measure for one that decays.
   * An error of the quadratic form, divided by it, is that of a wave's exponent.
   */
  public static double flux(Vector u) {
    int n = u.size() / 2;
    return 2 * Math.sqrt(u.slice(0, n).normSquared() * u.slice(n, 2 * n).normSquared());
  }

  /** M at a station. */
  public Matrix at(Station station, Algebra algebra) {
    return at(separated.factors(station), algebra);
  }

  /** M for the factors θ. */
  Matrix at(double[] theta, Algebra algebra) {
    Matrix form = form(theta);
    int count = form.columns();
    Matrix lift = lift(form, algebra);
    return Matrices.stacked(
        List.of(
            lift.block(count - size, count, 0, 2 * size),
            Matrices.product(form.block(0, size, 0, count), lift)));
  }

  /** (e, ψ, e′) of a state u, for the factors θ. */
  public Vector lifted(double[] theta, Vector state, Algebra algebra) {
    return lift(form(theta), algebra).times(state);
  }

  /** The same for each column u. */
  Matrix lifted(double[] theta, Matrix states, Algebra algebra) {
    return algebra.multiply(lift(form(theta), algebra), states);
  }

  /** K for the factors θ. */
  Matrix form(double[] theta) {
    return Matrices.combination(theta, terms);
  }

  /** The matrix that takes (e, ψ) of a wave e^{λz} to (e, ψ, e′). */
  Matrix withSlopes(Complex exponent) {
    int count = terms.get(0).columns();
    Matrix map = new Matrix(count, count - size);
    map.add(0, 0, Complex.ONE, Matrix.identity(count - size));
    map.add(count - size, 0, exponent, Matrix.identity(size));
    return map;
  }

  private Matrix lift(Matrix form, Algebra algebra) {
    int count = form.columns();
    Matrix given = new Matrix(count - size, 2 * size);
    given.add(0, 0, new Complex(-1), form.block(size, count, 0, size));
    Matrix lift = new Matrix(count, 2 * size);
    for (int j = 0; j < size; j++) {
      given.add(count - 2 * size + j, size + j, 1, 0);
      lift.add(j, j, 1, 0);
    }
    lift.add(size, 0, Complex.ONE, algebra.solve(form.block(size, count, size, count), given));
    return lift;
  }
}
