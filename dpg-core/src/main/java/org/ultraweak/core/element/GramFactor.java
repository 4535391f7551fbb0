package org.ultraweak.core.element;

import java.util.List;
import java.util.Optional;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrix;

/** The upper triangular U with G = UᴴU, for the Gram matrix G of an element's tests. */
final class GramFactor {
  /** A pivot keeps no digit once it is this small beside the numbers that it came from. */
  private static final double LOST = 4e-15;

  private GramFactor() {}

  /** By Cholesky, unless rounding swamps a pivot. */
  static Optional<Matrix> ofGram(Matrix gram, Algebra algebra) {
    return algebra.cholesky(gram).filter(upper -> isSound(upper, Math.sqrt(LOST)));
  }

  /**
   * By QR of the norm's terms at the quadrature points. It costs more but has the square root of
   * Cholesky's condition number, which saves elements that are a millionth of a wavelength across.
   *
   * @param rows operators on jets, scaled by the root of the volume element
   */
  static Optional<Matrix> ofSamples(
      List<MatrixField> rows,
      List<ShapeTable> tests,
      int count,
      QuadratureGrid grid,
      Algebra algebra) {
    Matrix sampled = ShapeTable.sample(rows, tests, count, grid);
    return Optional.of(algebra.triangularise(sampled, count).block(0, count, 0, count))
        .filter(upper -> isSound(upper, LOST));
  }

  private static boolean isSound(Matrix upper, double least) {
    for (int j = 0; j < upper.columns(); j++) {
      if (!(upper.get(j, j).abs() > least * upper.columnNorm(j))) {
        return false;
      }
    }
    return true;
  }
}
