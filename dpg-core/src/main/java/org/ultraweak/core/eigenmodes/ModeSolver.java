package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;

/** Computes the modes of a cross-section for any physics, by the Galerkin method. */
public final class ModeSolver {
  private static final int STEPS = 16;

  private ModeSolver() {}

  /**
   * About how many modes propagate, by Weyl's law. Refuses what {@link #solve} would refuse for
   * that number.
   */
  public static int expectedCount(ModeEquations equations, Mesh section, ModeSearch search) {
    return WeylEstimate.of(equations, section, search).propagating();
  }

  /** The modes that the search asks for; fewer if a mesh that is taken as it is has no more. */
  public static Spectrum solve(
      ModeEquations equations, Mesh given, ModeSearch search, Pattern.Finder finder) {
    WeylEstimate survey = WeylEstimate.of(equations, given, search);
    if (search.tolerance() == 0) {
      return spectrum(Eigenmodes.of(equations, given, survey, search), search, finder, Double.NaN);
    }
    ModeSearch watched =
        search.more() <= search.accurate() + 4 ? search : search.withMore(search.accurate());
    GradedMeshes grading = new GradedMeshes(equations, given, search);
    Mesh mesh = grading.first(given, survey);
    List<Complex> before = List.of();
    double lastChange = Double.POSITIVE_INFINITY;
    double lastLeft = 0;
    for (int step = 0; ; step++) {
      Eigenmodes modes = Eigenmodes.of(equations, mesh, survey, watched);
      Eigenmodes accurate = accurate(modes, search);
      ErrorIndicators indicators = ErrorIndicators.of(accurate, search.algebra());
      double change = step == 0 ? lastChange : change(before, accurate);
      // What remains of a geometric series, with a margin where it falls quickly.
      double rate =
          step < 2 ? 0.5 : Math.max(0.25, Math.min(0.8, change / (lastChange + Double.MIN_NORMAL)));
      // A symmetric mode may gain nothing from one more order, which only its indicators show.
      double left = Arrays.stream(indicators.error()).sum() + grading.cornerError(mesh, indicators);
      // Once the indicators have foretold a change, they are trusted in the same proportion.
      double foretold = step == 0 ? change : 2 * left * change / (lastLeft + Double.MIN_NORMAL);
      double error = Math.max(left, Math.min(foretold, change * rate / (1 - rate)));
      Mesh next = error <= search.tolerance() ? mesh : grading.next(mesh, indicators, step);
      double growth = weight(next) / weight(mesh);
      if (growth == 1 || step == STEPS || growth * modes.galerkin().size() > search.budget()) {
        Eigenmodes all =
            watched.equals(search) ? modes : Eigenmodes.of(equations, mesh, survey, search);
        double measured = step == 0 ? left : error;
        return spectrum(
            all, search, finder, accurate.wavenumbers().isEmpty() ? Double.NaN : measured);
      }
      mesh = next;
      before = modes.wavenumbers();
      lastChange = change;
      lastLeft = left;
    }
  }

  /** The modes that the tolerance holds for. */
  private static Eigenmodes accurate(Eigenmodes modes, ModeSearch search) {
    double floor = Eigenmodes.floor(modes.equations().omega(), search);
    long count =
        modes.wavenumbers().stream().filter(k -> Eigenmodes.square(k).getReal() > floor).count()
            + (modes.mirrored() ? 1L : 2L) * Math.min(search.more(), search.accurate());
    return modes.select(
        IntStream.range(0, (int) Math.min(count, modes.wavenumbers().size())).toArray());
  }

  /** The furthest that an n_eff lies from all earlier ones. */
  private static double change(List<Complex> before, Eigenmodes modes) {
    double omega = modes.equations().omega();
    double largest = 0;
    for (int j = 0; j < modes.wavenumbers().size(); j++) {
      Complex k = modes.wavenumbers().get(j);
      double n = Math.max(Eigenmodes.NEAR_CUT_OFF, modes.index(j));
      double nearest =
          before.stream()
              .mapToDouble(old -> Eigenmodes.square(k).subtract(Eigenmodes.square(old)).abs())
              .reduce(Double.POSITIVE_INFINITY, Math::min);

      largest = Math.max(largest, nearest / (2 * omega * omega * n * modes.errorScale(j)));
    }
    return largest;
  }

  /** In proportion to the number of unknowns. */
  private static double weight(Mesh mesh) {
    return mesh.elements().stream()
        .mapToDouble(e -> Math.pow(e.order().u() * e.order().v(), mesh.dimension() / 2.0))
        .sum();
  }

  private static Spectrum spectrum(
      Eigenmodes found, ModeSearch search, Pattern.Finder finder, double error) {
    Set<String> regions = found.galerkin().mesh().regions();
    List<Warning> warnings =
        new ArrayList<>(InputChecks.regions(found.equations().coefficients(), regions));
    int unknowns = found.galerkin().size();
    if (error > search.tolerance()) {
      warnings.add(
          Warning.of(
              "mode-tolerance",
              "the modes' n_eff are right to about %.1e, not to the tolerance %.1e: refinement"
                  + " stopped at %d unknowns; ask for less, or let the mesh follow every edge of"
                  + " the materials and use curved cells for curved walls",
              "",
              error,
              search.tolerance(),
              unknowns));
    }
    Modes modes = new Normalisation(found, search, finder).modes();
    return new Spectrum(modes, found.galerkin().mesh(), unknowns, error, Warning.texts(warnings));
  }
}
