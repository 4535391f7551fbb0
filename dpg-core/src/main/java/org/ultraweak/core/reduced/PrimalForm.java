package org.ultraweak.core.reduced;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.element.DifferentialOperator;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Derivatives;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;

/**
 * A wave system in its second-order form. The system has a primary variable v and a dual one w,
 *
 * <pre>
 *     C₁₁v + C₁₂w − B*w = 0,   C₂₁v + C₂₂w + Bv = 0,
 * </pre>
 *
 * where B = Σ B_d ∂_d is real and constant. It is either the curl, or an operator whose B_d each
 * have full column rank, so that v lies in H¹: the gradient, or the strain of an elastic solid.
 * Eliminating w leaves a weak form in the column (v, Bv), whose weight is a {@link FormWeight}.
 * This record gives that column from the jets of finite elements on the section, as U₀ · jets + U₁
 * · ∂_z v.
 *
 * @param dimension of the guide: one more than that of its section
 * @param primary the number of components of v
 * @param factors the entries of each B_d in turn, by rows
 */
public record PrimalForm(Kind kind, int dimension, int primary, List<Double> factors)
    implements Serializable {
  /**
   * What B is. Only the gradient and the curl have Piola maps, for a guide that is not straight.
   */
  public enum Kind {
    GRADIENT,
    CURL,
    OTHER
  }

  /** The form of a system, or nothing if the system has another structure or a source. */
  public static Optional<PrimalForm> of(FirstOrderSystem system) {
    List<Variable> variables = system.variables();
    int size = system.components();
    if (variables.size() != 2 || system.source().rows() != size || !system.source().isZero()) {
      return Optional.empty();
    }
    int n = system.dimension();
    Variable v = variables.get(0);
    var operator = DifferentialOperator.of(system.equations(), size, n);
    boolean eliminable =
        IntStream.range(v.size(), size).noneMatch(j -> operator.zeroth().get(j, j).isZero());
    if (!eliminable || !operator.derivatives().stream().allMatch(d -> couplesOnly(d, v.size()))) {
      return Optional.empty();
    }
    List<Double> factors = factors(operator, v.size(), size, v.size());
    boolean gradient = v.size() == 1 && factors.equals(factors(Derivatives.grad(v), 1));
    Kind kind =
        gradient
            ? Kind.GRADIENT
            : v.size() == 3 && factors.equals(curl().factors) ? Kind.CURL : Kind.OTHER;
    return Optional.of(new PrimalForm(kind, n, v.size(), factors))
        .filter(form -> form.isVector() || IntStream.range(0, n).allMatch(form::hasFullRank));
  }

  /** The form of a vector under a curl. */
  static PrimalForm curl() {
    return new PrimalForm(
        Kind.CURL, 3, 3, factors(Derivatives.curl(FirstOrderSystem.inDimension(3).vector("v")), 3));
  }

  /** Whether v is a vector under a curl. Otherwise each of its components lies in H¹. */
  public boolean isVector() {
    return kind == Kind.CURL;
  }

  /**
   * Whether C₂₂ is iω times a positive material at one of some points, as the power of the reduced
   * equations assumes. A curl may have any material.
   */
  public boolean hasRates(FirstOrderSystem system, List<Point> points) {
    Coefficient last =
        DifferentialOperator.of(system.equations(), size(), dimension)
            .zeroth()
            .get(size() - 1, size() - 1);
    return isVector()
        || points.stream().map(last::at).anyMatch(c -> c.getImaginary() > Math.abs(c.getReal()));
  }

  /** The number of components of v that a plane z = const has a trace of. They come first. */
  public int transverse() {
    return isVector() ? 2 : primary;
  }

  /** The length of the column (v, Bv). */
  int size() {
    return primary + factors.size() / (dimension * primary);
  }

  /** Under a curl, the transverse part of v and then its z component; otherwise each component. */
  List<Unknown> unknowns(Set<String> zeroOn) {
    return isVector()
        ? List.of(Unknown.vector(zeroOn), Unknown.scalar(zeroOn))
        : Collections.nCopies(primary, Unknown.scalar(zeroOn));
  }

  /** U₀. The jets under a curl are (vx, vy, curl, vz, ∂x vz, ∂y vz). */
  Matrix across() {
    if (isVector()) {
      return entries(
          new int[][] {{0, 0, 1}, {1, 1, 1}, {2, 3, 1}, {3, 5, 1}, {4, 4, -1}, {5, 2, 1}});
    }
    Matrix matrix = new Matrix(size(), Unknown.JET * primary);
    for (int c = 0; c < primary; c++) {
      matrix.add(c, Unknown.JET * c, 1, 0);
      for (int d = 0; d < dimension - 1; d++) {
        matrix.add(0, Unknown.JET * c + 1 + d, Complex.ONE, Matrices.columns(derivative(d), c));
      }
    }
    return matrix;
  }

  /** U₁. It has a column for each transverse component, so it applies to (v, Bv) as well. */
  Matrix along() {
    return derivative(dimension - 1).block(0, size(), 0, transverse());
  }

  /** U₁ on the jets. */
  Matrix alongJets() {
    Matrix across = across();
    return Matrices.product(along(), across.block(0, transverse(), 0, across.columns()));
  }

  /** The row of (v, Bv) that has most of ∂_z of the first component of v. */
  int slopeRow() {
    Matrix along = along();
    return IntStream.range(0, size())
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(along.real(i, 0))))
        .orElseThrow();
  }

  /** U₀ for a transverse field that is stored as v_t + ∇v_z, which makes gradients exact. */
  Matrix acrossWithGradient() {
    return isVector()
        ? entries(new int[][] {{0, 0, 1}, {1, 1, 1}, {0, 4, 1}, {1, 5, 1}, {5, 2, 1}})
        : across();
  }

  /** B_d, below a row of zeros for each component of v. */
  private Matrix derivative(int axis) {
    int count = factors.size() / dimension;
    Matrix matrix = new Matrix(size(), primary);
    for (int k = 0; k < count; k++) {
      matrix.add(primary + k / primary, k % primary, factors.get(axis * count + k), 0);
    }
    return matrix;
  }

  private boolean hasFullRank(int axis) {
    Matrix b = derivative(axis);
    return GramSchmidt.of(b, j -> 1e-10 * b.columnNorm(j)).basis().columns() == primary;
  }

  /** A matrix on the jets under a curl, from triples of row, column and value. */
  private Matrix entries(int[][] triples) {
    Matrix matrix = new Matrix(size(), 2 * Unknown.JET);
    for (int[] triple : triples) {
      matrix.add(triple[0], triple[1], triple[2], 0);
    }
    return matrix;
  }

  /** Whether a D_d is constant, real and symmetric, and joins v only to w. */
  private static boolean couplesOnly(Tensor d, int primary) {
    for (int k = 0; k < d.entries().size(); k++) {
      int i = k / d.columns();
      int j = k % d.columns();
      Coefficient entry = d.get(i, j);
      if (entry.dependence() != Coefficient.Dependence.CONSTANT
          || value(entry)
                  .subtract((i < primary) == (j < primary) ? 0 : value(d.get(j, i)).getReal())
                  .abs()
              > 0) {
        return false;
      }
    }
    return true;
  }

  /** The B_d of an expression in a variable with so many components. */
  private static List<Double> factors(Expression b, int components) {
    return factors(
        DifferentialOperator.of(List.of(b), components, b.dimension()), 0, b.size(), components);
  }

  /** Some rows of each D_d, in its first columns. Adding 0 makes both zeros equal. */
  private static List<Double> factors(
      DifferentialOperator operator, int top, int bottom, int columns) {
    return operator.derivatives().stream()
        .flatMap(d ->
            IntStream.range(top * columns, bottom * columns)
                .mapToObj(k -> value(d.get(k / columns, k % columns)).getReal() + 0.0))
        .toList();
  }

  private static Complex value(Coefficient constant) {
    return constant.at(new Point(0, 0, 0));
  }
}
