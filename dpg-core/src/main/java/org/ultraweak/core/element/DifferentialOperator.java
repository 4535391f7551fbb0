package org.ultraweak.core.element;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.form.Expression;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Term;

/**
 * Expressions stacked into C + Σ (D_d ∂_d + ∂_d E_d), acting on the components of all variables in
 * turn.
 *
 * @param zeroth C
 * @param derivatives D_d, from all terms with a derivative
 * @param inside the part E_d of D_d that stands inside the derivative, as in ∂_d (E_d u). It is
 *     zero unless it varies.
 */
public record DifferentialOperator(Tensor zeroth, List<Tensor> derivatives, List<Tensor> inside)
    implements Serializable {
  public static DifferentialOperator of(
      List<Expression> expressions, int components, int dimension) {
    List<Tensor> derivatives = new ArrayList<>();
    List<Tensor> inside = new ArrayList<>();
    for (int d = 0; d < dimension; d++) {
      inside.add(factor(expressions, components, d + Term.OF_PRODUCT));
      derivatives.add(factor(expressions, components, d).plus(inside.get(d)));
    }
    return new DifferentialOperator(
        factor(expressions, components, Term.NO_DERIVATIVE), derivatives, inside);
  }

  /** Whether every D_d is constant. */
  public boolean hasConstantDerivatives() {
    return derivatives.stream().allMatch(factor -> factor.dependence() == Dependence.CONSTANT);
  }

  /** All that multiplies the values once the products are differentiated: C + Σ ∂_d E_d. */
  public MatrixField lowerOrder(CellValues geometry) {
    return geometry.points().sampleForIntegration(zeroth).plus(geometry.divergence(inside));
  }

  /** Applies the operator to the values and partial derivatives of {@link CellValues#jets}. */
  MatrixField applyTo(List<MatrixField> jets, CellValues geometry) {
    MatrixField image = lowerOrder(geometry).times(jets.get(0));
    for (int d = 0; d < derivatives.size(); d++) {
      image = image.plus(geometry.points().sample(derivatives.get(d)).times(jets.get(1 + d)));
    }
    return image;
  }

  /** Σ n_d D_d. */
  MatrixField flux(MatrixField normal, QuadraturePoints points) {
    return contract(derivatives, normal, points);
  }

  Stream<Tensor> tensors() {
    return Stream.concat(Stream.of(zeroth), derivatives.stream());
  }

  /** Σ n_d T_d, with the limits from inside the element. */
  static MatrixField contract(List<Tensor> tensors, MatrixField normal, QuadraturePoints points) {
    MatrixField sum = new MatrixField(tensors.get(0).rows(), tensors.get(0).columns());
    for (int d = 0; d < tensors.size(); d++) {
      if (normal.entry(d, 0).length() > 0) {
        sum = sum.plus(points.sampleInside(tensors.get(d)).scaled(normal.entry(d, 0)));
      }
    }
    return sum;
  }

  /** The sum of the factors of all terms with this {@link Term#derivative}. */
  static Tensor factor(List<Expression> expressions, int components, int derivative) {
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
