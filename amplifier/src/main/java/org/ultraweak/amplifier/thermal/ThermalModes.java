package org.ultraweak.amplifier.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * A few temperature fields Φ in which the {@link Conduction} decouples: ΦᵀKΦ = 1 and ΦᵀCΦ = diag τ,
 * so that τ_k T_k′ + T_k = f_k. They span the responses (K + sC)⁻¹f to some sources. By
 * reciprocity, the overlap of the temperature with one of those sources is then right whatever
 * heats the section.
 *
 * @param coefficients a column for each field
 * @param times the τ, in seconds
 */
public record ThermalModes(Matrix coefficients, double[] times) {
  /** The share of the largest response's energy that may be left out. */
  private static final double LEFT = 1e-8;

  /** The ratio of one rate s to the next. At 6 a gain was off by 2e-3, and at 3 by under 1e-4. */
  private static final double RATIO = 3;

  /**
   * The modes for some loads.
   *
   * @param fastest the highest rate s in 1/s at which the sources change; 0 if they are steady
   */
  public static ThermalModes of(Conduction conduction, Matrix loads, double fastest) {
    Matrix responses = leading(conduction, relative(conduction.steady(loads), loads), false);
    ThermalModes steady = decoupled(conduction, responses);
    Matrix distinct = conduction.stiffness.times(responses);
    List<Matrix> all = new ArrayList<>(List.of(responses));
    for (double rate = fastest; rate * steady.times[0] > 1; rate /= RATIO) {
      all.add(
          conduction
              .stiffness
              .plus(new Complex(rate), conduction.mass)
              .factor(conduction.algebra)
              .solve(distinct));
    }
    return all.size() == 1 ? steady : decoupled(conduction, Matrices.sideBySide(all));
  }

  /** The number of modes. */
  public int count() {
    return times.length;
  }

  /** The responses, scaled so that the largest has the energy 1. */
  private static Matrix relative(Matrix responses, Matrix loads) {
    double largest =
        IntStream.range(0, loads.columns())
            .mapToDouble(j -> loads.column(j).dot(responses.column(j)).getReal())
            .max()
            .orElseThrow();
    return Matrices.scaled(new Complex(1 / Math.sqrt(largest)), responses);
  }

  private static ThermalModes decoupled(Conduction conduction, Matrix fields) {
    Matrix basis = leading(conduction, fields, true);
    Symmetric modes =
        eigen(conduction.algebra.multiplyAdjoint(basis, conduction.mass.times(basis)));
    return new ThermalModes(
        conduction.algebra.multiply(basis, vectors(modes, basis.columns(), j -> 1)), modes.values);
  }

  /** The leading singular vectors in the energy norm, of length 1 or of their singular values. */
  private static Matrix leading(Conduction conduction, Matrix fields, boolean normalised) {
    Symmetric gram =
        eigen(conduction.algebra.multiplyAdjoint(fields, conduction.stiffness.times(fields)));
    double[] squares = gram.values;
    int count = (int) DoubleStream.of(squares).filter(square -> square > LEFT).count();
    return conduction.algebra.multiply(
        fields, vectors(gram, count, j -> normalised ? 1 / Math.sqrt(squares[j]) : 1));
  }

  /** The eigenvalues of a real symmetric matrix in falling order, with orthonormal real vectors. */
  private record Symmetric(double[] values, EigenDecomposition shifted) {}

  private static Symmetric eigen(Matrix a) {
    // Without the shift, the library's iteration does not end on eigenvalues that are rounding.
    double shift = IntStream.range(0, a.rows()).mapToDouble(j -> a.real(j, j)).max().orElseThrow();
    double[][] entries = new double[a.rows()][a.rows()];
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.rows(); j++) {
        entries[i][j] = (a.real(i, j) + a.real(j, i)) / 2 + (i == j ? shift : 0);
      }
    }
    EigenDecomposition shifted = new EigenDecomposition(new Array2DRowRealMatrix(entries, false));
    return new Symmetric(
        DoubleStream.of(shifted.getRealEigenvalues()).map(value -> value - shift).toArray(),
        shifted);
  }

  private static Matrix vectors(Symmetric all, int count, IntToDoubleFunction factor) {
    Matrix vectors = new Matrix(all.values.length, count);
    for (int j = 0; j < count; j++) {
      vectors.setColumn(
          j,
          all.shifted.getEigenvector(j).mapMultiply(factor.applyAsDouble(j)).toArray(),
          new double[0]);
    }
    return vectors;
  }
}
