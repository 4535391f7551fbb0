package org.ultraweak.envelope;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * The modes of an open guide. Only the guided ones, whose n_eff lies above the cladding's index,
 * count as propagating; the others belong to the cladding and its outer wall.
 */
public final class OpenModes {
  private static final double TOLERANCE = 1e-9;

  private final Spectrum spectrum;
  private final List<GuidedMode> guided;
  private final List<Warning> warnings;

  OpenModes(IndexProfile profile, double omega, ModeSearch search) {
    Spectrum first = profile.modes(omega, search);
    // With no guided mode to refine for, the leading others are all that the caller gets.
    boolean unrefined =
        first.modes().propagating().length == 0
            && search.accurate() == 0
            && search.more() > 0
            && search.tolerance() > 0;
    spectrum =
        unrefined
            ? profile.modes(omega, search.withAccurate(ModeSearch.standard().accurate()))
            : first;
    guided = GuidedMode.of(spectrum, profile, omega);
    warnings =
        Stream.concat(
                Warning.from(spectrum.warnings()).stream(),
                doubt(spectrum.modes(), profile, omega, search).stream())
            .toList();
  }

  /** The usual search, with n_eff to 1e-9: a phase of 0.006 after a million wavelengths. */
  public static ModeSearch search() {
    return ModeSearch.standard().withTolerance(TOLERANCE);
  }

  /** All modes that were found, by falling n_eff, with their profiles on the whole section. */
  public Modes modes() {
    return spectrum.modes();
  }

  /** The indices and areas of the guided modes, in the order of {@link #modes}. */
  public List<GuidedMode> guided() {
    return guided;
  }

  /** The number of unknowns, summed over the eigenproblems of the symmetry classes. */
  public int unknowns() {
    return spectrum.unknowns();
  }

  /**
   * The estimated largest error of n_eff in the modes that the tolerance holds for. If none is
   * guided, those include the first four others. NaN if it holds for none, or on a mesh that was
   * taken as it is.
   */
  public double error() {
    return spectrum.error();
  }

  /** Why the modes are doubtful and what to change; empty if they are not. */
  public List<Warning> diagnostics() {
    return warnings;
  }

  /** The texts of {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(warnings);
  }

  /** That nothing is guided, or that a guided mode feels the wall. */
  private static Optional<Warning> doubt(
      Modes modes, IndexProfile profile, double omega, ModeSearch search) {
    if (modes.propagating().length == 0 && search.target() == 0) {
      return Optional.of(
          new Warning(
              "no-guided-mode",
              "no mode is guided: none has n_eff above the cladding's index "
                  + search.cladding()
                  + ".",
              "Check the indices and the wavelength, or widen the cladding."));
    }
    String names =
        modes.list().stream()
            .filter(Mode::propagating)
            .filter(
                mode -> profile.wallShift(omega, mode) > Math.max(search.tolerance(), TOLERANCE))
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
}
