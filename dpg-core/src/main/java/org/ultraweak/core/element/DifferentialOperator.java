package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;

/** Expressions stacked into C + Σ D_d ∂_d, acting on the components of all variables in turn. */
public record DifferentialOperator(Tensor zeroth, List<Tensor> derivatives) {
  public static DifferentialOperator of(
      List<Expression> expressions, int components, int dimension) {
    List<Tensor> derivatives = new ArrayList<>();
    for (int d = 0; d < dimension; d++) {
      derivatives.add(factor(expressions, components, d));
    }
    return new DifferentialOperator(
        factor(expressions, components, Term.NO_DERIVATIVE), derivatives);
  }

  /** Applies the operator to the values and partial derivatives of {@link CellValues#jets}. */
  MatrixField applyTo(List<MatrixField> jets, QuadraturePoints points) {
    MatrixField image = points.sample(zeroth).times(jets.get(0));
    for (int d = 0; d < derivatives.size(); d++) {
      image = image.plus(points.sample(derivatives.get(d)).times(jets.get(1 + d)));
    }
    return image;
  }

  /** Σ n_d D_d. */
  MatrixField flux(MatrixField normal, QuadraturePoints points) {
    return contract(derivatives, normal, points);
  }

  /** Σ n_d T_d. */
  static MatrixField contract(List<Tensor> tensors, MatrixField normal, QuadraturePoints points) {
    MatrixField sum = new MatrixField(tensors.get(0).rows(), tensors.get(0).columns());
    for (int d = 0; d < tensors.size(); d++) {
      if (normal.entry(d, 0).length() > 0) {
        sum = sum.plus(points.sample(tensors.get(d)).scaled(normal.entry(d, 0)));
      }
    }
    return sum;
  }

  private static Tensor factor(List<Expression> expressions, int components, int derivative) {
    List<Coefficient> entries = new ArrayList<>();
    for (Expression expression : expressions) {
      int first = entries.size();
      entries.addAll(Collections.nCopies(expression.size() * components, Coefficient.ZERO));
      for (Term term : expression.terms()) {
        int width = term.variable().size();
        for (int k = 0; k < expression.size() * width && term.derivative() == derivative; k++) {
          int place = first + k / width * components + term.variable().offset() + k % width;
          entries.set(place, entries.get(place).plus(term.factor().entries().get(k)));
        }
      }
    }
    return new Tensor(entries.size() / components, components, entries);
  }
}
