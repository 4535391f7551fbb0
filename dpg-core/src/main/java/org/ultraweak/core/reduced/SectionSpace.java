package org.ultraweak.core.reduced;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.SampledSpace;
import org.ultraweak.core.galerkin.SparseLu;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;

/**
 * The finite elements of a section from which a basis is drawn, with one factorisation. That is of
 * K(σ), the operator of the inlet's modes at a wavenumber σ just above theirs. Solving with it
 * turns a mode's residual into a correction, as in Davidson's method.
 */
public final class SectionSpace {
  final PrimalForm form;
  final Algebra algebra;
  final Galerkin galerkin;
  final SampledSpace sampled;
  final int points;

  /** The square roots of the quadrature weights. */
  final double[] roots;

  /** The terms of the separated weight. */
  final List<Matrix> terms;

  /** σ, and the transverse wavenumber κ of the leading mode. */
  final double shift;

  final double transverse;

  final SeparatedWeight separated;
  final Station inlet;

  /** For a vector only. */
  final @Nullable Potentials potentials;

  private final SparseLu factors;
  private @Nullable SparseLu mass;

  /**
   * Assembles and factors K(σ).
   *
   * @param zeroOn the boundaries on which the primary variable vanishes
   * @param wavenumber that of the inlet's leading mode
   */
  public SectionSpace(
      PrimalForm form,
      Mesh mesh,
      Set<String> zeroOn,
      SeparatedWeight separated,
      Station inlet,
      double wavenumber,
      Algebra algebra) {
    this.form = form;
    this.algebra = algebra;
    this.separated = separated;
    this.inlet = inlet;
    galerkin = new Galerkin(mesh, form.unknowns(zeroOn), List.of(), algebra);
    sampled = galerkin.sampled();
    potentials = form.isVector() ? new Potentials(mesh, zeroOn, algebra) : null;
    points = sampled.points().size();
    roots = DoubleStream.of(sampled.weights()).map(Math::sqrt).toArray();
    terms = separated.sampled(sampled.points(), sampled.weights());
    double medium =
        sampled.points().stream()
            .mapToDouble(p -> inlet.mediumSquared(form, p))
            .max()
            .orElseThrow();
    double squared = wavenumber * wavenumber;
    transverse =
        Math.sqrt(Math.max(medium - squared, 10 / Math.pow(Outline.of(mesh).diameter(), 2)));
    shift = Math.sqrt(squared + transverse * transverse / 2);
    factors = factored(new Complex(0, -shift));
  }

  /** The transverse fields v_t + ∇v_z of some coefficients. */
  SampledFunctions transverse(Matrix coefficients) {
    return sampledBy(
        form.acrossWithGradient().block(0, form.transverse(), 0, form.across().columns()),
        coefficients);
  }

  /** Their z components, which are zero for a scalar. */
  SampledFunctions axial(Matrix coefficients) {
    int jets = form.across().columns();
    return sampledBy(
        form.isVector() ? form.across().block(2, 3, 0, jets) : new Matrix(1, jets), coefficients);
  }

  /** The loads of some transverse fields, given by the values of their {@link SampledFunctions}. */
  Matrix loads(Matrix values) {
    Matrix map = form.across().block(0, form.transverse(), 0, form.across().columns()).adjoint();
    return sampled.loads(
        PointFields.mapped(map, PointFields.leading(form.transverse(), roots, values), points));
  }

  /** The coefficients of the L² projections with these loads. The first call factors the mass. */
  synchronized Matrix nearest(Matrix loads) {
    if (mass == null) {
      // The z component of a vector has no load here, and only keeps the matrix regular.
      Matrix values = form.across().block(0, form.primary(), 0, form.across().columns());
      Matrix weight = Matrices.product(values.adjoint(), values);
      mass = galerkin.matrix(_ -> weight).factor(algebra);
    }
    return mass.solve(loads);
  }

  /** The wavenumber of the leading mode. */
  public double wavenumber() {
    return Math.sqrt(shift * shift - transverse * transverse / 2);
  }

  /** The transverse wavenumber κ of the leading mode. */
  public double transverse() {
    return transverse;
  }

  /** About the length in which the leading mode gains a radian on the others. */
  public double beatLength() {
    return 2 * shift / (transverse * transverse);
  }

  /** Whether a wave can travel along the inlet with about this wavenumber, of either sign. */
  public boolean admits(double wavenumber, double width) {
    return Math.abs(wavenumber) - width < Math.hypot(shift, transverse);
  }

  /** How far apart two wavenumbers are, in units of the usual distance between modes. */
  double distance(Complex a, Complex b) {
    return a.multiply(a).subtract(b.multiply(b)).abs()
        / a.multiply(a).subtract(shift * shift).abs();
  }

  /** The factors of the inlet's operator for waves e^{λz}. */
  SparseLu factored(Complex exponent) {
    Matrix trial = column(exponent);
    Matrix test = column(exponent.conjugate().negate()).adjoint();
    return galerkin
        .matrix(p -> Matrices.product(test, Matrices.product(square(inlet.at(p)), trial)))
        .factor(algebra);
  }

  /** W at a station, stored as each of the {@link #terms} is. */
  Matrix weight(Station station) {
    return weight(separated.factors(station));
  }

  /** W for the factors θ. */
  Matrix weight(double[] theta) {
    return Matrices.combination(theta, terms);
  }

  /** The columns (v, Bv) of some waves at a station, from their physical components. */
  Matrix sample(Waves waves, Station station) {
    int m = form.size();
    Matrix fields = new Matrix(m * points, waves.count());
    for (int q = 0; q < points && waves.count() > 0; q++) {
      Point point = sampled.points().get(q);
      Matrix here =
          Matrices.product(station.weight().fromPhysical(point.atZ(station.z())), waves.at(point));
      int first = q;
      Matrices.addRows(
          fields, IntStream.range(0, m).map(c -> c * points + first).toArray(), 1, here);
    }
    return fields;
  }

  /** The coefficients of the Galerkin projections of sampled forward waves, in the form K(σ). */
  Matrix projected(Matrix fields, List<Complex> wavenumbers) {
    Matrix slopes = PointFields.mapped(form.along(), fields, points);
    Matrix shifted =
        Matrices.of(
            fields.rows(),
            fields.columns(),
            j -> {
              Vector field = fields.column(j);
              field.add(wavenumbers.get(j).subtract(shift).multiply(Complex.I), slopes.column(j));
              return field;
            });
    Matrix test = column(new Complex(0, -shift)).adjoint();
    return factors.solve(
        sampled.loads(
            PointFields.mapped(test, PointFields.weighted(weight(inlet), shifted), points)));
  }

  /** The test of W · (v, Bv) by which a wave e^{λz} leaves its residual, as jets. */
  Matrix tested(Matrix weighted, Complex exponent) {
    return PointFields.mapped(column(exponent.conjugate().negate()).adjoint(), weighted, points);
  }

  /** The term of the z component of the curl in tᴴKt, for each function t. A scalar has none. */
  double[] curlEnergies(Matrix functions) {
    double[] energies = new double[functions.columns()];
    if (form.isVector()) {
      Matrix weight = weight(inlet);
      Matrix curls = sampled.jets(functions).block(2 * points, 3 * points, 0, energies.length);
      for (int j = 0; j < energies.length; j++) {
        for (int q = 0; q < points; q++) {
          double re = curls.real(q, j);
          double im = curls.imaginary(q, j);
          energies[j] += weight.real(q, weight.columns() - 1) * (re * re + im * im);
        }
      }
    }
    return energies;
  }

  /** K(σ)⁻¹ on some loads. */
  Matrix solve(Matrix loads) {
    return factors.solve(loads);
  }

  /**
   * U₀ + λU₁. The z component of a vector is taken as ±i times its unknown, with the direction of
   * the wave, which makes K real in a lossless guide and the same for both directions.
   */
  private Matrix column(Complex exponent) {
    Matrix both = Matrices.sum(form.across(), exponent, form.alongJets());
    Matrix phases = new Matrix(both.columns(), both.columns());
    for (int j = 0; j < both.columns(); j++) {
      phases.add(
          j,
          j,
          j < Unknown.JET || !form.isVector()
              ? Complex.ONE
              : new Complex(0, exponent.getImaginary() > 0 ? -1 : 1));
    }
    return Matrices.product(both, phases);
  }

  private SampledFunctions sampledBy(Matrix map, Matrix coefficients) {
    Matrix values = PointFields.mapped(map, sampled.jets(coefficients), points);
    return new SampledFunctions(coefficients, PointFields.leading(map.rows(), roots, values));
  }

  private Matrix square(double[] entries) {
    int m = form.size();
    Matrix matrix = new Matrix(m, m);
    for (int k = 0; k < m * m; k++) {
      matrix.add(k / m, k % m, entries[2 * k], entries[2 * k + 1]);
    }
    return matrix;
  }
}
