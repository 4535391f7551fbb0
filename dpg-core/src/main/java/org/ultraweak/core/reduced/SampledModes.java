package org.ultraweak.core.reduced;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;

/**
 * Given waves at the quadrature points of a {@link SectionSpace}, such as a port's modes.
 *
 * @param fields their columns (v, Bv)
 */
public record SampledModes(SectionSpace space, Station station, Matrix fields) {
  /** What is left of a mode that the basis does not take, relative to the mode. */
  private static final double LEFT = 1e-3;

  /** The share of the distance between modes within which a wave counts as a given mode. */
  private static final double NEAR = 0.02;

  /** Samples waves that are given by their physical components. */
  public static SampledModes of(SectionSpace space, Station station, Waves waves) {
    return new SampledModes(space, station, space.sample(waves, station));
  }

  /** A basis that holds these forward waves as well. */
  public SectionBasis addedTo(SectionBasis basis, List<Complex> wavenumbers) {
    if (wavenumbers.isEmpty()) {
      return basis;
    }
    Matrix projected = space.projected(fields, wavenumbers);
    SectionBasis before;
    SectionBasis after = basis;
    do {
      before = after;
      after =
          before.extended(projected, (j, share) -> share * share, LEFT * LEFT, Integer.MAX_VALUE);
    } while (after.size() > before.size());
    return after;
  }

  /**
   * The first of these forward waves whose wavenumber no wave of some equations comes near, as when
   * they are the modes of another guide.
   */
  public OptionalInt stranger(AxialEquations equations, List<Complex> wavenumbers) {
    List<Complex> exponents =
        space.algebra.eigensystem(equations.at(station, space.algebra)).values();
    return IntStream.range(0, wavenumbers.size())
        .filter(j ->
            exponents.stream()
                .noneMatch(e -> space.distance(wavenumbers.get(j), e.multiply(Complex.I)) < NEAR))
        .findFirst();
  }

  /** Their states u = (e, f) on a basis. */
  public Matrix states(SectionBasis basis) {
    Matrix sampled = basis.sampled();
    Matrix slopes =
        Matrices.columns(
            sampled,
            IntStream.range(sampled.columns() - basis.size(), sampled.columns()).toArray());
    return Matrices.stacked(
        List.of(
            basis.shares(fields),
            space.algebra.multiplyAdjoint(
                slopes, PointFields.weighted(space.weight(station), fields))));
  }
}
