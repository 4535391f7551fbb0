package org.ultraweak.core.ports;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.eigenmodes.GramSchmidt;
import org.ultraweak.core.eigenmodes.HermitianSpectrum;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.ports.SectionWaves.Eigenpair;

/**
 * Chooses a basis in each set of modes of equal k, so that it does not depend on the mesh. For a
 * set of one that is a choice of its phase.
 */
final class EqualModes {
  /** Wavenumbers are equal if they agree to this share of the scale. */
  private static final double EQUAL = 1e-7;

  /** A value is large if it has this share of the largest. */
  private static final double LARGE = 0.3;

  /** The points along each axis at which modes are compared. */
  private static final int POINTS = 23;

  /** Their place within a step, which keeps them off the lines of symmetry and of the mesh. */
  private static final double OFFSET = 0.382;

  private EqualModes() {}

  /** The numbers of the members of each set. */
  static List<int[]> sets(List<Complex> wavenumbers, double scale) {
    List<int[]> sets = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int j = 0; j < wavenumbers.size(); j = taken.nextClearBit(j)) {
      Complex k = wavenumbers.get(j);
      int[] set =
          IntStream.range(j, wavenumbers.size())
              .filter(i -> !taken.get(i) && wavenumbers.get(i).subtract(k).abs() <= EQUAL * scale)
              .toArray();
      IntStream.of(set).forEach(taken::set);
      sets.add(set);
    }
    return sets;
  }

  /**
   * A basis of a set that is orthonormal in L² and orthogonal in flux, which parts the two
   * directions. Where two modes meet at a cut-off there is only one profile, and it is kept twice.
   */
  static Matrix apartInFlux(UpwindPencil pencil, Matrix set) {
    Matrix gram = Matrices.product(set.adjoint(), pencil.mass.times(set));
    Matrix unit =
        SmallMatrices.diagonal(
            IntStream.range(0, set.columns())
                .mapToDouble(j -> 1 / Math.sqrt(gram.real(j, j)))
                .toArray());
    HermitianSpectrum overlaps = HermitianSpectrum.of(SmallMatrices.product(unit, gram, unit));
    if (overlaps.withSign(1).columns() < set.columns()) {
      return Matrices.product(set, unit);
    }
    Matrix basis = SmallMatrices.product(set, unit, overlaps.map(value -> 1 / Math.sqrt(value)));
    return Matrices.product(
        basis,
        HermitianSpectrum.of(Matrices.product(basis.adjoint(), pencil.flux.times(basis)))
            .vectors());
  }

  /**
   * The modes of one direction. One that propagates has the flux ¼ ∫ φᴴD_z φ = ±1, and any other ¼
   * ∫ |φ|² = 1 over the scale. The first large value of a mode is positive, taking the components
   * in turn and each from the left. In a set, the later members vanish there.
   */
  static Matrix normalised(
      SectionWaves waves, List<Eigenpair> modes, Matrix perUnit, Outline outline) {
    Matrix scaled =
        Matrices.of(
            waves.pencil().size,
            modes.stream()
                .map(mode ->
                    mode.vector()
                        .times(
                            new Complex(
                                2
                                    / Math.sqrt(
                                        mode.propagating()
                                            ? Math.abs(mode.flux())
                                            : 1 / waves.scale()))))
                .toList());
    Matrix samples = samples(waves.pencil().waves(scaled), perUnit, outline);
    Matrix mix = new Matrix(modes.size(), modes.size());
    for (int[] set : sets(modes.stream().map(Eigenpair::wavenumber).toList(), waves.scale())) {
      Matrix values = Matrices.columns(samples, set).adjoint();
      double largest =
          IntStream.range(0, values.columns()).mapToDouble(values::columnNorm).max().orElseThrow();
      Matrix basis = GramSchmidt.of(values, j -> LARGE * largest).basis();
      // Members that are small at every point complete the basis.
      basis =
          GramSchmidt.of(
                  Matrices.sideBySide(List.of(basis, Matrix.identity(set.length))), j -> 1e-3)
              .basis();
      for (int k = 0; k < set.length * set.length; k++) {
        mix.add(
            set[k / set.length], set[k % set.length], basis.get(k / set.length, k % set.length));
      }
    }
    return Matrices.product(scaled, mix);
  }

  /** A row for each component at each point of a grid, and a column for each mode. */
  private static Matrix samples(Waves waves, Matrix perUnit, Outline outline) {
    int rows = outline.extent(1) > 0 ? POINTS : 1;
    int count = POINTS * rows;
    Matrix samples = new Matrix(count * perUnit.rows(), waves.count());
    for (int q = 0; q < count; q++) {
      int first = q;
      int column = q / rows;
      Point point =
          new Point(
              outline.start(0) + outline.extent(0) * (column + OFFSET) / POINTS,
              outline.start(1) + outline.extent(1) * (q % rows + OFFSET) / POINTS,
              0);
      Matrices.addRows(
          samples,
          IntStream.range(0, perUnit.rows()).map(c -> c * count + first).toArray(),
          1,
          Matrices.product(perUnit, waves.at(point)));
    }
    return samples;
  }
}
