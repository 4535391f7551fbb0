package org.ultraweak.core.element;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;

/** The spaces of the de Rham complex. */
public enum SobolevSpace {
  H1,
  H_CURL,
  H_DIV,
  L2;

  /** The degree of its differential forms. */
  public int form(int dimension) {
    return switch (this) {
      case H1 -> 0;
      case H_CURL -> 1;
      case H_DIV -> dimension - 1;
      case L2 -> dimension;
    };
  }

  /**
   * The largest space on which the operators make sense for a variable. Each of their rows pairs
   * the variable's gradient with a matrix K: a multiple of the identity sees the divergence, and an
   * antisymmetric one sees the curl.
   */
  static SobolevSpace of(Variable variable, List<DifferentialOperator> operators) {
    boolean none = true;
    boolean divergence = variable.size() > 1;
    boolean curl = variable.size() > 1;
    for (DifferentialOperator operator : operators) {
      for (int row = 0; row < operator.zeroth().rows(); row++) {
        Complex[][] k = gradientFactors(operator.derivatives(), row, variable);
        for (int c = 0; c < k.length; c++) {
          for (int d = 0; d < k[c].length; d++) {
            none &= k[c][d].abs() == 0;
            divergence = divergence && k[c][d].subtract(c == d ? k[0][0] : Complex.ZERO).abs() == 0;
            curl = curl && k[c][d].add(k[d][c]).abs() == 0;
          }
        }
      }
    }
    return none ? L2 : divergence ? H_DIV : curl ? H_CURL : H1;
  }

  private static Complex[][] gradientFactors(List<Tensor> derivatives, int row, Variable variable) {
    Complex[][] k = new Complex[variable.size()][derivatives.size()];
    for (int c = 0; c < k.length; c++) {
      for (int d = 0; d < derivatives.size(); d++) {
        k[c][d] = derivatives.get(d).get(row, variable.offset() + c).at(new Point(0, 0, 0));
      }
    }
    return k;
  }
}
