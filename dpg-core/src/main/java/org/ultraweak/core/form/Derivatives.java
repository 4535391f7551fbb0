package org.ultraweak.core.form;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.BadInputException;

/** The differential operators. Axes count from 0; a guide over an interval has the axes x and z. */
public final class Derivatives {
  /** The factor of the derivative of component j along an axis, in component i of the result. */
  interface Stencil {
    int at(int i, int axis, int j);
  }

  private Derivatives() {}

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
      terms.add(new Term(term.factor(), axis, term.variable()));
    }
    return new TermSum(terms);
  }

  public static Expression grad(Expression scalar) {
    return apply("grad", scalar, 1, scalar.dimension(), (i, d, j) -> i == d ? 1 : 0);
  }

  public static Expression div(Expression vector) {
    return apply("div", vector, vector.dimension(), 1, (i, d, j) -> j == d ? 1 : 0);
  }

  /** In the plane, a vector gives the scalar ∂₀e₁ − ∂₁e₀ and a scalar gives (∂₁e, −∂₀e). */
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
