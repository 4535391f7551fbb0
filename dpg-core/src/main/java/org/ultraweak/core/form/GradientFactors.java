package org.ultraweak.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/**
 * How one component of an expression depends on a variable's gradient.
 *
 * <p>No function is evaluated, since no point of the mesh is known here. Each stands as an
 * arbitrary number, so two factors are equal only if they are the same sum of products of the same
 * functions.
 *
 * @param k the factor of the derivative of component c along axis d, as k[c][d]
 */
record GradientFactors(Variable variable, Complex[][] k) {
  /** One for each component of each expression. */
  static List<GradientFactors> of(Variable variable, List<Expression> expressions) {
    IdentityHashMap<Coefficient, Complex> symbols = new IdentityHashMap<>();
    List<GradientFactors> rows = new ArrayList<>();
    for (Expression expression : expressions) {
      for (int row = 0; row < expression.size(); row++) {
        Complex[][] k = new Complex[variable.size()][variable.dimension()];
        Arrays.stream(k).forEach(factors -> Arrays.fill(factors, Complex.ZERO));
        for (Term term : expression.terms()) {
          int d = term.axis();
          for (int c = 0; d >= 0 && term.variable().equals(variable) && c < k.length; c++) {
            k[c][d] = k[c][d].add(value(term.factor().get(row, c), symbols));
          }
        }
        rows.add(new GradientFactors(variable, k));
      }
    }
    return rows;
  }

  boolean isZero() {
    return Arrays.stream(k).flatMap(Arrays::stream).allMatch(factor -> factor.abs() == 0);
  }

  /** Whether this is a combination of the divergences of the variable's rows. */
  boolean seesOnlyDivergence() {
    if (variable.size() == 1) {
      return false;
    }
    int n = variable.dimension();
    Complex[][] rest = Arrays.stream(k).map(Complex[]::clone).toArray(Complex[][]::new);
    for (int row = 0; row < (variable.isTensor() ? n : 1); row++) {
      Complex factor = k[component(row, row)][row];
      for (int d = 0; d < n; d++) {
        rest[component(row, d)][d] = rest[component(row, d)][d].subtract(factor);
      }
    }
    return new GradientFactors(variable, rest).isZero();
  }

  /** Whether the factors of each row's gradient are antisymmetric. */
  boolean seesOnlyCurl() {
    int n = variable.dimension();
    boolean curl = variable.size() > 1 && !variable.isSymmetricTensor();
    for (int c = 0; curl && c < k.length; c++) {
      for (int d = 0; d < n; d++) {
        curl &= k[c][d].add(k[c - c % n + d][c % n]).abs() == 0;
      }
    }
    return curl;
  }

  private int component(int row, int column) {
    return variable.isTensor() ? variable.index(row, column) : column;
  }

  private static Complex value(
      Coefficient coefficient, IdentityHashMap<Coefficient, Complex> symbols) {
    if (coefficient.dependence() == Coefficient.Dependence.CONSTANT) {
      return coefficient.at(new Point(0, 0, 0));
    }
    if (coefficient instanceof DeclaredCoefficient declared
        && declared.function() instanceof SumOrProduct both) {
      return both.apply(value(both.left(), symbols), value(both.right(), symbols));
    }
    Complex next = new Complex(0, symbols.size() + 1).exp().exp();
    return symbols.computeIfAbsent(coefficient, key -> next);
  }
}
