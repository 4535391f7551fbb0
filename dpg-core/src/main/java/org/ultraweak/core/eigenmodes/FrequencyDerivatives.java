package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;

/**
 * The derivatives of a mode's wavenumber by ω, from central differences. All three frequencies
 * share one mesh, so its error is smooth in ω and does not grow in the differences.
 *
 * @param first dk/dω
 * @param second d²k/dω²
 */
public record FrequencyDerivatives(Complex first, Complex second) {
  /** The relative step. The second difference magnifies the rounding of k by 4/STEP². */
  private static final double STEP = 5e-4;

  /** A step so short that no mode passes another, which shows where they go. */
  private static final double PROBE = 1e-7;

  /** The overlap of a mode's vectors at two frequencies that leaves no doubt. */
  private static final double SURE = 0.95;

  /** The least such overlap. Twins may have turned by 45°. */
  private static final double SAME_MODE = 0.6;

  /**
   * The derivatives of some modes; empty for one that is lost among others within the step.
   *
   * @param centre an n_eff to which these modes are nearer than all others
   * @param indices about their n_eff
   */
  public static List<Optional<FrequencyDerivatives>> of(
      DoubleFunction<ModeEquations> equations,
      double omega,
      Mesh mesh,
      Complex centre,
      List<Complex> indices) {
    ModeSearch search = ModeSearch.standard().near(centre.getReal(), indices.size());
    ModeEquations own = equations.apply(omega);
    WeylEstimate survey = WeylEstimate.of(own, mesh, search.withCladding(centre.getReal()));
    Eigenmodes here = Eigenmodes.of(own, mesh, survey.around(centre.multiply(omega)), search);
    int[] numbers = nearest(here, indices.stream().map(n -> n.multiply(omega)).toList());
    double step = STEP * omega;
    List<List<Optional<Complex>>> sides = new ArrayList<>();
    for (double other : new double[] {omega - step, omega + step}) {
      ModeEquations theirs = equations.apply(other);
      Eigenmodes there = Eigenmodes.of(theirs, mesh, survey.around(centre.multiply(other)), search);
      List<Optional<Complex>> found = followed(here, numbers, there, SURE);
      if (found.stream().anyMatch(Optional::isEmpty)) {
        // Dispersion has moved the modes by more than their spacing, so the shift must follow.
        double probe = omega * (1 + PROBE);
        Eigenmodes next =
            Eigenmodes.of(
                equations.apply(probe), mesh, survey.around(centre.multiply(probe)), search);
        Complex drift = meanIndex(next).subtract(meanIndex(here)).divide(probe - omega);
        Complex moved = centre.add(drift.multiply(other - omega)).multiply(other);
        ModeSearch wider = search.near(centre.getReal(), indices.size() + 2);
        there = Eigenmodes.of(theirs, mesh, survey.around(moved), wider);
        found = followed(here, numbers, there, SAME_MODE);
      }
      sides.add(found);
    }
    return IntStream.range(0, numbers.length)
        .mapToObj(j ->
            sides
                .get(0)
                .get(j)
                .flatMap(below ->
                    sides
                        .get(1)
                        .get(j)
                        .map(above -> of(below, here.wavenumbers().get(numbers[j]), above, step))))
        .toList();
  }

  private static FrequencyDerivatives of(Complex below, Complex at, Complex above, double step) {
    return new FrequencyDerivatives(
        above.subtract(below).divide(2 * step),
        above.add(below).subtract(at.multiply(2)).divide(step * step));
  }

  private static Complex meanIndex(Eigenmodes modes) {
    return modes.wavenumbers().stream()
        .reduce(Complex.ZERO, Complex::add)
        .divide(modes.wavenumbers().size() * modes.equations().omega());
  }

  /** The number of the mode nearest to each wavenumber, each taken once; −1 if none is left. */
  private static int[] nearest(Eigenmodes modes, List<Complex> wavenumbers) {
    BitSet taken = new BitSet();
    int[] numbers = new int[wavenumbers.size()];
    for (int j = 0; j < numbers.length; j++) {
      Complex k = wavenumbers.get(j);
      numbers[j] = best(modes, taken, m -> -modes.wavenumbers().get(m).subtract(k).abs());
    }
    return numbers;
  }

  /** The wavenumbers that some modes have at another frequency. */
  private static List<Optional<Complex>> followed(
      Eigenmodes from, int[] numbers, Eigenmodes to, double least) {
    BitSet taken = new BitSet();
    List<Optional<Complex>> found = new ArrayList<>();
    for (int number : numbers) {
      if (number < 0) {
        found.add(Optional.empty());
        continue;
      }
      Vector own = from.vectors().column(number);
      int m = best(to, taken, j -> overlap(own, to.vectors().column(j)));
      boolean same = m >= 0 && overlap(own, to.vectors().column(m)) > least;
      found.add(same ? Optional.of(to.wavenumbers().get(m)) : Optional.empty());
    }
    return found;
  }

  private static int best(Eigenmodes modes, BitSet taken, IntToDoubleFunction merit) {
    Optional<Integer> best =
        IntStream.range(0, modes.wavenumbers().size())
            .filter(m -> !taken.get(m))
            .boxed()
            .max(Comparator.comparingDouble(merit::applyAsDouble));
    best.ifPresent(taken::set);
    return best.orElse(-1);
  }

  private static double overlap(Vector a, Vector b) {
    return a.dot(b).abs() / Math.sqrt(a.normSquared() * b.normSquared());
  }
}
