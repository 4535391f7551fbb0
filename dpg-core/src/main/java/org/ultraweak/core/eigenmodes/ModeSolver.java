package org.ultraweak.core.eigenmodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.core.assembly.InputChecks;
import org.ultraweak.core.galerkin.Galerkin;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;

/** Computes the modes of a cross-section for any physics, by the Galerkin method. */
public final class ModeSolver {
  private static final int STEPS = 17;

  /**
   * The modes on one mesh of a refinement.
   *
   * @param change of their n_eff from the mesh before
   * @param left the error that the indicators show
   * @param error the estimate from both; infinite on the first mesh
   */
  private record Level(
      int number,
      Eigenmodes modes,
      ErrorIndicators indicators,
      double change,
      double left,
      double error) {}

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
    return solve(equations, given, search, WeylEstimate.of(equations, given, search), finder);
  }

  /** The same for a search with a target, which is replaced by a complex n_eff. */
  public static Spectrum near(
      ModeEquations equations,
      Mesh given,
      ModeSearch search,
      Complex index,
      Pattern.Finder finder) {
    WeylEstimate survey = WeylEstimate.of(equations, given, search);
    return solve(
        equations, given, search, survey.around(index.multiply(equations.omega())), finder);
  }

  /** The wavenumbers of so many modes of a mesh that lie nearest to a complex n_eff. */
  public static List<Complex> wavenumbers(
      ModeEquations equations, Mesh mesh, Complex index, int count) {
    ModeSearch search =
        ModeSearch.standard().withCladding(index.getReal()).near(index.getReal(), count);
    WeylEstimate survey = WeylEstimate.of(equations, mesh, search);
    return Eigenmodes.of(equations, mesh, survey.around(index.multiply(equations.omega())), search)
        .wavenumbers();
  }

  private static Spectrum solve(
      ModeEquations equations,
      Mesh given,
      ModeSearch search,
      WeylEstimate survey,
      Pattern.Finder finder) {
    if (search.tolerance() == 0) {
      return spectrum(Eigenmodes.of(equations, given, survey, search), search, finder, Double.NaN);
    }
    ModeSearch watched =
        search.more() <= search.accurate() + 4 ? search : search.withMore(search.accurate());
    GradedMeshes grading = new GradedMeshes(equations, given, search);
    Function<Mesh, Eigenmodes> solve = mesh -> Eigenmodes.of(equations, mesh, survey, watched);
    Level last =
        Refined.until(
                search.tolerance(),
                STEPS,
                () -> level(null, solve.apply(grading.first(given, survey)), grading, search),
                Level::error,
                level ->
                    finer(level, grading, search)
                        .map(mesh -> level(level, solve.apply(mesh), grading, search)))
            .result();
    Eigenmodes all =
        watched.equals(search)
            ? last.modes
            : Eigenmodes.of(equations, last.modes.galerkin().mesh(), survey, search);
    double error = last.number == 0 ? last.left : last.error;
    return spectrum(
        all,
        search,
        finder,
        accurate(last.modes, search).wavenumbers().isEmpty() ? Double.NaN : error);
  }

  private static Level level(
      @Nullable Level last, Eigenmodes modes, GradedMeshes grading, ModeSearch search) {
    Eigenmodes accurate = accurate(modes, search);
    ErrorIndicators indicators = ErrorIndicators.of(accurate, search.algebra());
    // A symmetric mode may gain nothing from one more order, which only its indicators show.
    double left =
        Arrays.stream(indicators.error()).sum()
            + grading.cornerError(modes.galerkin().mesh(), indicators);
    if (last == null) {
      return new Level(
          0, modes, indicators, Double.POSITIVE_INFINITY, left, Double.POSITIVE_INFINITY);
    }
    double change = change(last.modes.wavenumbers(), accurate);
    // What remains of a geometric series, with a margin where it falls quickly.
    double rate =
        last.number == 0
            ? 0.5
            : Math.max(0.25, Math.min(0.8, change / (last.change + Double.MIN_NORMAL)));
    // Once the indicators have foretold a change, they are trusted in the same proportion.
    double foretold = 2 * left * change / (last.left + Double.MIN_NORMAL);
    double error = Math.max(left, Math.min(foretold, change * rate / (1 - rate)));
    return new Level(last.number + 1, modes, indicators, change, left, error);
  }

  /** The next mesh, unless it is no finer or beyond the budget. */
  private static Optional<Mesh> finer(Level level, GradedMeshes grading, ModeSearch search) {
    Galerkin space = level.modes.galerkin();
    Mesh next = grading.next(space.mesh(), level.indicators, level.number);
    double growth = weight(next) / weight(space.mesh());
    return growth == 1 || growth * space.size() > search.budget()
        ? Optional.empty()
        : Optional.of(next);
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
    // Modes that differ by less than the tolerance have been given their mean wavenumber.
    List<Complex> means = modes.list().stream().map(Mode::wavenumber).toList();
    double merged = found.mirrored() ? change(means, accurate(found, search)) : 0;
    return new Spectrum(
        modes, found.galerkin().mesh(), unknowns, Math.max(error, merged), Warning.texts(warnings));
  }
}
