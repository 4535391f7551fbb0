package org.ultraweak.core.ports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Eigensystem;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.Arnoldi;
import org.ultraweak.core.galerkin.SparseLu;

/**
 * The modes of an {@link UpwindPencil}, sorted by their direction. Each list has the propagating
 * ones first, by falling k in their own direction, and then the others by rising decay.
 *
 * @param scale the wavenumber that errors are relative to
 */
record SectionWaves(
    UpwindPencil pencil, double scale, List<Eigenpair> forward, List<Eigenpair> backward) {
  /**
   * The search reaches this many times as far as the plane waves, for the sake of surface waves.
   */
  static final double REACH = 1.5;

  /** An eigenvector that is damped more than this is an artefact, or is not resolved. */
  private static final double DAMPED = 1e-3;

  /** A mode whose energy travels at less than this share of the greatest speed is at cut-off. */
  private static final double CUT_OFF = 3e-5;

  /** Decay rates that agree to this share belong to one set, which is not cut. */
  private static final double EQUAL_DECAY = 1e-3;

  /** In a larger problem, the search stops short of the many eigenvalues of convected waves. */
  private static final int SMALL = 700;

  private static final int MOST_SEARCHES = 4;

  /**
   * An eigenpair.
   *
   * @param wavenumber the k of e^{−ikz}, whichever way the mode goes
   * @param vector of length 1 in L²
   * @param flux ∫ φᴴD_z φ
   */
  record Eigenpair(Complex wavenumber, Vector vector, double flux, boolean propagating) {
    double decay() {
      return Math.abs(wavenumber.getImaginary());
    }
  }

  /** Finds the propagating modes and, if the mesh resolves them, so many more in each direction. */
  static SectionWaves of(
      UpwindPencil pencil, BulkWaves bulk, double scale, int more, Algebra algebra) {
    // Off both axes and off the centre, where the modes of a symmetric guide lie.
    Complex shift = new Complex(0.037, 0.029).multiply(scale).add(bulk.centre());
    SparseLu factors = pencil.at(shift).factor(algebra);
    // A(σ) φ = i (k − σ) D_z φ, so this operator has the eigenvalues 1/(k − σ).
    Arnoldi arnoldi =
        new Arnoldi(
            pencil.size,
            x -> Matrices.scaled(Complex.I, factors.solve(pencil.flux.times(x))),
            algebra);
    double least = REACH * bulk.radius();
    double most =
        pencil.size <= SMALL
            ? Double.POSITIVE_INFINITY
            : Math.max(1.1 * bulk.radius(), 0.9 * bulk.clearance(shift));
    int extra = 2 * more + 4;
    for (int searches = 1; ; searches++) {
      int beyond = extra;
      Eigensystem found =
          arnoldi.leading(
              extra,
              values -> Math.min(within(values, least) + beyond, within(values, most)),
              false);
      List<Complex> wavenumbers =
          found.values().stream().map(value -> value.reciprocal().add(shift)).toList();
      boolean all = wavenumbers.size() < within(found.values(), least) + extra;
      // The furthest modes may lack the partners that go the other way.
      double reach = all ? most : found.values().get(wavenumbers.size() - 1).reciprocal().abs();
      double[] damping = pencil.damping(found.vectors());
      int[] modes =
          IntStream.range(0, wavenumbers.size())
              .filter(j ->
                  wavenumbers.get(j).subtract(bulk.centre()).abs()
                      < reach - shift.subtract(bulk.centre()).abs())
              .filter(j -> damping[j] < DAMPED && !bulk.isConvected(wavenumbers.get(j)))
              .toArray();
      SectionWaves waves =
          sorted(
              pencil,
              bulk,
              scale,
              IntStream.of(modes).mapToObj(wavenumbers::get).toList(),
              Matrices.columns(found.vectors(), modes));
      if (all
          || searches == MOST_SEARCHES
          || Math.min(decaying(waves.forward).size(), decaying(waves.backward).size()) >= more) {
        return waves.cut(more);
      }
      extra *= 2;
    }
  }

  static List<Eigenpair> propagating(List<Eigenpair> modes) {
    return modes.stream().filter(Eigenpair::propagating).toList();
  }

  /**
   * The furthest that a k lies from all those of an earlier mesh, among the propagating modes and
   * so many more. Near a cut-off two k meet and are ill conditioned, so there their product counts.
   */
  double distance(SectionWaves earlier, int more) {
    List<Complex> all = wavenumbers();
    double largest =
        all.isEmpty() || propagating(forward).size() < propagating(earlier.forward).size() ? 1 : 0;
    for (List<Eigenpair> modes : List.of(forward, backward)) {
      List<Eigenpair> opposite = modes.equals(forward) ? backward : forward;
      for (Eigenpair mode :
          modes.subList(0, Math.min(modes.size(), propagating(modes).size() + more))) {
        Complex k = mode.wavenumber;
        double gap = nearest(k, opposite.stream().map(Eigenpair::wavenumber).toList());
        double change = nearest(k, earlier.wavenumbers()) / Math.max(scale, k.abs());
        largest = Math.max(largest, Math.min(1, change) * Math.min(1, 100 * gap / scale + change));
      }
    }
    return largest;
  }

  private List<Complex> wavenumbers() {
    return Stream.concat(forward.stream(), backward.stream()).map(Eigenpair::wavenumber).toList();
  }

  private static double nearest(Complex k, List<Complex> others) {
    return others.stream()
        .mapToDouble(other -> other.subtract(k).abs())
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private static int within(List<Complex> values, double radius) {
    return (int)
        values.stream()
            .filter(value -> value.abs() * radius > 1 || radius == Double.POSITIVE_INFINITY)
            .count();
  }

  private static List<Eigenpair> decaying(List<Eigenpair> modes) {
    return modes.stream().filter(mode -> !mode.propagating).toList();
  }

  private static SectionWaves sorted(
      UpwindPencil pencil,
      BulkWaves bulk,
      double scale,
      List<Complex> wavenumbers,
      Matrix vectors) {
    List<Eigenpair> forward = new ArrayList<>();
    List<Eigenpair> backward = new ArrayList<>();
    for (int[] set : EqualModes.sets(wavenumbers, scale)) {
      Matrix own = EqualModes.apartInFlux(pencil, Matrices.columns(vectors, set));
      Matrix fluxes = pencil.flux.times(own);
      for (int j = 0; j < set.length; j++) {
        Complex k = wavenumbers.get(set[j]);
        double flux = own.column(j).dot(fluxes.column(j)).getReal();
        // For a mode of an empty acoustic duct this is Re k.
        double travel = flux * bulk.fastest() * bulk.fastest();
        boolean propagating =
            Math.abs(travel) > Math.max(Math.abs(k.getImaginary()), CUT_OFF * bulk.fastest());
        // In a passive guide the flux and the decay have one sign, and without loss one is zero.
        (travel - k.getImaginary() > 0 ? forward : backward)
            .add(new Eigenpair(k, own.column(j), flux, propagating));
      }
    }
    return new SectionWaves(pencil, scale, ordered(forward, 1), ordered(backward, -1));
  }

  private static List<Eigenpair> ordered(List<Eigenpair> modes, int direction) {
    Comparator<Eigenpair> byPhase =
        Comparator.comparingDouble(mode -> -direction * mode.wavenumber.getReal());
    List<Eigenpair> ordered = new ArrayList<>(propagating(modes).stream().sorted(byPhase).toList());
    List<Eigenpair> rest =
        decaying(modes).stream().sorted(Comparator.comparingDouble(Eigenpair::decay)).toList();
    for (int first = 0, next = 1; first < rest.size(); next++) {
      if (!splitsSet(rest, next)) {
        ordered.addAll(rest.subList(first, next).stream().sorted(byPhase).toList());
        first = next;
      }
    }
    return ordered;
  }

  private static boolean splitsSet(List<Eigenpair> decaying, int count) {
    return count > 0
        && count < decaying.size()
        && decaying.get(count).decay() - decaying.get(count - 1).decay()
            < EQUAL_DECAY * decaying.get(count).decay();
  }

  /** With equally many modes that decay in each direction. */
  private SectionWaves cut(int more) {
    int count = more;
    while (splitsSet(decaying(forward), count) || splitsSet(decaying(backward), count)) {
      count++;
    }
    count = Math.min(count, Math.min(decaying(forward).size(), decaying(backward).size()));
    return new SectionWaves(
        pencil,
        scale,
        forward.subList(0, propagating(forward).size() + count),
        backward.subList(0, propagating(backward).size() + count));
  }
}
