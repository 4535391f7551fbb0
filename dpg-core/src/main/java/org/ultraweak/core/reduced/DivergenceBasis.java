package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.SampledSpace;
import org.ultraweak.core.galerkin.Unknown;
import org.ultraweak.core.mesh.Mesh;

/**
 * A small {@link SectionBasis} for a vector field, whose axial fields are the weak divergences of
 * its transverse ones: ∫ ε ψ χ = ∫ ε φ·∇χ for all χ. That is the z component of each mode exactly.
 * It needs no gradients among the transverse fields, and so has about half as many. No wave can
 * then lack the z component that it needs, which would put its wavenumber among the guided ones.
 */
final class DivergenceBasis {
  /** What is left out of the modes of an end, and of a divergence beside the largest. */
  private static final double LEFT = 2e-4;

  private DivergenceBasis() {}

  /**
   * Draws it from a larger basis.
   *
   * @param station gives ε
   * @param modes states on the larger basis, all of which the new one holds
   * @param others states that it holds but for a share {@code least} of the longest
   */
  static SectionBasis of(
      SectionBasis larger, Station station, Matrix modes, Matrix others, double least) {
    SectionSpace space = larger.space();
    Algebra algebra = space.algebra;
    int n = larger.size();
    Matrix given = SectionBasis.realParts(modes.block(0, n, 0, modes.columns()));
    Matrix first =
        Matrices.product(
            given, orthonormalising(given, LEFT * given.columnNorm(longest(given, n))));
    double cut = least * others.block(0, n, 0, others.columns()).columnNorm(longest(others, n));
    Matrix rest = SectionBasis.realParts(others.block(0, n, 0, others.columns()));
    for (int pass = 0; pass < 2; pass++) {
      rest =
          Matrices.sum(
              rest, new Complex(-1), algebra.multiply(first, algebra.multiplyAdjoint(first, rest)));
    }
    Matrix mix =
        Matrices.sideBySide(List.of(first, Matrices.product(rest, orthonormalising(rest, cut))));
    Matrix fields =
        algebra.multiply(Matrices.columns(larger.sampled(), IntStream.range(0, n).toArray()), mix);
    return new SectionBasis(
        space,
        larger.transverse().times(mix, algebra),
        space.axial(divergences(space, station, fields)));
  }

  /** The coefficients of orthonormal axial fields that span the divergences of sampled fields. */
  private static Matrix divergences(SectionSpace space, Station station, Matrix fields) {
    Mesh mesh = space.galerkin.mesh();
    Galerkin scalar =
        new Galerkin(mesh, List.of(Unknown.scalar(mesh.boundaries())), List.of(), space.algebra);
    SampledSpace sampled = scalar.sampled();
    // The first entry of the weight is −ωε.
    Matrix flux = new Matrix(Unknown.JET * space.points, fields.columns());
    flux.add(
        space.points,
        0,
        Complex.ONE,
        PointFields.leading(2, space.weight(station).column(0).re(), fields));
    Matrix solved =
        scalar
            .matrix(point -> {
              Matrix weight = new Matrix(Unknown.JET, Unknown.JET);
              weight.add(0, 0, station.at(point)[0], 0);
              return weight;
            })
            .factor(space.algebra)
            .solve(sampled.loads(flux));
    Matrix values = PointFields.leading(1, space.roots, sampled.jets(solved));
    Matrix own = Matrices.product(solved, orthonormalising(values, LEFT * space.transverse));
    Matrix axial = new Matrix(space.galerkin.size(), own.columns());
    axial.add(space.galerkin.beforeLast(), 0, Complex.ONE, own);
    return axial;
  }

  /**
   * The Q for which AQ is orthonormal, by Gram–Schmidt on the longest column that is left, for as
   * long as that exceeds a length. An identity below A records the combinations.
   */
  private static Matrix orthonormalising(Matrix a, double least) {
    int rows = a.rows();
    Matrix left = Matrices.stacked(List.of(a, Matrix.identity(a.columns())));
    List<Vector> mixes = new ArrayList<>();
    while (mixes.size() < Math.min(rows, a.columns())) {
      Vector pivot = left.column(longest(left, rows));
      double length = Math.sqrt(pivot.slice(0, rows).normSquared());
      if (!(length > least)) {
        break;
      }
      Matrix unit = Matrices.of(left.rows(), List.of(pivot.times(new Complex(1 / length))));
      Matrix shares =
          Matrices.product(
              unit.block(0, rows, 0, 1).adjoint(), left.block(0, rows, 0, a.columns()));
      left = Matrices.sum(left, new Complex(-1), Matrices.product(unit, shares));
      mixes.add(unit.column(0).slice(rows, left.rows()));
    }
    return Matrices.of(a.columns(), mixes);
  }

  /** The column whose first so many rows are longest. */
  private static int longest(Matrix a, int rows) {
    Matrix top = a.block(0, rows, 0, a.columns());
    return IntStream.range(0, a.columns())
        .boxed()
        .max(Comparator.comparingDouble(top::columnNorm))
        .orElseThrow();
  }
}
