package org.ultraweak.envelope.solve;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.reduced.SectionMap;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.section.IndexProfile;
import org.ultraweak.envelope.symmetry.Symmetry;
import org.ultraweak.waveguide.plan.GuideCost;

/** Fibres spliced one after another, and the light that enters the first. */
public final class SplicedFibres {
  /** A fibre whose axis lies at (x, y) on the section before it. */
  public record Link(FibreModel leg, double x, double y) {
    /** The mirror planes that it shares with the fibre before it. */
    private Symmetry symmetry() {
      return leg.symmetry.and(y != 0 ? Symmetry.NONE : x != 0 ? Symmetry.HALF : Symmetry.QUARTER);
    }

    /** Takes the points of the section before it to its own. */
    SectionMap after(FibreModel before) {
      double wide = before.route.lastScale();
      return new SectionMap(wide, before.profile.taperedAxes() == 1 ? 1 : wide, -x, -y);
    }

    /** Refuses an offset that takes the middle of either section out of the other. */
    private void requireOverlap(FibreModel before) {
      Mesh first = Mesh.of(before.profile.cells(before.omega), 1);
      Mesh second = Mesh.of(leg.profile.cells(leg.omega), 1);
      Point p = Outline.of(first).centroid();
      Point q = Outline.of(second).centroid();
      if (second.locate(after(before).of(p)).isEmpty()
          && first.locate(after(before).inverse().of(q)).isEmpty()) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "at the splice at z = %.6g, the middle of each section lies beyond the other's outer wall; check the offset, or widen the claddings",
                leg.route.start()));
      }
    }
  }

  private final List<Link> links;
  private final List<Excitation> entering;

  private SplicedFibres(List<Link> given, Function<InletProjection, List<Excitation>> light) {
    boolean slabs = given.size() > 1 && given.getFirst().leg.profile.dimension() == 1;
    Symmetry shared =
        slabs && new SlabStrips(given).areMirrored()
            ? Symmetry.HALF
            : given.stream().map(Link::symmetry).reduce(Symmetry.QUARTER, Symmetry::and);
    // A round fibre has no half to the right of its axis.
    boolean round = given.stream().anyMatch(link -> link.leg.profile.isRound());
    Symmetry kept = round && shared == Symmetry.UPRIGHT ? Symmetry.NONE : shared;
    for (int k = 1; k < given.size(); k++) {
      given.get(k).requireOverlap(given.get(k - 1).leg);
    }
    links = given.stream().map(link -> new Link(link.leg.under(kept), link.x, link.y)).toList();
    entering = light.apply(new InletProjection(links.getFirst().leg));
  }

  /** Fed with modes, given by their exact names. */
  public static SplicedFibres of(List<Link> links, Map<String, Complex> amplitudes) {
    return new SplicedFibres(links, entrance -> entrance.feed(amplitudes));
  }

  /** Fed with the wave of this Ex and Ey, as it is or scaled to power 1. */
  public static SplicedFibres of(List<Link> links, List<Coefficient> field, boolean normalised) {
    IndexProfile profile = links.get(0).leg.profile;
    Function<Point, Vector> electric =
        p -> Vector.of(field.stream().map(c -> c.at(profile.placed(p))).toArray(Complex[]::new));
    return new SplicedFibres(
        links,
        entrance -> {
          double power = entrance.power(electric);
          if (!(power > 0 && Double.isFinite(power))) {
            throw new BadInputException(
                List.of("inlet", normalised ? "gaussian" : "E"),
                "the launched field must be finite, and not zero all over the section");
          }
          Complex factor = new Complex(normalised ? 1 / Math.sqrt(power) : 1);
          return entrance.feed(p -> electric.apply(p).times(factor));
        });
  }

  /** A sum over the classes and the fibres. */
  public double unknowns() {
    return costs().mapToDouble(GuideCost::unknowns).sum();
  }

  public double bytes() {
    return costs().mapToDouble(cost -> cost.bytes(true)).sum();
  }

  /** Solves the classes in parallel. */
  public SolvedFibres solve(Solver solver) {
    return new SolvedFibres(
        links.stream().map(Link::leg).toList(),
        solver
            .workers()
            .map(
                entering.size(),
                k ->
                    links.size() == 1
                        ? SolvedClass.of(entering.get(k).solve(solver))
                        : new SplicedClass(links, entering.get(k)).solve(solver)));
  }

  private Stream<GuideCost> costs() {
    return links.size() == 1
        ? entering.stream().map(Excitation::cost)
        : entering.stream()
            .map(light -> light.guide().parity)
            .flatMap(parity ->
                links.stream()
                    .map(link -> new ClassGuide(link.leg, parity, Map.of(), true).reducedCost()));
  }
}
