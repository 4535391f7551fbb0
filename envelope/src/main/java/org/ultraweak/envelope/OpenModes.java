package org.ultraweak.envelope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.eigenmodes.FrequencyDerivatives;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.envelope.search.ClassModes;
import org.ultraweak.envelope.search.FoundModes;
import org.ultraweak.envelope.section.IndexProfile;

/**
 * The modes of an open guide. Only the guided ones, whose n_eff lies above the cladding's index,
 * count as propagating; the others leak, or belong to the cladding and its outer wall.
 */
public final class OpenModes {
  private static final double TOLERANCE = 1e-9;

  private final IndexProfile profile;
  private final double omega;
  private final FoundModes found;
  private final List<GuidedMode> refined;

  OpenModes(IndexProfile profile, double omega, FoundModes found) {
    this.profile = profile;
    this.omega = omega;
    this.found = found;
    Map<String, GuidedMode> byName = new HashMap<>();
    for (ClassModes part : found.classes()) {
      GuidedMode.of(part, profile, omega).forEach(mode -> byName.put(mode.name(), mode));
    }
    refined =
        found.modes().list().stream()
            .flatMap(mode -> Stream.ofNullable(byName.get(mode.name())))
            .toList();
  }

  /** The usual search, with n_eff to 1e-9: a phase of 0.006 after a million wavelengths. */
  public static ModeSearch search() {
    return ModeSearch.standard().withTolerance(TOLERANCE);
  }

  /**
   * All modes that were found, with their profiles on the whole section. They come by falling
   * n_eff, or in the order of an {@link OpenSearch}.
   */
  public Modes modes() {
    return found.modes();
  }

  /** The indices and areas of the guided modes, in the order of {@link #modes}. */
  public List<GuidedMode> guided() {
    Set<String> guided =
        found.modes().list().stream()
            .filter(Mode::propagating)
            .map(Mode::name)
            .collect(Collectors.toSet());
    return refined.stream().filter(mode -> guided.contains(mode.name())).toList();
  }

  /** The same for all modes that the tolerance holds for, the leaky ones too. */
  public List<GuidedMode> refined() {
    return refined;
  }

  /**
   * The group index and the dispersion of the {@link #refined} modes, by their names. That takes
   * three more eigenproblems. A mode is missing if it could not be told from its neighbours.
   *
   * @param sections the section at each ω near this one. Only its materials are read, so it must
   *     keep its shape.
   */
  public Map<String, Dispersion> dispersion(DoubleFunction<? extends OpenSection> sections) {
    Map<Double, IndexProfile> profiles = new HashMap<>(Map.of(omega, profile));
    Map<String, Dispersion> all = new LinkedHashMap<>();
    for (ClassModes part : found.classes()) {
      List<Optional<FrequencyDerivatives>> slopes =
          part.derivatives(
              omega, at -> profiles.computeIfAbsent(at, _ -> sections.apply(at).profile));
      for (int m = 0; m < slopes.size(); m++) {
        String name = part.spectrum().modes().list().get(m).name();
        slopes
            .get(m)
            .map(k ->
                new Dispersion(
                    k.first().getReal(), -k.second().getReal() * omega * omega / (2 * Math.PI)))
            .ifPresent(dispersion -> all.put(name, dispersion));
      }
    }
    all.keySet().retainAll(refined.stream().map(GuidedMode::name).toList());
    return all;
  }

  /** A mesh of the whole section whose orders are high enough to show the modes. */
  public Mesh mesh() {
    Mesh solved = found.worst().mesh();
    int order = solved.elements().stream().mapToInt(e -> e.order().u()).max().orElseThrow();
    return profile.hasMirrors() ? Mesh.of(profile.cells(omega), order) : solved;
  }

  /** The number of unknowns, summed over the eigenproblems of the symmetry classes. */
  public int unknowns() {
    return found.classes().stream().mapToInt(part -> part.spectrum().unknowns()).sum();
  }

  /**
   * The estimated largest error of n_eff in the modes that the tolerance holds for. If none is
   * guided, those include the first four others. NaN if it holds for none, or on a mesh that was
   * taken as it is.
   */
  public double error() {
    return found.error();
  }

  /** Why the modes are doubtful and what to change; empty if they are not. */
  public List<Warning> diagnostics() {
    return Stream.concat(found.worst().diagnostics().stream(), found.doubts().stream()).toList();
  }

  /** The texts of {@link #diagnostics}. */
  public List<String> warnings() {
    return Warning.texts(diagnostics());
  }
}
