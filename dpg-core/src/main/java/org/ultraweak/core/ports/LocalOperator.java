package org.ultraweak.core.ports;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.element.DifferentialOperator;
import org.ultraweak.core.geometry.Point;

/**
 * The matrices of A u = Σ D_d ∂_d u + C u at one point.
 *
 * @param zeroth C
 * @param derivatives the D_d, with D_z last
 * @param inside the part of each D_d that stands inside its derivative, as in ∂_d (E_d u)
 */
record LocalOperator(Matrix zeroth, List<Matrix> derivatives, List<Matrix> inside) {
  static LocalOperator of(DifferentialOperator operator, Point point) {
    return new LocalOperator(
        SmallMatrices.at(operator.zeroth(), point),
        operator.derivatives().stream().map(d -> SmallMatrices.at(d, point)).toList(),
        operator.inside().stream().map(d -> SmallMatrices.at(d, point)).toList());
  }

  /** The operator L A R. */
  LocalOperator between(Matrix left, Matrix right) {
    return new LocalOperator(
        SmallMatrices.product(left, zeroth, right),
        derivatives.stream().map(d -> SmallMatrices.product(left, d, right)).toList(),
        inside.stream().map(d -> SmallMatrices.product(left, d, right)).toList());
  }

  /** D_z. */
  Matrix along() {
    return derivatives.get(derivatives.size() - 1);
  }

  /** Σ n_d D_d, for a normal {nx, ny} in the section. */
  Matrix across(double... normal) {
    return Matrices.combination(normal, derivatives.subList(0, derivatives.size() - 1));
  }

  /** The part of {@link #across} that stands inside the derivatives. */
  Matrix insideAcross(double... normal) {
    return Matrices.combination(normal, inside.subList(0, inside.size() - 1));
  }

  /** The other part. */
  Matrix outsideAcross(double... normal) {
    return Matrices.sum(across(normal), new Complex(-1), insideAcross(normal));
  }

  boolean hasHermitianDerivatives() {
    return derivatives.stream()
        .allMatch(d ->
            SmallMatrices.norm(SmallMatrices.plusAdjoint(d, -1)) <= 1e-10 * SmallMatrices.norm(d));
  }

  /**
   * E^(−1/2) for the weight of the energy E = (CᴴC)^(1/2). In a wave equation C = iωE. Where C is
   * singular, as in a static problem, E is completed by 1.
   */
  Matrix energyRootInverse() {
    HermitianSpectrum squares = HermitianSpectrum.of(Matrices.product(zeroth.adjoint(), zeroth));
    return squares.map(s -> squares.sign(s) > 0 ? Math.pow(s, -0.25) : 1);
  }
}
