package org.ultraweak.core.reduced;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;

/**
 * A few real fields on the section, orthonormal in L²: transverse ones φ_j and, for a vector, z
 * components ψ_j. Real fields keep power and reciprocity. Two rules keep spurious waves away. The
 * gradient of each ψ lies in the span of the φ, which is the exact sequence. And no other field of
 * that span is mostly a gradient, which would travel like a plane wave for lack of its ψ.
 *
 * @param transverse the φ, whose coefficients are stored as v_t + ∇v_z
 * @param axial the ψ
 */
public record SectionBasis(
    SectionSpace space, SampledFunctions transverse, SampledFunctions axial) {
  /** A part of a new field is left out if it is below this share of the field. */
  private static final double MINOR_PART = 0.1;

  /** A field of which less than this is new would add only rounding errors. */
  private static final double DEPENDENT = 1e-7;

  /** The length of ∇v_z in a unit field above which rounding would build up. */
  private static final double CANCELLING = 1e4;

  /** The share of a field's energy that may be a gradient whose potential is not among the ψ. */
  private static final double GRADIENT_SHARE = 0.5;

  /** The basis without any field. */
  public static SectionBasis empty(SectionSpace space) {
    Matrix none = new Matrix(space.galerkin.size(), 0);
    return new SectionBasis(space, space.transverse(none), space.axial(none));
  }

  /** The number of transverse fields. Twice as many unknowns run along z. */
  public int size() {
    return transverse.count();
  }

  /** The same fields as functions of position, without the space's tables. */
  public BasisFunctions functions() {
    return new BasisFunctions(space.form, space.galerkin.functions(coefficients()), size());
  }

  /** The sampled columns (v, Bv) of each φ, each ψ, and the part of each φ under ∂_z. */
  Matrix sampled() {
    return columns(space.sampled.jets(coefficients()), space.points);
  }

  /** The same at the quadrature points of other finite elements on the same cells. */
  Matrix sampledIn(SectionSpace other) {
    return columns(other.sampled.jets(functions().functions()), other.points);
  }

  /** The shares of each φ in the transverse parts of some sampled fields. */
  Matrix shares(Matrix fields) {
    return space.algebra.multiplyAdjoint(
        transverse.values(), PointFields.leading(space.form.transverse(), space.roots, fields));
  }

  /**
   * Adds the leading singular vectors of what is new in some finite element functions.
   *
   * @param importance for each function, from the share of it that is new, the square of the length
   *     to give that new part
   * @param least the squared singular value below which nothing is added
   * @param most how many singular vectors to take at most
   */
  SectionBasis extended(
      Matrix candidates, ToDoubleBiFunction<Integer, Double> importance, double least, int most) {
    Algebra algebra = space.algebra;
    List<SampledFunctions> parts =
        List.of(space.transverse(part(false, candidates)), space.axial(part(true, candidates)));
    List<SampledFunctions> fresh =
        List.of(parts.get(0).without(transverse, algebra), parts.get(1).without(axial, algebra));
    Matrix whole = joint(parts);
    Matrix values = joint(fresh);
    Matrix scales = new Matrix(candidates.columns(), candidates.columns());
    for (int j = 0; j < candidates.columns(); j++) {
      double share = values.columnNorm(j) / whole.columnNorm(j);
      if (share > DEPENDENT) {
        scales.add(j, j, Math.sqrt(importance.applyAsDouble(j, share)) / values.columnNorm(j), 0);
      }
    }
    Matrix real = realParts(Matrices.product(values, scales));
    Matrix mix = leading(algebra.multiplyAdjoint(real, real), least, most);
    List<SampledFunctions> mixed =
        fresh.stream()
            .map(part -> part.map(a -> realParts(Matrices.product(a, scales))).times(mix, algebra))
            .toList();
    Matrix sizes = joint(mixed);
    SectionBasis basis = this;
    for (int j = 0; j < mix.columns(); j++) {
      double minor = MINOR_PART * sizes.columnNorm(j);
      basis =
          basis
              .withAxial(Matrices.columns(mixed.get(1).coefficients(), j), minor / axialWeight())
              .withTransverse(Matrices.columns(mixed.get(0).coefficients(), j), minor);
    }
    return basis.withPotentials();
  }

  /** Adds the potentials of those fields of the span that are mostly foreign gradients. */
  private SectionBasis withPotentials() {
    if (space.potentials == null || size() == 0) {
      return this;
    }
    Algebra algebra = space.algebra;
    Matrix gradients =
        GramSchmidt.of(space.transverse(axial.coefficients()).values(), j -> 0).basis();
    Matrix others =
        Matrices.sum(
            transverse.values(),
            new Complex(-1),
            algebra.multiply(gradients, algebra.multiplyAdjoint(gradients, transverse.values())));
    Matrix loads = space.potentials.loads(others);
    Matrix solved = space.potentials.solve(loads);
    Matrix chosen =
        algebra.multiply(
            solved, leading(algebra.multiplyAdjoint(loads, solved), GRADIENT_SHARE, size()));
    Matrix potentials =
        Matrices.stacked(
            List.of(new Matrix(space.galerkin.beforeLast(), chosen.columns()), chosen));
    SectionBasis basis = this;
    for (int j = 0; j < chosen.columns(); j++) {
      basis = basis.withAxial(Matrices.columns(potentials, j), 0);
    }
    return basis;
  }

  /** Adds a ψ and its gradient, if more than a least length of the ψ is new. */
  private SectionBasis withAxial(Matrix field, double least) {
    SampledFunctions more =
        axial.with(space.axial(field), least, f -> space.axial(f.coefficients()), space.algebra);
    if (more.count() == axial.count()) {
      return this;
    }
    SampledFunctions gradient =
        space.transverse(Matrices.columns(more.coefficients(), axial.count()));
    // A constant ψ has no gradient but rounding.
    double rounding = DEPENDENT * Math.max(space.transverse, gradient.values().columnNorm(0));
    return new SectionBasis(
        space, transverse.with(gradient, rounding, this::resampled, space.algebra), more);
  }

  private SectionBasis withTransverse(Matrix field, double least) {
    return new SectionBasis(
        space,
        transverse.with(space.transverse(field), least, this::resampled, space.algebra),
        axial);
  }

  /** A transverse field of length 1, stored as v_t alone if its two parts nearly cancel. */
  private SampledFunctions resampled(SampledFunctions field) {
    boolean cancels =
        space.transverse(part(true, field.coefficients())).values().columnNorm(0) > CANCELLING;
    return space.transverse(
        cancels ? space.nearest(space.loads(field.values())) : field.coefficients());
  }

  /** So many leading eigenvectors of a real Gram matrix, of those whose values exceed a bound. */
  private Matrix leading(Matrix gram, double least, int most) {
    Eigensystem all = space.algebra.eigensystem(gram);
    int[] chosen =
        IntStream.of(all.byModulus())
            .filter(j -> all.values().get(j).abs() > least)
            .limit(most)
            .toArray();
    Matrix vectors = new Matrix(gram.rows(), chosen.length);
    for (int j = 0; j < chosen.length; j++) {
      // Rounding may turn a double value into a conjugate pair, whose vectors have two real parts.
      boolean second = all.values().get(chosen[j]).getImaginary() < 0;
      vectors.setColumn(
          j, second ? all.vectors().im(chosen[j]) : all.vectors().re(chosen[j]), new double[0]);
    }
    return vectors;
  }

  private Matrix coefficients() {
    return Matrices.sideBySide(List.of(transverse.coefficients(), axial.coefficients()));
  }

  private Matrix columns(Matrix jets, int points) {
    Matrix across =
        PointFields.mapped(
            space.form.acrossWithGradient(), jets.block(0, jets.rows(), 0, size()), points);
    Matrix along =
        PointFields.mapped(
            space.form.across(), jets.block(0, jets.rows(), size(), jets.columns()), points);
    return Matrices.sideBySide(
        List.of(across, along, PointFields.mapped(space.form.along(), across, points)));
  }

  /** The transverse parts above the axial ones, so that Euclidean lengths weigh both. */
  private Matrix joint(List<SampledFunctions> parts) {
    return Matrices.stacked(
        List.of(
            parts.get(0).values(),
            Matrices.scaled(new Complex(axialWeight()), parts.get(1).values())));
  }

  /** The z component of a wave is about κ/k of the transverse ones, and matters as much. */
  private double axialWeight() {
    return Math.max(1, space.shift / space.transverse);
  }

  /** The coefficients of the transverse unknown alone, or of the axial one. */
  Matrix part(boolean isAxial, Matrix coefficients) {
    int split = space.form.isVector() ? space.galerkin.beforeLast() : coefficients.rows();
    int[] rows =
        (isAxial ? IntStream.range(split, coefficients.rows()) : IntStream.range(0, split))
            .toArray();
    Matrix part = new Matrix(coefficients.rows(), coefficients.columns());
    Matrices.addRows(part, rows, 1, Matrices.rows(coefficients, rows));
    return part;
  }

  /** The real parts of all columns, and then the imaginary parts. */
  static Matrix realParts(Matrix a) {
    Matrix parts = new Matrix(a.rows(), 2 * a.columns());
    for (int j = 0; j < a.columns(); j++) {
      parts.setColumn(j, a.re(j), new double[0]);
      parts.setColumn(a.columns() + j, a.im(j), new double[0]);
    }
    return parts;
  }
}
