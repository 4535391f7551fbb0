package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.envelope.carrier.Choices;
import org.ultraweak.envelope.route.FibreSegment;
import org.ultraweak.envelope.route.PlacedSegment;
import org.ultraweak.envelope.route.Route;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.section.LocalModes;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.maxwell.Material;
import org.ultraweak.maxwell.Maxwell;
import org.ultraweak.waveguide.plan.SectionChoices;

/** One fibre of a propagation, from the inlet or a splice to the next splice or the outlet. */
public final class FibreModel {
  /** The share of the tolerance that the error of the ports' modes may cost their phases. */
  private static final double MODE_SHARE = 0.4;

  private static final double DOUBTFUL_ERROR = 0.01;

  final IndexProfile profile;
  final double omega;
  final Route route;
  final Choices method;
  final LocalModes modes;

  /** That of the wave that a launched field stands for, and that the ends absorb. */
  final double admittance;

  /** What the route keeps of the section's mirror planes. */
  final Symmetry symmetry;

  final boolean endsInPml;

  public FibreModel(IndexProfile profile, double omega, Route route, Choices method, boolean last) {
    this.profile = profile;
    this.omega = omega;
    this.route = route;
    this.method = method;
    endsInPml = last && method.pml();
    Mesh whole = Mesh.of(profile.cells(omega * route.widest()), 1);
    refuseSharpBends(route, Outline.of(whole));
    symmetry = profile.hasMirrors() ? route.symmetry(whole).and(profile.symmetry()) : Symmetry.NONE;
    modes = new LocalModes(profile, omega, route.widest(), MODE_SHARE * tolerance() / way());
    admittance =
        guided(1).list().stream()
            .mapToDouble(mode -> mode.wavenumber().getReal() / omega)
            .max()
            .orElse(profile.cladding());
  }

  private FibreModel(FibreModel model, Symmetry kept) {
    profile = model.profile;
    omega = model.omega;
    route = model.route;
    method = model.method;
    endsInPml = model.endsInPml;
    modes = model.modes;
    admittance = model.admittance;
    symmetry = kept;
  }

  /** The same fibre in a guide that keeps these mirror planes. That of a slab is x = 0. */
  FibreModel under(Symmetry kept) {
    return new FibreModel(this, kept);
  }

  /** The bound on the error of an entry of S. */
  double tolerance() {
    return method.tolerance() > 0 ? method.tolerance() : ReducedGuide.TOLERANCE;
  }

  /** The error above which a result gets a warning. Who fixes the elements may want them coarse. */
  double acceptedError() {
    boolean chosen = method.section() == SectionModel.FULL || fixedForFullElements().isPresent();
    return chosen && method.tolerance() == 0 ? DOUBTFUL_ERROR : tolerance();
  }

  /** The phase over its length per unit of n_eff. */
  double way() {
    return omega * route.length();
  }

  /** All guided modes where the section has a scale, by falling n_eff. */
  public Modes guided(double scale) {
    return modes.exact(Parity.ANY, scale);
  }

  /**
   * The section's material, or that with a segment's own ε, with z from the start of this fibre.
   */
  Material material(@Nullable Coefficient eps) {
    double start = route.start();
    return profile.material(
        omega, eps == null ? profile.eps() : eps.after(p -> p.atZ(p.z() + start)));
  }

  FirstOrderSystem system(@Nullable Coefficient eps) {
    return Maxwell.system(omega, material(eps));
  }

  /** What the caller has fixed that only full elements use, in words. */
  Optional<String> fixedForFullElements() {
    List<FibreSegment> segments = route.pieces().stream().map(PlacedSegment::piece).toList();
    return SectionChoices.fixed(
            method.across() > 0 || method.along() > 0,
            segments.stream().anyMatch(s -> s.layers() > 0),
            method.carrier() != null || segments.stream().anyMatch(s -> s.carrier() != null),
            method.beta2() > 0 || method.enrichment() > 1)
        .or(() -> endsInPml ? Optional.of("the matched layer") : Optional.empty());
  }

  /** The classes of fields that stay apart along the route. */
  List<Parity> classes() {
    if (profile.dimension() == 1 && symmetry == Symmetry.HALF) {
      return profile.classes().stream()
          .flatMap(c ->
              Stream.of(Parity.Wall.METAL, Parity.Wall.MAGNETIC)
                  .map(wall -> new Parity(c.onX(), wall)))
          .toList();
    }
    return profile.hasMirrors()
        ? profile.classes().stream().map(c -> c.under(symmetry)).distinct().toList()
        : profile.classes();
  }

  /** Whether nothing absorbs or amplifies, as far as samples of ε show. */
  boolean isLossless() {
    List<Point> points = new ArrayList<>();
    Outline.integrate(Mesh.of(modes.part(Parity.ANY), 1), 3, (point, weight) -> points.add(point));
    for (PlacedSegment placed : route.pieces()) {
      Coefficient own = Objects.requireNonNullElse(placed.piece().eps(), profile.eps());
      Coefficient eps = profile.material(omega, own).eps().get(2, 2);
      for (double z : placed.planes(placed.end())) {
        if (points.stream().anyMatch(p -> eps.at(p.atZ(z)).getImaginary() != 0)) {
          return false;
        }
      }
    }
    return !endsInPml;
  }

  private static void refuseSharpBends(Route route, Outline outline) {
    for (PlacedSegment placed : route.pieces()) {
      double reach =
          placed.scale() * Math.max(-outline.start(0), outline.start(0) + outline.extent(0));
      if (Math.abs(placed.piece().curvature()) * reach > 0.5) {
        throw new BadInputException(
            "a bend's radius must be at least "
                + (float) (2 * reach)
                + ", twice the section's reach");
      }
    }
  }
}
