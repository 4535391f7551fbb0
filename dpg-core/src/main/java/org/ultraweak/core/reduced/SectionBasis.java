package org.ultraweak.core.reduced;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;

/**
 * A few real fields on the section, orthonormal in L²: transverse ones φ_j and, for a vector, z
 * components ψ_j. The gradient of each ψ lies in the span of the φ. That exact sequence keeps
 * spurious waves away, and real fields keep power and reciprocity.
 *
 * @param transverse the coefficients of each φ, stored as v_t + ∇v_z
 * @param axial those of each ψ
 */
public record SectionBasis(SectionSpace space, Matrix transverse, Matrix axial) {
  /** A part of a new field is left out if it is below this share of the field. */
  private static final double MINOR_PART = 0.1;

  /** A field of which less than this is new would add only rounding errors. */
  private static final double DEPENDENT = 1e-7;

  /** The basis without any field. */
  public static SectionBasis empty(SectionSpace space) {
    Matrix none = new Matrix(space.galerkin.size(), 0);
    return new SectionBasis(space, none, none);
  }

  /** The number of transverse fields. Twice as many unknowns run along z. */
  public int size() {
    return transverse.columns();
  }

  /** The sampled columns (v, Bv) of each φ, each ψ, and the part of each φ under ∂_z. */
  Matrix sampled() {
    Matrix across = sampled(false, transverse);
    return Matrices.sideBySide(
        List.of(
            across,
            sampled(true, axial),
            PointFields.mapped(space.form.along(), across, space.points)));
  }

  /** The shares of each φ in the transverse parts of some sampled fields. */
  Matrix shares(Matrix fields) {
    return space.algebra.multiplyAdjoint(
        values(false, transverse),
        PointFields.leading(space.form.transverse(), space.roots, fields));
  }

  /** The same fields as functions of position, without the space's tables. */
  public BasisFunctions functions() {
    return new BasisFunctions(
        space.form,
        space.galerkin.functions(Matrices.sideBySide(List.of(transverse, axial))),
        size());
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
    List<Matrix> parts = List.of(part(false, candidates), part(true, candidates));
    List<Matrix> fresh = List.of(remainder(false, parts.get(0)), remainder(true, parts.get(1)));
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
    Eigensystem singular = space.algebra.eigensystem(space.algebra.multiplyAdjoint(real, real));
    int[] chosen =
        IntStream.of(singular.byModulus())
            .filter(j -> singular.values().get(j).abs() > least)
            .limit(most)
            .toArray();
    Matrix mix = realParts(Matrices.columns(singular.vectors(), chosen));
    List<Matrix> mixed =
        fresh.stream()
            .map(part -> space.algebra.multiply(realParts(Matrices.product(part, scales)), mix))
            .toList();
    Matrix sizes = joint(mixed);
    SectionBasis basis = this;
    for (int j = 0; j < chosen.length; j++) {
      basis =
          basis.with(
              Matrices.columns(mixed.get(0), j),
              Matrices.columns(mixed.get(1), j),
              sizes.columnNorm(j));
    }
    return basis;
  }

  /** Adds the two parts of one field, whose joint length is given. */
  private SectionBasis with(Matrix across, Matrix along, double length) {
    SectionBasis basis = with(true, along, MINOR_PART * length / axialWeight());
    if (basis.axial.columns() > axial.columns()) {
      Matrix gradient = Matrices.columns(basis.axial, axial.columns());
      basis = basis.with(false, gradient, DEPENDENT * values(false, gradient).columnNorm(0));
    }
    return basis.with(false, across, MINOR_PART * length);
  }

  private SectionBasis with(boolean isAxial, Matrix field, double least) {
    Matrix rest = remainder(isAxial, remainder(isAxial, field));
    double length = values(isAxial, rest).columnNorm(0);
    if (!(length > least)) {
      return this;
    }
    Matrix more =
        Matrices.sideBySide(
            List.of(isAxial ? axial : transverse, Matrices.scaled(new Complex(1 / length), rest)));
    return isAxial
        ? new SectionBasis(space, transverse, more)
        : new SectionBasis(space, more, axial);
  }

  /** The fields less their projections on the φ or the ψ. */
  private Matrix remainder(boolean isAxial, Matrix fields) {
    Matrix own = isAxial ? axial : transverse;
    Matrix shares = space.algebra.multiplyAdjoint(values(isAxial, own), values(isAxial, fields));
    return Matrices.sum(fields, new Complex(-1), space.algebra.multiply(own, shares));
  }

  /** The transverse parts above the axial ones, so that Euclidean lengths weigh both. */
  private Matrix joint(List<Matrix> parts) {
    return Matrices.stacked(
        List.of(
            values(false, parts.get(0)),
            Matrices.scaled(new Complex(axialWeight()), values(true, parts.get(1)))));
  }

  /** The z component of a wave is about κ/k of the transverse ones, and matters as much. */
  private double axialWeight() {
    return Math.max(1, space.shift / space.transverse);
  }

  /** Values whose Euclidean products are those of L². */
  private Matrix values(boolean isAxial, Matrix coefficients) {
    Matrix jets = space.sampled.jets(coefficients);
    Matrix map =
        isAxial
            ? space.form.across().block(2, 3, 0, jets.rows() / space.points)
            : space.form.acrossWithGradient();
    Matrix leading = map.block(0, isAxial ? 1 : space.form.transverse(), 0, map.columns());
    return PointFields.leading(
        leading.rows(), space.roots, PointFields.mapped(leading, jets, space.points));
  }

  private Matrix sampled(boolean isAxial, Matrix coefficients) {
    Matrix map = isAxial ? space.form.across() : space.form.acrossWithGradient();
    return PointFields.mapped(map, space.sampled.jets(coefficients), space.points);
  }

  /** The coefficients of the transverse unknown alone, or of the axial one. */
  private Matrix part(boolean isAxial, Matrix coefficients) {
    int split = space.form.isVector() ? space.galerkin.beforeLast() : coefficients.rows();
    int[] rows =
        (isAxial ? IntStream.range(split, coefficients.rows()) : IntStream.range(0, split))
            .toArray();
    Matrix part = new Matrix(coefficients.rows(), coefficients.columns());
    Matrices.addRows(part, rows, 1, Matrices.rows(coefficients, rows));
    return part;
  }

  /** The real parts of all columns, and then the imaginary parts. */
  private static Matrix realParts(Matrix a) {
    Matrix parts = new Matrix(a.rows(), 2 * a.columns());
    for (int j = 0; j < a.columns(); j++) {
      parts.setColumn(j, a.re(j), new double[0]);
      parts.setColumn(a.columns() + j, a.im(j), new double[0]);
    }
    return parts;
  }
}
