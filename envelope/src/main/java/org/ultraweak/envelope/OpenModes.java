package org.ultraweak.envelope;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.ModeSearch;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.GridMoments;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.MaxwellModes;

/**
 * The modes of an open guide. Only the guided ones, whose n_eff lies above the cladding's index,
 * count as propagating; the others belong to the cladding and its outer wall.
 *
 * @param guided the figures of the guided modes, in their order
 * @param error the estimated largest error of n_eff; NaN on a mesh that was taken as it is
 */
public record OpenModes(
    Modes modes, List<GuidedMode> guided, int unknowns, double error, List<String> warnings)
    implements Serializable {
  public OpenModes {
    guided = List.copyOf(guided);
    warnings = List.copyOf(warnings);
  }

  /** The usual search, with n_eff to 1e-9: a phase of 0.006 after a million wavelengths. */
  public static ModeSearch search() {
    return ModeSearch.standard().withTolerance(1e-9);
  }

  /**
   * The modes of any section with a refractive index, inside a metal wall. The cladding's index is
   * the search's, if it has one, and otherwise the highest on the wall.
   */
  public static OpenModes of(Mesh section, double omega, Coefficient index, ModeSearch search) {
    Outline outline = Outline.of(section);
    double cladding =
        search.cladding() > 0 ? search.cladding() : indexAtWall(section, outline, index);
    List<Point> core = new ArrayList<>();
    double[] sums = new double[3];
    Outline.integrate(
        section,
        (point, weight) -> {
          double rise = Math.pow(index.at(point).getReal(), 2) - cladding * cladding;
          if (rise > 1e-12) {
            core.add(point);
            sums[0] += weight * rise;
            sums[1] += weight * rise * point.x();
            sums[2] += weight * rise * point.y();
          }
        });
    Point centre =
        core.isEmpty() ? outline.centroid() : new Point(sums[1] / sums[0], sums[2] / sums[0], 0);
    Pattern.Finder names = modes -> slabNames(modes, outline);
    if (section.dimension() == 2) {
      double wall =
          outline.rim().stream().mapToDouble(p -> distance(p, centre)).max().orElseThrow();
      double reach = core.stream().mapToDouble(p -> distance(p, centre)).max().orElse(wall / 2);
      List<Double> radii = List.of(0.0, reach, Math.min(2 * reach, (reach + wall) / 2), wall);
      names =
          new FibreNames(
              centre,
              radii,
              List.of(),
              Optional.empty(),
              (int) (omega * Math.sqrt(sums[0] / Math.PI)));
    }
    Material material = Material.dielectric(index.times(index));
    Spectrum spectrum =
        MaxwellModes.of(section, omega, material, Set.of(), search.withCladding(cladding), names);
    List<GuidedMode> guided = GuidedMode.of(spectrum, material, omega, 1);
    double gap =
        outline.rim().stream()
            .flatMapToDouble(p -> core.stream().mapToDouble(q -> distance(p, q)))
            .min()
            .orElse(0);
    List<String> warnings = new ArrayList<>(spectrum.warnings());
    warnings.addAll(doubts(guided, omega, search.withCladding(cladding), gap));
    return new OpenModes(spectrum.modes(), guided, spectrum.unknowns(), spectrum.error(), warnings);
  }

  /** Warns if nothing is guided, or a guided mode feels the wall across a gap of cladding. */
  static List<String> doubts(List<GuidedMode> guided, double omega, ModeSearch search, double gap) {
    double cladding = search.cladding();
    if (guided.isEmpty()) {
      return List.of(
          "no mode is guided: none has n_eff above the cladding's index "
              + cladding
              + "; check the indices and the wavelength, or widen the cladding");
    }
    List<String> names = new ArrayList<>();
    for (GuidedMode mode : guided) {
      double n = mode.index().getReal();
      double shift =
          4
              * (n - cladding)
              * Math.exp(-2 * gap * omega * Math.sqrt(Math.max(0, n * n - cladding * cladding)));
      if (shift > Math.max(search.tolerance(), 1e-9)) {
        names.add(mode.name());
      }
    }
    return names.isEmpty()
        ? List.of()
        : List.of(
            "the outer wall shifts n_eff of "
                + String.join(", ", names)
                + " by more than the tolerance; widen the cladding");
  }

  /** Ey gives TE and Ex gives TM, each counted by its nodes. */
  private static List<Pattern> slabNames(Waves modes, Outline outline) {
    GridMoments grid = new GridMoments(modes, 2, outline, 2000, 0);
    return List.of(
        Pattern.family(grid.points(1), (any, rank) -> "TE" + (rank - 1)),
        Pattern.family(grid.points(0), (any, rank) -> "TM" + (rank - 1)));
  }

  static double indexAtWall(Mesh section, Outline outline, Coefficient index) {
    return outline.rim().stream()
        .flatMap(point -> section.locate(point).stream())
        .map(
            place ->
                section.point(section.elements().get(place.element()), place.u(), place.v(), 0))
        .mapToDouble(point -> index.at(point).getReal())
        .max()
        .orElseThrow();
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
