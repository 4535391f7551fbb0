package org.ultraweak.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.route.Route;
import org.ultraweak.envelope.solve.Chain;
import org.ultraweak.envelope.solve.Leg;

/**
 * Light through an open guide, by ultraweak DPG under the full envelope. Each class of fields that
 * the guide's symmetry keeps apart is solved on its own part of the section, with its own carrier.
 *
 * <pre>
 * Beam beam = Propagation.of(fibre, omega, Light.mode("HE11a"), Span.of(1e6)).solve();
 * </pre>
 */
public final class Propagation {
  private final Modes modes;
  private final double length;

  /** The launched amplitudes under the modes' own names; empty for a field. */
  private final Map<String, Complex> launched;

  private final Chain chain;

  private Propagation(List<Chain.Link> links, double length, Light light) {
    this.length = length;
    modes = links.get(0).leg().guided(1);
    launched = named(light.amplitudes, modes);
    chain =
        launched.isEmpty()
            ? Chain.of(links, light.electric, light.normalised)
            : Chain.of(links, launched);
  }

  /** With the discretisation chosen for accuracy. ω is the free-space wavenumber. */
  public static Propagation of(OpenSection section, double omega, Light light, Course... courses) {
    return of(section, omega, light, List.of(courses), Discretisation.AUTOMATIC);
  }

  /** Finds the modes, and chooses what is left open in the first fibre. Nothing is solved yet. */
  public static Propagation of(
      OpenSection section,
      double omega,
      Light light,
      List<? extends Course> courses,
      Discretisation method) {
    List<Chain.Link> links = new ArrayList<>();
    Course.Splice fibre = new Course.Splice(section.profile, 0, 0);
    double z = 0;
    int first = 0;
    for (int k = 0; k <= courses.size(); k++) {
      boolean last = k == courses.size();
      if (last || courses.get(k) instanceof Course.Splice) {
        if (fibre.profile.dimension() != section.profile.dimension()) {
          throw new BadInputException("a slab and a fibre cannot be spliced");
        }
        Route route =
            new Route(courses.subList(first, k).stream().map(Course::stretch).toList(), z);
        links.add(
            new Chain.Link(
                new Leg(fibre.profile, omega, route, method.own, last), fibre.x, fibre.y));
        fibre = last ? fibre : (Course.Splice) courses.get(k);
        z = route.end();
        first = k + 1;
      }
    }
    return new Propagation(links, z, light);
  }

  /** From the inlet to the outlet. */
  public double length() {
    return length;
  }

  /** The guided modes at the inlet, by falling n_eff. */
  public Modes modes() {
    return modes;
  }

  /** About how many unknowns the solve has, from counting alone. */
  public double estimatedUnknowns() {
    return chain.unknowns();
  }

  /** About how much memory it takes. */
  public double estimatedBytes() {
    return chain.bytes();
  }

  /** Solves with the standard solver. */
  public Beam solve() {
    return solve(Solver.standard());
  }

  /** Solves the classes side by side, and the fibres one after another. */
  public Beam solve(Solver solver) {
    return new Beam(chain.solve(solver), launched, first -> chain.onward(first, solver));
  }

  private static Map<String, Complex> named(Map<String, Complex> amplitudes, Modes modes) {
    if (modes.list().isEmpty() && !amplitudes.isEmpty()) {
      throw new BadInputException(
          "no mode is guided: check the indices and the wavelength, or widen the cladding");
    }
    Map<String, Complex> named = new LinkedHashMap<>();
    amplitudes.forEach(
        (name, amplitude) -> {
          if (named.put(modes.list().get(modes.indexOf(name)).name(), amplitude) != null) {
            throw new BadInputException("the mode " + name + " is launched twice; give it once");
          }
        });
    return named;
  }
}
