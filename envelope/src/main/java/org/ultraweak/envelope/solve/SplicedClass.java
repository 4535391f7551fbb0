package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.guide.ChainSolution;
import org.ultraweak.core.guide.ReducedChain;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;
import org.ultraweak.core.reduced.SectionMap;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.modes.Overlaps;
import org.ultraweak.envelope.symmetry.Parity;

/** One class of fields through several fibres, as a {@link ReducedChain}. */
final class SplicedClass {
  private final List<SplicedFibres.Link> links;
  private final Excitation light;
  private final Parity parity;
  private final List<ClassGuide> guides;

  /** What an integral over the solved part is multiplied by. All slabs get strips of one height. */
  private final double copies;

  SplicedClass(List<SplicedFibres.Link> links, Excitation light) {
    this.links = links;
    this.light = light;
    parity = light.guide().parity;
    copies = light.guide().leg.profile.copies(parity) * (isHalfSlab() ? 2 : 1);
    guides =
        links.stream().map(link -> new ClassGuide(link.leg(), parity, Map.of(), true)).toList();
  }

  SolvedClass solve(Solver given) {
    Solver solver = light.solver(given);
    List<String> returning = guides.getLast().returning(light.guided().keySet());
    ReducedChain chain =
        ReducedChain.of(
                IntStream.range(0, links.size()).mapToObj(this::link).toList(),
                Stream.concat(light.channels().keySet().stream(), returning.stream()).toList())
            .withTolerance(light.guide().leg.tolerance());
    ChainSolution solution =
        light.unguidedWave().map(chain::withEnteringField).orElse(chain).solve(solver);
    List<ClassField> fields = fields(solution, light, given);
    // A uniform fibre's modes travel with the wavenumbers that the mode solver gave them.
    double phases =
        guides.stream()
            .filter(guide -> guide.leg.route.isPlain())
            .mapToDouble(guide -> guide.leg.modes.error(parity) * guide.leg.way())
            .sum();
    double[] missed = IntStream.range(1, links.size()).mapToDouble(this::missed).toArray();
    List<Warning> warnings =
        IntStream.range(1, links.size())
            .filter(k -> missed[k - 1] > light.guide().leg.tolerance())
            .mapToObj(k ->
                Warning.of(
                    "outer-wall",
                    "at the splice at z = %.6g, %.2g%% of a mode's power lies beyond the other section's outer wall, which reflects it",
                    "check the offset, or widen that cladding",
                    links.get(k).leg().route.start(),
                    100 * missed[k - 1]))
            .toList();
    return new SolvedClass(
        fields,
        other -> fields(solution, other, given),
        SolvedClass.columns(solution.scattering(), returning),
        () -> solution.errorEstimate() + phases + DoubleStream.of(missed).sum(),
        warnings);
  }

  /**
   * The share of the power of the leading mode on either side of a splice that misses the other.
   */
  private double missed(int link) {
    SectionMap map = links.get(link).after(links.get(link - 1).leg());
    return Math.max(
        outside(guides.get(link - 1), false, map, links.get(link).leg()),
        outside(guides.get(link), true, map.inverse(), links.get(link - 1).leg()));
  }

  private static double outside(ClassGuide guide, boolean inlet, SectionMap map, FibreModel other) {
    Modes modes = guide.modes(inlet);
    if (modes.list().isEmpty()) {
      return 0;
    }
    Waves leading = modes.forward().select(0);
    Mesh target = Mesh.of(other.profile.cells(other.omega), 1);
    double[] powers = new double[2];
    Outline.integrate(
        Mesh.of(guide.leg.profile.cells(guide.leg.omega), 1),
        4,
        (point, weight) ->
            powers[target.locate(map.of(point)).isPresent() ? 0 : 1] +=
                weight * Math.abs(Overlaps.irradiance(leading.at(point).column(0))));
    return powers[1] / (powers[0] + powers[1]);
  }

  private List<ClassField> fields(ChainSolution solved, Excitation entering, Solver solver) {
    List<ReducedSolution> solutions =
        solved.links(entering.channels(), !entering.unguided().isEmpty());
    List<ClassField> fields = new ArrayList<>();
    for (ReducedSolution solution : solutions) {
      Excitation feed = fields.isEmpty() ? entering : arriving(fields.size(), solution);
      fields.add(new ReducedClassField(feed, solution, copies, solver));
    }
    return fields;
  }

  /** What a splice passes on into a fibre: its modes, and the power of all light. */
  private Excitation arriving(int link, ReducedSolution solution) {
    Map<String, Complex> guided = solution.amplitudes(0);
    Map<String, Double> weights = new HashMap<>();
    guided.forEach((name, a) ->
        weights.put(name, Math.min(1, a.abs() / Math.sqrt(light.power() + Double.MIN_NORMAL))));
    return new Excitation(
        new ClassGuide(links.get(link).leg(), parity, weights, true),
        guided,
        List.of(),
        Math.max(Excitation.power(guided), copies * solution.power(0)[0]));
  }

  private boolean isHalfSlab() {
    return light.guide().leg.profile.dimension() == 1 && parity.onY() != Parity.Wall.NONE;
  }

  private ReducedChain.Link link(int number) {
    ClassGuide guide = guides.get(number);
    SplicedFibres.Link link = links.get(number);
    FibreModel leg = guide.leg;
    FirstOrderSystem own = leg.system(null);
    SlabStrips strips = new SlabStrips(links);
    boolean slab = leg.profile.dimension() == 1;
    double height = 1 / light.guide().leg.profile.copies(parity);
    return new ReducedChain.Link(
        slab ? guide.withOrders(strips.cells(number, parity, height)) : guide.splicedSection(),
        slab ? strips.walls(number, parity) : leg.profile.walls(parity),
        guide.run(own),
        own,
        guide.modes(true),
        guide.modes(false),
        link.x(),
        link.y());
  }
}
