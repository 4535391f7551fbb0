package org.ultraweak.core.reduced;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.SampledSpace;
import org.ultraweak.core.galerkin.SparseLu;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * The Helmholtz decomposition on a section: the potential χ whose gradient is nearest to a field.
 */
final class Potentials {
  /** A faint mass term makes χ unique where no wall fixes it. */
  private static final double MASS = 1e-6;

  private final SampledSpace sampled;
  private final SparseLu factors;
  private final double[] roots;

  /**
   * Factors the Laplacian.
   *
   * @param zeroOn the boundaries on which χ vanishes
   */
  Potentials(Mesh mesh, Set<String> zeroOn, Algebra algebra) {
    Galerkin galerkin = new Galerkin(mesh, List.of(Unknown.scalar(zeroOn)), List.of(), algebra);
    Matrix weight = new Matrix(Unknown.JET, Unknown.JET);
    weight.add(0, 0, MASS / Math.pow(Outline.of(mesh).diameter(), 2), 0);
    weight.add(1, 1, Complex.ONE, Matrix.identity(2));
    factors = galerkin.matrix(point -> weight).factor(algebra);
    sampled = galerkin.sampled();
    roots = DoubleStream.of(sampled.weights()).map(Math::sqrt).toArray();
  }

  /** The loads (v, ∇·) of some fields, whose x and y components hold the roots of the weights. */
  Matrix loads(Matrix values) {
    Matrix none = new Matrix(roots.length, values.columns());
    return sampled.loads(Matrices.stacked(List.of(none, PointFields.leading(2, roots, values))));
  }

  /** The coefficients of the potentials. The product of one with its load is ‖∇χ‖². */
  Matrix solve(Matrix loads) {
    return factors.solve(loads);
  }
}
