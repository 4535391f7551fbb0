package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.galerkin.SparseMatrix;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;

/**
 * The eigenvectors of a equations on one mesh, by falling Re k², not yet oriented or scaled.
 *
 * @param shift σ², a point just above the spectrum
 * @param mirrored whether each vector also gives a mode of wavenumber −k; otherwise the list holds
 *     the modes of both directions
 */
record Eigenmodes(
    ModeEquations equations,
    Galerkin galerkin,
    double shift,
    boolean mirrored,
    List<Complex> wavenumbers,
    Matrix vectors) {
  /** An n_eff² no further than this above the cladding's is at cut-off. */
  private static final double CUT_OFF = 1e-9;

  /** At cut-off k is kept this far from 0, relative to ω, since a profile may hold 1/k. */
  private static final double LEAST_INDEX = 1e-7;

  /** Nearer to cut-off than this n_eff, a tolerance holds for n_eff² / (2 · this). */
  static final double NEAR_CUT_OFF = 1e-2;

  private static final double ROUNDING = 1e-9;
  private static final double DEGENERATE = 1e-4;

  /** Finds the propagating modes and {@code search.more()} others. */
  static Eigenmodes of(ModeEquations equations, Mesh mesh, WeylEstimate survey, ModeSearch search) {
    Algebra algebra = search.algebra();
    Galerkin galerkin = new Galerkin(mesh, equations.unknowns(), List.of(), algebra);
    int terms = equations.at(mesh.centre(mesh.elements().get(0))).pencil().size();
    List<SparseMatrix> pencil =
        new ArrayList<>(galerkin.matrices(terms, point -> equations.at(point).pencil()));
    equations
        .walls()
        .forEach((name, weight) ->
            pencil.set(
                0, pencil.getFirst().plus(Complex.ONE, galerkin.boundaryMatrix(name, weight))));
    double omega = equations.omega();
    double shift = survey.shift();
    int copies = terms - 1;
    boolean targeted = search.target() > 0;
    Complex centre = survey.centre();
    double floor = targeted ? Double.POSITIVE_INFINITY : floor(omega, search);
    ShiftInvert inverse = new ShiftInvert(pencil, galerkin.size(), centre, algebra);
    ToIntFunction<List<Complex>> wanted =
        thetas -> {
          List<Complex> squares = thetas.stream().map(t -> t.reciprocal().add(centre)).toList();
          return targeted
              ? copies * search.more() + copies - 1
              : needed(squares, survey, floor, copies * search.more());
        };
    Eigensystem found =
        new Arnoldi(copies * galerkin.size(), inverse::apply, algebra)
            .leading(
                copies * ((targeted ? 0 : survey.propagating()) + search.more() + 1),
                wanted,
                !targeted);
    Eigensystem roots = inverse.roots(found);
    List<Complex> all =
        roots.values().stream().map(k -> cleaned(k, shift, omega, terms == 2)).toList();
    int[] order =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -square(all.get(j)).getReal()))
            .mapToInt(j -> j)
            .toArray();
    List<Complex> squares = Arrays.stream(order).mapToObj(j -> square(all.get(j))).toList();
    int count = kept(squares, shift, floor, copies * search.more());
    int[] kept = Arrays.copyOf(order, Math.min(count, order.length));
    return new Eigenmodes(equations, galerkin, shift, terms == 2, all, roots.vectors())
        .select(kept);
  }

  /** The Re k² above which a mode propagates. */
  static double floor(double omega, ModeSearch search) {
    return omega * omega * (search.cladding() * search.cladding() + CUT_OFF);
  }

  static Complex square(Complex k) {
    return k.multiply(k);
  }

  /** |σ² − k²|: about the square of a mode's transverse wavenumber. */
  double transverseSquared(int mode) {
    return square(wavenumbers.get(mode)).subtract(shift).abs();
  }

  /** |n_eff|. */
  double index(int mode) {
    return wavenumbers.get(mode).abs() / equations.omega();
  }

  /** What an error of n_eff is relative to: 1, except in a mode that decays quickly. */
  double errorScale(int mode) {
    return square(wavenumbers.get(mode)).getReal() < 0 ? Math.max(1, index(mode)) : 1;
  }

  Eigenmodes select(int... modes) {
    return with(
        Arrays.stream(modes).mapToObj(wavenumbers::get).toList(), Matrices.columns(vectors, modes));
  }

  Eigenmodes with(List<Complex> others, Matrix theirVectors) {
    return new Eigenmodes(equations, galerkin, shift, mirrored, others, theirVectors);
  }

  ModeProfiles profiles() {
    return new ModeProfiles(equations, galerkin.functions(vectors), wavenumbers);
  }

  /** How many of the k², by falling real part, are wanted; more than there are if too few. */
  private static int kept(List<Complex> squares, double shift, double floor, int more) {
    int count = (int) squares.stream().filter(s -> s.getReal() > floor).count() + more;
    while (count > 0
        && count < squares.size()
        && squares.get(count - 1).getReal() - squares.get(count).getReal()
            < DEGENERATE * squares.get(count).subtract(shift).abs()) {
      count++;
    }
    return count;
  }

  /**
   * How many of the k², by rising distance from the shift, are needed to be sure of those wanted:
   * all within the disc that holds their real parts at the greatest loss, and one beyond it.
   */
  private static int needed(List<Complex> nearest, WeylEstimate survey, double floor, int more) {
    double shift = survey.shift();
    int count = kept(nearest, shift, floor, more);
    if (count >= nearest.size()) {
      return count + 1;
    }
    List<Complex> wanted = nearest.subList(0, count);
    double least = wanted.stream().mapToDouble(Complex::getReal).reduce(floor, Math::min);
    double loss =
        wanted.stream()
            .mapToDouble(s -> Math.abs(s.getImaginary()))
            .reduce(survey.loss(), Math::max);
    double radius = Math.hypot(shift - least, loss);
    long within = nearest.stream().filter(s -> s.subtract(shift).abs() <= radius).count();
    return (int) Math.max(count, within) + 1;
  }

  /** Rids k of the imaginary part that rounding gives k². A free sign makes it go towards +z. */
  private static Complex cleaned(Complex k, double shift, double omega, boolean signIsFree) {
    Complex square = square(k);
    double noise = (signIsFree ? 0.1 : 1) * ROUNDING * square.subtract(shift).abs();
    if (Math.abs(square.getImaginary()) < noise) {
      square = new Complex(square.getReal());
    }
    Complex root =
        square.getReal() > 0 ? square.sqrt() : square.negate().sqrt().multiply(Complex.I.negate());
    if (root.abs() < LEAST_INDEX * omega) {
      root = new Complex(0, -LEAST_INDEX * omega);
    }
    double side = root.conjugate().multiply(k).getReal();
    side = Math.abs(side) > 1e-3 * root.abs() * k.abs() ? side : k.getReal();
    return signIsFree || side >= 0 ? root : root.negate();
  }
}
