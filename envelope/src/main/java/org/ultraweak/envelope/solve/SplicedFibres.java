package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.section.IndexProfile;

/** Fibres spliced one after another, and the light that enters the first. */
public final class SplicedFibres {
  /** A fibre whose axis lies at (x, y) on the section before it. */
  public record Link(FibreModel leg, double x, double y) {}

  private final List<Link> links;
  private final List<InletProjection> entrances;
  private final List<Excitation> entering;

  private SplicedFibres(List<Link> links, Function<InletProjection, List<Excitation>> light) {
    this.links = List.copyOf(links);
    entrances = links.stream().map(link -> new InletProjection(link.leg)).toList();
    entering = light.apply(entrances.get(0));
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

  /** A sum over the first fibre's classes. Each later fibre is taken to cost as much. */
  public double unknowns() {
    return links.size() * entering.stream().mapToDouble(feed -> feed.cost().unknowns()).sum();
  }

  public double bytes() {
    return links.size() * entering.stream().mapToDouble(feed -> feed.cost().bytes(true)).sum();
  }

  /** The light in each fibre. */
  public List<FibreField> solve(Solver solver) {
    return onward(solve(0, entering, solver), solver);
  }

  /** Follows the light of the first fibre through the splices. */
  public List<FibreField> onward(FibreField first, Solver solver) {
    List<FibreField> all = new ArrayList<>(List.of(first));
    for (int k = 1; k < links.size(); k++) {
      all.add(solve(k, entrances.get(k).feed(arriving(all.get(k - 1), links.get(k))), solver));
    }
    return all;
  }

  private FibreField solve(int link, List<Excitation> feeds, Solver solver) {
    return new FibreField(
        links.get(link).leg, solver.workers().map(feeds.size(), f -> feeds.get(f).solve(solver)));
  }

  /** E beyond a splice, by Fresnel's formula for the two fibres' leading modes. */
  private static Function<Point, Vector> arriving(FibreField light, Link next) {
    FibreModel before = light.leg();
    double scale = before.route.lastScale();
    Complex fresnel =
        new Complex(2 * before.admittance / (before.admittance + next.leg.admittance));
    Map<Point, Vector> known = new ConcurrentHashMap<>();
    return p ->
        known.computeIfAbsent(
            before.profile.placed(
                new Point((p.x() + next.x) / scale, (p.y() + next.y) / scale, light.end())),
            there -> light.at(there).times(fresnel));
  }
}
