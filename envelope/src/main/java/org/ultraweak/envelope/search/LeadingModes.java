package org.ultraweak.envelope.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.section.ClassProblem;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.maxwell.Material;

/** The modes of a straight section that a {@link ModeSearch} asks for, whatever their kind. */
public final class LeadingModes {
  /** How many confined modes stand in for guided ones, where there are none. */
  private static final int LEAKY = 2;

  private LeadingModes() {}

  /** With no guided mode, these are the best confined ones, or else the leading others. */
  public static FoundModes of(IndexProfile profile, double omega, ModeSearch search) {
    FoundModes first = solved(profile, omega, search);
    if (first.modes().propagating().length > 0 || search.target() > 0 || search.tolerance() == 0) {
      return first;
    }
    double tolerance = search.tolerance() == profile.tolerance() ? 0 : search.tolerance();
    return new ConfinedModes(profile, omega, 0, tolerance)
        .enclosed(LEAKY)
        .orElseGet(() ->
            search.accurate() == 0 && search.more() > 0
                ? solved(profile, omega, search.withAccurate(ModeSearch.standard().accurate()))
                : first);
  }

  /** That the wall shifts some guided modes by more than a tolerance, if it does. */
  static Optional<Warning> wallDoubt(
      IndexProfile profile, double omega, Modes modes, double tolerance) {
    String names =
        modes.list().stream()
            .filter(Mode::propagating)
            .filter(mode -> profile.wallShift(omega, mode) > tolerance)
            .map(Mode::name)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "outer-wall",
                "the outer wall shifts n_eff of " + names + " by more than the tolerance",
                "widen the cladding"));
  }

  /** What the wall adds to the error without that warning. The shift is a bound, so half counts. */
  static double wallError(IndexProfile profile, double omega, Modes modes, double tolerance) {
    return modes.list().stream()
            .filter(Mode::propagating)
            .mapToDouble(mode -> profile.wallShift(omega, mode))
            .filter(shift -> shift <= tolerance)
            .reduce(0, Math::max)
        / 2;
  }

  static Warning noneGuided(double cladding) {
    return Warning.of(
        "no-guided-mode",
        "no mode is guided: none has n_eff above the cladding's index %s.",
        "Check the indices and the wavelength, or widen the cladding.",
        (float) cladding);
  }

  private static FoundModes solved(IndexProfile profile, double omega, ModeSearch search) {
    boolean targeted = search.target() > 0;
    // The accuracy of an absorber's own modes is not asked for.
    ModeSearch own = profile.absorber().exists() && !targeted ? search.withAccurate(0) : search;
    double tolerance = search.tolerance() > 0 ? search.tolerance() : profile.tolerance();
    List<ClassModes> classes =
        profile.problems(omega, Symmetry.QUARTER, tolerance).stream()
            .map(problem ->
                own.tolerance() == 0 || (own.more() > 0 && own.accurate() > 0)
                    ? solved(profile, omega, problem, own)
                    : ClassModes.measured(
                        profile,
                        omega,
                        own.tolerance(),
                        error -> solved(profile, omega, problem, own.withTolerance(error))))
            .toList();
    Modes all = classes.getFirst().spectrum().modes();
    if (classes.size() > 1) {
      all = ModeLists.merged(classes.stream().map(c -> c.spectrum().modes()).toList());
      all =
          targeted
              ? ModeLists.nearest(all, omega * search.target(), search.more())
              : ModeLists.leading(all, all.propagating().length + search.more());
    }
    return new FoundModes(
        classes,
        all,
        all.propagating().length == 0 && !targeted
            ? List.of(noneGuided(search.cladding()))
            : wallDoubt(profile, omega, all, tolerance).stream().toList(),
        wallError(profile, omega, all, tolerance));
  }

  private static ClassModes solved(
      IndexProfile profile, double omega, ClassProblem problem, ModeSearch search) {
    Spectrum found = spectrum(profile, omega, problem, search);
    List<Mode> list = found.modes().list();
    int guided = found.modes().propagating().length;
    int accurate = Math.min(list.size(), guided + Math.min(search.more(), search.accurate()));
    double centre = search.target();
    if (centre == 0 && accurate > 0) {
      double top = list.getFirst().wavenumber().getReal() / omega;
      double last = list.get(accurate - 1).wavenumber().getReal() / omega;
      centre = top + 0.02 * (Math.abs(top - last) + Math.abs(top - search.cladding())) + 1e-9;
    }
    return new ClassModes(problem, found, accurate, new Complex(centre), profile.depth(omega), 0);
  }

  /** Corners make the last mesh large, so the modes that may be rough come from the first. */
  private static Spectrum spectrum(
      IndexProfile profile, double omega, ClassProblem problem, ModeSearch search) {
    Material material = profile.material(omega, profile.eps());
    if (profile.fitsCells()
        || search.more() == 0
        || search.accurate() > 0
        || search.target() > 0
        || search.tolerance() == 0) {
      return problem.modes(omega, material, search);
    }
    Spectrum guided = problem.modes(omega, material, search.withMore(0));
    Modes rough =
        ModeLists.filtered(
            problem.modes(omega, material, ModeRefinement.unrefined(search)).modes(),
            mode -> !mode.propagating() && guided.modes().find(mode.name()).isEmpty());
    return ModeLists.replaced(guided, ModeLists.joined(guided.modes(), rough));
  }
}
