package org.ultraweak.core.eigenmodes;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;

/** A physics' weak eigenproblem for the wavenumber k of a mode, as Galerkin forms. */
public interface ModeEquations extends Serializable {
  /**
   * The equations at one point.
   *
   * @param pencil the weights of A + k²B if the guide is its own mirror image in z, and otherwise
   *     of K₀ + kK₁ + k²K₂
   * @param profile R₋₁, R₀ and R₁, so that the mode's components are Σ kⁿRₙ times the jets
   * @param indexSquared bounds on the real part of n_eff² and on the size of its imaginary part, in
   *     a guide filled with this point's material
   * @param stiffness the least fall of k² for each unit of squared transverse wavenumber
   * @param isotropic whether a right-angled corner in this material is free of singularities
   */
  record Local(
      List<Matrix> pencil,
      List<Matrix> profile,
      Complex indexSquared,
      double stiffness,
      boolean isotropic) {}

  /**
   * What the components of a mode mean.
   *
   * @param transverse how many of the first ones a mode shares with its mirror image, and fix its
   *     phase: 2 for (Ex, Ey), 1 for p
   * @param mirror the diagonal matrix that takes a mode to its mirror image in z
   * @param power the Hermitian weight whose form is the power towards +z
   * @param longitudinal Ez and Hz, if the physics has TE and TM modes; otherwise empty
   */
  record Components(int transverse, Matrix mirror, Matrix power, List<Integer> longitudinal) {}

  double omega();

  List<Unknown> unknowns();

  Components components();

  /** The coefficients that the caller gave, whose region names are checked against the mesh. */
  List<Tensor> coefficients();

  Local at(Point point);

  /** The weights of integrals over boundaries, by their names, that add to the first matrix. */
  default Map<String, Galerkin.OnBoundary> walls() {
    return Map.of();
  }
}
