package org.ultraweak.amplifier.signal;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.SmoothMap;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.reduced.ForwardEquations;
import org.ultraweak.core.reduced.Station;
import org.ultraweak.envelope.modes.ModeLists;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.envelope.route.Route;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.LocalModes;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.waveguide.plan.Cascade;

/** A fibre without gain and heat: its section, its pieces along z and its guided modes. */
public final class ColdFibre {
  /** The most pieces, with every copy of a period counted. Each has its own local waves. */
  public static final int MOST_PIECES = 2048;

  private final IndexProfile profile;
  private final double omega;
  private final Route route;
  private final Section cells;
  private final LocalModes modes;
  private final double coreRadius;

  /** Lays out the pieces. The modes are computed when they are first asked for. */
  public ColdFibre(IndexProfile profile, double omega, List<Cascade<FibreSegment>> parts) {
    this.profile = profile;
    this.omega = omega;
    Cascade<FibreSegment> whole = Cascade.repeat(1, parts);
    if (whole.total(piece -> 1) > MOST_PIECES) {
      throw new BadInputException(
          List.of("segment"),
          "an amplifier can have at most " + MOST_PIECES + " segments, with all repeats counted");
    }
    List<Cascade<FibreSegment>> flat =
        whole.fold(
            piece -> List.of(Cascade.of(piece)),
            (node, period) ->
                Collections.nCopies((int) node.count(), period).stream()
                    .flatMap(List::stream)
                    .flatMap(List::stream)
                    .toList());
    route = new Route(flat, 0);
    cells = profile.cells(omega * route.widest());
    modes = new LocalModes(profile, omega, route.widest());
    double[] core = {0};
    Outline.integrate(
        Mesh.of(glass(), 1),
        (p, w) -> core[0] += profile.index().at(p).getReal() > profile.cladding() + 1e-12 ? w : 0);
    coreRadius = Math.sqrt(core[0] / Math.PI);
  }

  public IndexProfile profile() {
    return profile;
  }

  public double omega() {
    return omega;
  }

  public Route route() {
    return route;
  }

  /** The radius of a circle with the area in which the index lies above the cladding's. */
  public double coreRadius() {
    return coreRadius;
  }

  /**
   * The gap in wavenumber that parts two groups of modes, such as LP01 and LP11. It is about a
   * twentieth of their own gap, and far above the splitting of the vector modes within a group.
   */
  public double groupGap() {
    return 0.15 / (omega * profile.cladding() * coreRadius * coreRadius);
  }

  /** All cells of the section. */
  public Section cells() {
    return cells;
  }

  /** The cells without those of an absorber, which is no material. */
  public Section glass() {
    return cells.restricted(point -> !profile.absorber().contains(point));
  }

  /** All guided modes where the section has a scale, by falling n_eff. */
  public Modes guided(double scale) {
    return modes.exact(Parity.ANY, scale);
  }

  /** Why the modes are doubtful. */
  public List<Warning> warnings() {
    return modes.warnings();
  }

  /**
   * The guided modes that light launched in the named ones can reach. If the fibre and all the
   * launched modes keep a mirror plane or the half turn, so do the gain and the heat.
   */
  public Modes reachable(Set<String> launched, double scale) {
    if (!profile.isRound()) {
      return guided(scale);
    }
    List<Parity> lit =
        profile.classes().stream()
            .filter(
                c -> modes.exact(c, 1).list().stream().map(Mode::name).anyMatch(launched::contains))
            .toList();
    List<Function<Parity, Object>> characters =
        List.of(Parity::onX, Parity::onY, c -> c.onX() == c.onY());
    int planes = route.symmetry(Mesh.of(cells, 1)).planes();
    List<Function<Parity, Object>> kept =
        characters.subList(0, planes == 2 ? 3 : planes).stream()
            .filter(character -> lit.stream().map(character).distinct().count() == 1)
            .toList();
    return ModeLists.merged(
        profile.classes().stream()
            .filter(c -> kept.stream().allMatch(k -> k.apply(c).equals(k.apply(lit.get(0)))))
            .map(c -> modes.exact(c, scale))
            .toList());
  }

  /** The permittivity of a piece. */
  public Coefficient eps(PlacedSegment placed) {
    return Objects.requireNonNullElse(placed.piece().eps(), profile.eps());
  }

  /**
   * The power that a mode of the inlet would lose in the bends, in nepers. It is the tunnelling
   * term of the loss of a bent step-index fibre, and gives no more than the order of magnitude.
   */
  public double bendLoss(Mode mode) {
    double a = coreRadius;
    double k = mode.wavenumber().getReal();
    double decay = Math.sqrt(k * k - Math.pow(omega * profile.cladding(), 2));
    double loss = 0;
    for (PlacedSegment placed : route.pieces()) {
      if (placed.piece().curvature() != 0) {
        double radius = 1 / Math.abs(placed.piece().curvature());
        double exponent = 2 * decay * a - 2 * Math.pow(decay, 3) * radius / (3 * k * k);
        loss +=
            0.3 * placed.piece().length() * Math.exp(exponent) / (a * Math.sqrt(decay * radius));
      }
    }
    return loss;
  }

  /** The straight fibre with its own index, at a scale. */
  Station lead(double scale) {
    return station(profile.eps(), SmoothMap.scaled(scale, scale).jacobian(), 0);
  }

  /** The sections of a piece by z, with something added to its permittivity. */
  DoubleFunction<Station> stations(PlacedSegment placed, Coefficient added) {
    double start = placed.start();
    Tensor jacobian = placed.shape(2).jacobian().after(p -> p.atZ(p.z() - start));
    Station first = station(eps(placed).plus(added), jacobian, start);
    return z -> new Station(first.weight(), z);
  }

  /** An absorber is left out: it serves radiation, which the reduced section does not hold. */
  private Station station(Coefficient eps, Tensor jacobian, double z) {
    return ForwardEquations.station(Maxwell.system(omega, Material.dielectric(eps)), jacobian, z);
  }
}
