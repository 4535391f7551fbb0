package org.ultraweak.core.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;

/**
 * The differential operators with which the equations of a {@link FirstOrderSystem} are written.
 * Axes count from 0; a guide over an interval has the axes x and z.
 *
 * <p>Each operator throws a {@link BadInputException} if its argument holds a derivative already.
 * It acts on the coefficients in its argument too, so {@code div(u.times(b))} is div(bu).
 */
public final class Derivatives {
  /** The factor of the derivative of component j along an axis, in component i of the result. */
  interface Stencil {
    int at(int i, int axis, int j);
  }

  private Derivatives() {}

  /**
   * The derivative of each component along one axis.
   *
   * @throws BadInputException if there is no such axis
   */
  public static Expression partial(Expression e, int axis) {
    if (axis < 0 || axis >= e.dimension()) {
      throw new BadInputException("there is no axis " + axis + " in dimension " + e.dimension());
    }
    List<Term> terms = new ArrayList<>();
    for (Term term : e.terms()) {
      if (term.derivative() != Term.NO_DERIVATIVE) {
        throw new BadInputException(
            "a first-order system has no second derivative of "
                + term.variable().name()
                + ": make the first one a variable");
      }
      terms.add(new Term(term.factor(), axis + Term.OF_PRODUCT, term.variable()));
    }
    return new TermSum(terms);
  }

  /**
   * The gradient of a scalar, or that of a vector: the general tensor with ∂ⱼeᵢ in row i and column
   * j.
   *
   * @throws BadInputException if the argument is a tensor
   */
  public static Expression grad(Expression e) {
    int n = e.dimension();
    int rows = e.size() == n ? n : 1;
    return apply("grad", e, rows, rows * n, (i, d, j) -> i == j * n + d ? 1 : 0);
  }

  /**
   * The divergence of a vector, or that of each row of a tensor.
   *
   * @throws BadInputException if the argument is a scalar
   */
  public static Expression div(Expression e) {
    int n = e.dimension();
    return TensorLayout.isTensor(e.size(), n)
        ? apply("div", e, e.size(), n, TensorLayout.of("div", e.size(), n).contraction())
        : apply("div", e, n, 1, (i, d, j) -> j == d ? 1 : 0);
  }

  /**
   * The derivative (b·∇)e of each component along a field b, which is not differentiated.
   *
   * @throws BadInputException unless b has a component for each axis
   */
  public static Expression along(Expression e, Coefficient... b) {
    if (b.length != e.dimension()) {
      throw new BadInputException(
          "a direction has " + e.dimension() + " components, not " + b.length);
    }
    return IntStream.range(0, b.length)
        .mapToObj(d -> partial(e, d).times(b[d]))
        .reduce(Expression::plus)
        .orElseThrow();
  }

  /**
   * The curl. In the plane, that of a vector is the scalar ∂₀e₁ − ∂₁e₀, and that of a scalar is the
   * vector (∂₁e, −∂₀e).
   *
   * @throws BadInputException for a scalar in three dimensions
   */
  public static Expression curl(Expression e) {
    if (e.dimension() == 3) {
      return apply("curl", e, 3, 3, Derivatives::leviCivita);
    }
    return e.size() == 1
        ? apply("curl", e, 1, 2, (i, d, j) -> leviCivita(i, d, 2))
        : apply("curl", e, 2, 1, (i, d, j) -> leviCivita(2, d, j));
  }

  static int leviCivita(int i, int j, int k) {
    return (i - j) * (j - k) * (k - i) / 2;
  }

  private static Expression apply(String name, Expression e, int in, int out, Stencil stencil) {
    if (e.size() != in) {
      throw new BadInputException(name + " takes " + in + " components, not " + e.size());
    }
    List<Term> terms = new ArrayList<>();
    for (int axis = 0; axis < e.dimension(); axis++) {
      int d = axis;
      terms.addAll(
          partial(e, d)
              .times(Tensor.of(out, in, (i, j) -> Coefficient.of(stencil.at(i, d, j))))
              .terms());
    }
    return new TermSum(terms);
  }
}
