package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * The S-matrix over all waves of a part of a guide, whose two ends may have different bases.
 *
 * @param matrix the waves of the inlet come first in both its rows and its columns
 * @param atInlet their number
 */
public record WaveScattering(Matrix matrix, int atInlet) {
  /**
   * The plane between two guides.
   *
   * @param overlaps the X of the {@link Mortar}
   */
  public static WaveScattering between(
      ReducedPort before, ReducedPort after, Matrix overlaps, Algebra algebra) {
    Matrix leaving = jumps(before.backward(), after.forward(), overlaps, algebra);
    Matrix entering = jumps(before.forward(), after.backward(), overlaps, algebra);
    return new WaveScattering(
        Matrices.scaled(new Complex(-1), algebra.solve(leaving, entering)), overlaps.columns());
  }

  /**
   * The waves that enter each of some parts in a row, with all reflections between them. A sweep
   * towards the outlet writes the forward waves in each plane as a = Rb + s of the backward ones,
   * and a sweep back gives those.
   *
   * @param inlet a column of the amplitudes that enter the first part for each excitation
   * @param outlet the same for the last part
   * @return for each part, what enters by its inlet above what enters by its outlet
   */
  public static List<Matrix> entering(
      List<WaveScattering> parts, Matrix inlet, Matrix outlet, Algebra algebra) {
    Matrix reflection = new Matrix(inlet.rows(), inlet.rows());
    Matrix source = inlet;
    // For each part, a = G b′ + h with the b′ of its outlet, as the matrix [G h].
    List<Matrix> forward = new ArrayList<>();
    for (WaveScattering part : parts) {
      Matrix loop = algebra.multiply(reflection, part.block(true, true));
      Matrix solved =
          algebra.solve(
              Matrices.sum(Matrix.identity(part.atInlet), new Complex(-1), loop),
              Matrices.sideBySide(
                  List.of(algebra.multiply(reflection, part.block(true, false)), source)));
      forward.add(solved);
      Matrix passed = algebra.multiply(part.block(false, true), solved);
      int n = passed.rows();
      reflection = Matrices.sum(part.block(false, false), Complex.ONE, passed.block(0, n, 0, n));
      source = passed.block(0, n, n, passed.columns());
    }
    List<Matrix> entering = new ArrayList<>();
    Matrix backward = outlet;
    for (int k = parts.size() - 1; k >= 0; k--) {
      Matrix known = Matrices.stacked(List.of(backward, Matrix.identity(outlet.columns())));
      Matrix both = Matrices.stacked(List.of(algebra.multiply(forward.get(k), known), backward));
      entering.addFirst(both);
      WaveScattering part = parts.get(k);
      backward = algebra.multiply(part.matrix.block(0, part.atInlet, 0, both.rows()), both);
    }
    return entering;
  }

  /** f₁ − Xᵀf₂ above e₂ − Xe₁, for some waves before the plane and then for some after it. */
  private static Matrix jumps(Matrix before, Matrix after, Matrix overlaps, Algebra algebra) {
    int n = before.columns();
    int m = after.columns();
    Matrix jumps = new Matrix(n + m, n + m);
    Complex minus = new Complex(-1);
    jumps.add(0, 0, Complex.ONE, before.block(n, 2 * n, 0, n));
    jumps.add(0, n, minus, algebra.multiplyAdjoint(overlaps, after.block(m, 2 * m, 0, m)));
    jumps.add(n, 0, minus, algebra.multiply(overlaps, before.block(0, n, 0, n)));
    jumps.add(n, n, Complex.ONE, after.block(0, m, 0, m));
    return jumps;
  }

  private Matrix block(boolean toInlet, boolean fromInlet) {
    int size = matrix.rows();
    return matrix.block(
        toInlet ? 0 : atInlet,
        toInlet ? atInlet : size,
        fromInlet ? 0 : atInlet,
        fromInlet ? atInlet : size);
  }
}
