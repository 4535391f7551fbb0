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
  private final int mode;
  private final Complex exponent;

  /** That of the mode, over the largest share of the light that it carries. */
  private final double flux;

  /** The oscillating part of the weight, applied to the mode. */
  private final Matrix source;

  private final SparseLu factors;

  /**
   * What a basis lacks of the field.
   *
   * @param error what that does to the amplitude of the mode
   * @param share the flux of the field over that of all the light
   */
  private record Residual(Vector correction, Complex error, double share) {}

  /**
   * Factors the operator of the inlet at k − q.
   *
   * @param mode the column of the modes that drives it
   * @param basis one that holds the mode
   * @param share of the light that the mode carries at most
   */
  public Sideband(
      Harmonic harmonic, SampledModes modes, int mode, double k, SectionBasis basis, double share) {
    this(
        harmonic,
        modes,
        mode,
        new Complex(-harmonic.width(), harmonic.wavenumber() - k),
        AxialEquations.flux(modes.states(basis).column(mode)) / share);
  }

  private Sideband(Harmonic harmonic, SampledModes modes, int mode, Complex exponent, double flux) {
    SectionSpace space = modes.space();
    this.harmonic = harmonic;
    this.mode = mode;
    this.exponent = exponent;
    this.flux = flux;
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
    Residual residual = residual(section);
    return new Correction(
        residual.correction, new double[] {Math.min(1, residual.error.abs())}, harmonic.z());
  }

  /**
   * How much more of the field finer elements find. A coarse mesh shifts the wavenumber of a
   * cladding mode, and so can miss that it is in step.
   *
   * @param modes the same modes on the finer elements
   */
  double meshError(ProjectedSection here, ProjectedSection finer, SampledModes modes) {
    Residual coarse = residual(here);
    Residual fine = new Sideband(harmonic, modes, mode, exponent, flux).residual(finer);
    // In step with a mode of the basis, this field is larger than all the light, of which it can
    // only take a share.
    return Math.min(1, fine.error.subtract(coarse.error).abs() / Math.max(1, coarse.share));
  }

  private Residual residual(ProjectedSection section) {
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
    Complex error = load.column(0).dot(correction).multiply(harmonic.length() / flux);
    Matrix state = Matrices.product(trial, response);
    Vector dual =
        Matrices.product(equations.form(space.separated.factors(space.inlet)), state).column(0);
    int n = equations.size();
    double carried =
        2
            * Math.sqrt(
                response.column(0).slice(0, n).normSquared() * dual.slice(n, 2 * n).normSquared());
    return new Residual(correction, error, carried / flux);
  }
}
