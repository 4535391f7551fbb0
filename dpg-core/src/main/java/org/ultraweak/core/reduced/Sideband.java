package org.ultraweak.core.reduced;

import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.galerkin.SparseLu;

/**
 * The field that a {@link Harmonic} of wavenumber q drives from a mode of wavenumber k. It travels
 * with k − q, and may be in step with a mode that no local mode resembles, such as one of a fibre's
 * cladding. So its correction is taken with the operator at that wavenumber, damped by the width of
 * the harmonic.
 */
public final class Sideband {
  private final Harmonic harmonic;
  private final Complex exponent;
  private final double flux;

  /** The oscillating part of the weight, applied to the mode. */
  private final Matrix source;

  private final SparseLu factors;

  /**
   * Factors the operator of the inlet at k − q.
   *
   * @param mode the column of the modes that drives it
   * @param basis one that holds the mode
   */
  public Sideband(Harmonic harmonic, SampledModes modes, int mode, double k, SectionBasis basis) {
    SectionSpace space = modes.space();
    this.harmonic = harmonic;
    exponent = new Complex(-harmonic.width(), harmonic.wavenumber() - k);
    flux = AxialEquations.flux(modes.states(basis).column(mode));
    Matrix weight =
        Matrices.sum(
            space.weight(harmonic.amplitudes().re()),
            Complex.I,
            space.weight(harmonic.amplitudes().im()));
    source = PointFields.weighted(weight, Matrices.columns(modes.fields(), mode));
    factors = space.factored(exponent);
  }

  /** Solves for the field on a basis, and corrects its residual. */
  Correction correction(ProjectedSection section) {
    SectionSpace space = section.space();
    Algebra algebra = space.algebra;
    AxialEquations equations = section.equations();
    Matrix trial = equations.withSlopes(exponent);
    Matrix test = equations.withSlopes(exponent.conjugate().negate());
    Matrix operator =
        algebra.multiplyAdjoint(
            test, Matrices.product(equations.form(space.separated.factors(space.inlet)), trial));
    Matrix response =
        algebra.solve(
            operator,
            algebra.multiplyAdjoint(test, algebra.multiplyAdjoint(section.fields(), source)));
    Matrix field = algebra.multiply(section.fields(), Matrices.product(trial, response));
    Matrix rest =
        Matrices.sum(
            source, new Complex(-1), PointFields.weighted(space.weight(space.inlet), field));
    Matrix load = space.sampled.loads(space.tested(rest, exponent));
    Vector correction = factors.solve(load).column(0);
    double error = harmonic.length() * load.column(0).dot(correction).abs() / flux;
    return new Correction(correction, new double[] {Math.min(1, error)}, harmonic.z());
  }
}
