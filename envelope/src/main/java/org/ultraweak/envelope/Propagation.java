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
import org.ultraweak.envelope.solve.FibreModel;
import org.ultraweak.envelope.solve.SplicedFibres;
import org.ultraweak.waveguide.plan.PartPath;

/**
 * Solves for light in an open guide, by ultraweak DPG under the full envelope. Symmetry splits the
 * fields into independent classes. Each is solved on a part of the section, with its own carrier.
 *
 * <pre>{@code
 * // Lengths in micrometres: a metre of single-mode fibre at 1550 nm.
 * Fibre fibre = Fibre.stepIndex(new double[] {4.1, 62.5}, new double[] {1.4504, 1.4447});
 * Beam beam = Propagation.of(fibre, 2 * Math.PI / 1.55, Light.mode("HE11a"), Span.of(1e6)).solve();
 * Complex amplitude = beam.transmitted().get("HE11a");
 * }</pre>
 */
public final class Propagation {
  private final Modes modes;
  private final double length;

  /** The launched amplitudes under the modes' own names; empty for a field. */
  private final Map<String, Complex> launched;

  private final SplicedFibres chain;

  private Propagation(List<SplicedFibres.Link> links, double length, Light light) {
    this.length = length;
    modes = links.get(0).leg().guided(1);
    PartPath inlet = PartPath.root().child("inlet");
    launched = inlet.child("modes").blame(() -> named(light.amplitudes, modes));
    chain =
        launched.isEmpty()
            ? SplicedFibres.of(links, light.electric, light.normalised)
            : SplicedFibres.of(links, launched);
  }

  /**
   * Plans the solve with {@link Discretisation#AUTOMATIC}.
   *
   * @param omega the free-space wavenumber 2π/λ
   * @throws BadInputException if a launched mode is not guided or is named twice, or a slab is
   *     spliced to a fibre
   */
  public static Propagation of(OpenSection section, double omega, Light light, Course... courses) {
    return of(section, omega, light, List.of(courses), Discretisation.AUTOMATIC);
  }

  /**
   * Plans the solve: finds the modes of the first fibre, and makes the choices that the method
   * leaves open. The light is not solved for yet.
   *
   * @param omega the free-space wavenumber 2π/λ
   * @param courses the spans, repeats and splices, from the inlet on
   * @throws BadInputException if a launched mode is not guided or is named twice, or a slab is
   *     spliced to a fibre
   */
  public static Propagation of(
      OpenSection section,
      double omega,
      Light light,
      List<? extends Course> courses,
      Discretisation method) {
    List<SplicedFibres.Link> links = new ArrayList<>();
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
            new Route(courses.subList(first, k).stream().map(Course::segments).toList(), z);
        links.add(
            new SplicedFibres.Link(
                new FibreModel(fibre.profile, omega, route, method.own, last),
                fibre.x,
                section.profile.dimension() == 1 ? 0 : fibre.y));
        fibre = last ? fibre : (Course.Splice) courses.get(k);
        z = route.end();
        first = k + 1;
      }
    }
    return new Propagation(links, z, light);
  }

  /** The length of the guide, from the inlet to the outlet. */
  public double length() {
    return length;
  }

  /** The guided modes at the inlet, by falling n_eff. */
  public Modes modes() {
    return modes;
  }

  /** An estimate of the number of unknowns, made without solving. */
  public double estimatedUnknowns() {
    return chain.unknowns();
  }

  /** An estimate of the memory that the solve takes, in bytes. */
  public double estimatedBytes() {
    return chain.bytes();
  }

  /** Solves with the standard solver. */
  public Beam solve() {
    return solve(Solver.standard());
  }

  /** Solves for the light. The symmetry classes run in parallel. */
  public Beam solve(Solver solver) {
    return new Beam(chain.solve(solver), launched);
  }

  private static Map<String, Complex> named(Map<String, Complex> amplitudes, Modes modes) {
    if (modes.list().isEmpty() && !amplitudes.isEmpty()) {
      throw new BadInputException(
          List.of("section", "indices"),
          "no mode is guided: check the indices and the wavelength, or widen the cladding");
    }
    Map<String, Complex> named = new LinkedHashMap<>();
    amplitudes.forEach((name, amplitude) -> {
      if (named.put(modes.list().get(modes.indexOf(name)).name(), amplitude) != null) {
        throw new BadInputException("the mode " + name + " is launched twice; give it once");
      }
    });
    return named;
  }
}
