package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.element.DifferentialOperator;
import org.ultraweak.core.form.Derivatives;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.galerkin.Unknown;

/**
 * A wave system in its second-order form. The system has a primary variable v and a dual one w,
 *
 * <pre>
 *     C₁₁v + C₁₂w − B*w = 0,   C₂₁v + C₂₂w + Bv = 0,
 * </pre>
 *
 * where B is the curl or the gradient. Eliminating w leaves a weak form in the column (v, Bv),
 * whose weight is a {@link FormWeight}. This record gives that column from the jets of finite
 * elements on the section, as U₀ · jets + U₁ · ∂_z jets.
 *
 * @param isVector whether v is a vector under a curl, or else a scalar under a gradient
 * @param dimension of the guide: one more than that of its section
 */
public record PrimalForm(boolean isVector, int dimension) implements Serializable {
  /** The form of a system, or nothing if the system has another structure or a source. */
  public static Optional<PrimalForm> of(FirstOrderSystem system) {
    List<Variable> variables = system.variables();
    int n = system.dimension();
    if (variables.size() != 2
        || system.equations().size() != 2
        || variables.get(1).size() != n
        || !system.source().isZero()) {
      return Optional.empty();
    }
    Variable v = variables.get(0);
    Variable w = variables.get(1);
    if (v.size() > 1 && n < 3) {
      return Optional.empty();
    }
    List<Expression> model =
        v.size() == 1
            ? List.of(Derivatives.div(w), Derivatives.grad(v))
            : List.of(Derivatives.curl(w).times(new Complex(-1)), Derivatives.curl(v));
    var wanted = DifferentialOperator.of(model, system.components(), n).derivatives();
    var given = DifferentialOperator.of(system.equations(), system.components(), n).derivatives();
    return IntStream.range(0, n).allMatch(d -> agree(wanted.get(d), given.get(d)))
        ? Optional.of(new PrimalForm(v.size() > 1, n))
        : Optional.empty();
  }

  /** The number of components of v. */
  int primary() {
    return isVector ? 3 : 1;
  }

  /** The number of components of v that a plane z = const has a trace of. They come first. */
  int transverse() {
    return isVector ? 2 : 1;
  }

  /** The length of the column (v, Bv). */
  int size() {
    return primary() + dimension;
  }

  /** The transverse part of v and then, for a vector, its z component. */
  List<Unknown> unknowns(Set<String> zeroOn) {
    return isVector
        ? List.of(Unknown.vector(zeroOn), Unknown.scalar(zeroOn))
        : List.of(Unknown.scalar(zeroOn));
  }

  /** U₀. The jets of a vector are (vx, vy, curl, vz, ∂x vz, ∂y vz). */
  Matrix across() {
    return isVector
        ? entries(new int[][] {{0, 0, 1}, {1, 1, 1}, {2, 3, 1}, {3, 5, 1}, {4, 4, -1}, {5, 2, 1}})
        : entries(Arrays.copyOf(new int[][] {{0, 0, 1}, {1, 1, 1}, {2, 2, 1}}, dimension));
  }

  /** U₁. It reads only the transverse components, so it applies to (v, Bv) as well. */
  Matrix along() {
    return entries(
        isVector ? new int[][] {{3, 1, -1}, {4, 0, 1}} : new int[][] {{dimension, 0, 1}});
  }

  /** U₀ for a transverse field that is stored as v_t + ∇v_z, which makes gradients exact. */
  Matrix acrossWithGradient() {
    return isVector
        ? entries(new int[][] {{0, 0, 1}, {1, 1, 1}, {0, 4, 1}, {1, 5, 1}, {5, 2, 1}})
        : across();
  }

  /** From triples of row, column and value. */
  private Matrix entries(int[][] triples) {
    Matrix matrix = new Matrix(size(), Unknown.JET * (isVector ? 2 : 1));
    for (int[] triple : triples) {
      matrix.add(triple[0], triple[1], triple[2], 0);
    }
    return matrix;
  }

  private static boolean agree(Tensor a, Tensor b) {
    return a.rows() == b.rows() && a.plus(b.times(new Complex(-1))).isZero();
  }
}
