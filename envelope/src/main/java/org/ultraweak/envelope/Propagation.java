package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;

/**
 * Light through an open guide, by ultraweak DPG under the full envelope. Each class of fields that
 * the guide's symmetry keeps apart is solved on its own part of the section, with its own carrier.
 *
 * <pre>
 * Beam beam = Propagation.of(OpenSection.of(fibre), omega, Light.mode("HE11a"), Span.of(1e6)).solve();
 * </pre>
 */
public final class Propagation {
  /** About how many unknowns a solve has, and how much memory it takes. */
  public record Size(double unknowns, double bytes) {}

  final List<Leg> legs = new ArrayList<>();

  /** The launched amplitudes under the modes' own names; empty for a field. */
  final Map<String, Complex> launched = new LinkedHashMap<>();

  private final List<Course.Splice> splices = new ArrayList<>();
  private final List<Leg.Feed> entering;

  /** Finds the modes, and chooses the discretisation of the first fibre. Nothing is solved yet. */
  public Propagation(
      OpenSection section, double omega, Light light, List<Course> courses, Discretisation method) {
    OpenSection current = section;
    List<Course> stretch = new ArrayList<>();
    for (Course course : courses) {
      if (course instanceof Course.Splice splice) {
        if (splice.section().dimension() != section.dimension()) {
          throw new BadInputException("a slab and a fibre cannot be spliced");
        }
        legs.add(new Leg(current, omega, new Route(stretch, length()), method, false));
        splices.add(splice);
        current = splice.section();
        stretch = new ArrayList<>();
      } else {
        stretch.add(course);
      }
    }
    legs.add(new Leg(current, omega, new Route(stretch, length()), method, true));
    Modes modes = modes();
    if (modes.list().isEmpty() && !light.modes().isEmpty()) {
      throw new BadInputException(
          "no mode is guided: check the indices and the wavelength, or widen the cladding");
    }
    light
        .modes()
        .forEach(
            (name, amplitude) -> {
              if (launched.put(modes.list().get(modes.indexOf(name)).name(), amplitude) != null) {
                throw new BadInputException(
                    "the mode " + name + " is launched twice; give it once");
              }
            });
    entering = launched.isEmpty() ? feed(section, light) : legs.get(0).feed(launched);
  }

  /** With the discretisation chosen for accuracy. */
  public static Propagation of(OpenSection section, double omega, Light light, Course... courses) {
    return new Propagation(section, omega, light, List.of(courses), Discretisation.AUTOMATIC);
  }

  public double length() {
    return legs.isEmpty() ? 0 : legs.get(legs.size() - 1).route.end;
  }

  /** The guided modes at the inlet, by falling n_eff. */
  public Modes modes() {
    return legs.get(0).guided(1);
  }

  /** From counting alone. A fibre after a splice is taken to cost as much as the first. */
  public Size size() {
    List<Size> sizes = entering.stream().map(feed -> feed.branch().size()).toList();
    return new Size(
        legs.size() * sizes.stream().mapToDouble(Size::unknowns).sum(),
        legs.size() * sizes.stream().mapToDouble(Size::bytes).sum());
  }

  public Beam solve() {
    return solve(Solver.standard());
  }

  public Beam solve(Solver solver) {
    List<Strand> first =
        solver.workers().map(entering.size(), k -> strand(legs.get(0), entering.get(k), solver));
    return new Beam(this, solver, onward(first, solver));
  }

  /** Follows the fields of the first fibre through the splices. */
  List<List<Strand>> onward(List<Strand> first, Solver solver) {
    List<List<Strand>> all = new ArrayList<>(List.of(first));
    for (int k = 0; k < splices.size(); k++) {
      Leg next = legs.get(k + 1);
      List<Leg.Feed> feeds = next.feed(arriving(all.get(k), legs.get(k), splices.get(k), next));
      all.add(solver.workers().map(feeds.size(), f -> strand(next, feeds.get(f), solver)));
    }
    return all;
  }

  private static Strand strand(Leg leg, Leg.Feed feed, Solver solver) {
    return new Strand(leg, feed, feed.branch().guide(feed.unguided()).solve(solver));
  }

  /** E beyond a splice, by Fresnel's formula for the two fibres' leading modes. */
  private static Function<Point, Vector> arriving(
      List<Strand> strands, Leg before, Course.Splice splice, Leg next) {
    double z = before.route.end;
    double scale = before.route.scaleAt(z);
    Complex fresnel = new Complex(2 * before.admittance / (before.admittance + next.admittance));
    Map<Point, Vector> known = new ConcurrentHashMap<>();
    return p ->
        known.computeIfAbsent(
            before.modes.section.placed(
                new Point((p.x() + splice.x()) / scale, (p.y() + splice.y()) / scale, z)),
            there -> Beam.sum(strands, there).times(fresnel));
  }

  private List<Leg.Feed> feed(OpenSection section, Light light) {
    Function<Point, Vector> electric =
        p ->
            Vector.of(
                light.field().stream().map(c -> c.at(section.placed(p))).toArray(Complex[]::new));
    double power = legs.get(0).power(electric);
    if (!(power > 0 && Double.isFinite(power))) {
      throw new BadInputException(
          "the launched field must be finite, and not zero all over the section");
    }
    Complex factor = new Complex(light.normalised() ? 1 / Math.sqrt(power) : 1);
    return legs.get(0).feed(p -> electric.apply(p).times(factor));
  }
}
