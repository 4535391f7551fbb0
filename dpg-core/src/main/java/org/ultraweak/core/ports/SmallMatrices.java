package org.ultraweak.core.ports;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;

/** Shorthand for the matrices of a system at one point, which have a row for each component. */
final class SmallMatrices {
  /** Plain Java is quicker than a native call at this size. */
  private static final Algebra PLAIN = Algebra.of(Algebra.Library.EJML);

  private SmallMatrices() {}

  static Matrix at(Tensor tensor, Point point) {
    Matrix matrix = new Matrix(tensor.rows(), tensor.columns());
    for (int k = 0; k < tensor.entries().size(); k++) {
      Complex entry = tensor.entries().get(k).at(point);
      if (entry.isNaN() || entry.isInfinite()) {
        throw new BadInputException(
            "a coefficient is not finite at x = " + point.x() + ", y = " + point.y());
      }
      matrix.add(k / tensor.columns(), k % tensor.columns(), entry);
    }
    return matrix;
  }

  static Matrix diagonal(double... entries) {
    Matrix matrix = new Matrix(entries.length, entries.length);
    for (int j = 0; j < entries.length; j++) {
      matrix.add(j, j, entries[j], 0);
    }
    return matrix;
  }

  static Matrix product(Matrix... factors) {
    return Stream.of(factors).reduce(Matrices::product).orElseThrow();
  }

  /** A⁻¹B. */
  static Matrix solve(Matrix a, Matrix b) {
    return PLAIN.solve(a, b);
  }

  /** A + sign · Aᴴ. */
  static Matrix plusAdjoint(Matrix a, int sign) {
    return Matrices.sum(a, new Complex(sign), a.adjoint());
  }

  static double norm(Matrix a) {
    return IntStream.range(0, a.columns()).mapToDouble(a::columnNorm).reduce(0, Math::hypot);
  }
}
