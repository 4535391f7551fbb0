package org.ultraweak.envelope.solve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.guide.Segment;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.envelope.carrier.Choices;
import org.ultraweak.envelope.section.SectionOrders;
import org.ultraweak.envelope.symmetry.Parity;
import org.ultraweak.waveguide.plan.GuideCost;

/** One class of fields in one fibre, and the choice between a full and a reduced section for it. */
final class ClassGuide {
  /** A reduced solve that stops at a larger error gives way to full elements, where those fit. */
  private static final double HOPELESS = 0.01;

  /** A grating in a fibre keeps the section's factors at up to ten sidebands, besides its own. */
  private static final int GRATING_FACTORISATIONS = 11;

  private static final int MANY_CELLS = 120;

  final FibreModel leg;
  final Parity parity;
  final Map<String, Double> launched;
  private final boolean coupled;
  private @Nullable FullClassGuide full;

  /**
   * Plans nothing yet.
   *
   * @param launched the modes that enter, each with its weight up to 1
   * @param coupled whether there is light in other modes
   */
  ClassGuide(FibreModel leg, Parity parity, Map<String, Double> launched, boolean coupled) {
    this.leg = leg;
    this.parity = parity;
    this.launched = launched;
    this.coupled = coupled;
  }

  /** The plan for full elements. Choosing their orders takes seconds, so it is made when needed. */
  synchronized FullClassGuide full() {
    if (full == null) {
      full = new FullClassGuide(leg, parity, launched, coupled);
    }
    return full;
  }

  /** The guided modes at the inlet or the outlet. */
  Modes modes(boolean inlet) {
    return leg.modes.exact(parity, inlet ? 1 : leg.route.lastScale());
  }

  GuideCost cost(Excitation light) {
    return isReduced(light) ? reducedCost() : full().cost();
  }

  GuideCost reducedCost() {
    Section section = leg.modes.part(parity);
    GuideCost plain = GuideCost.ofReduced(section.cells().size());
    return leg.route.repeats() && section.dimension() == 2
        ? new GuideCost(plain.unknowns(), GRATING_FACTORISATIONS * plain.working(), 0, 0)
        : plain;
  }

  ClassField solve(Excitation light, Solver solver) {
    if (isReduced(light)) {
      ReducedSolution solution = reduced(light).solve(light.solver(solver));
      if (solution.errorEstimate() <= Math.max(HOPELESS, leg.method.tolerance())
          || leg.method.section() == SectionModel.REDUCED
          || leg.route.varies()
          || full().cost().bytes(true) > (double) Runtime.getRuntime().maxMemory() / 4) {
        return new ReducedClassField(
            light, solution.launching(light.channels()), leg.profile.copies(parity), solver);
      }
    }
    return solveFull(light, solver).estimated(light.solver(solver));
  }

  FullClassField solveFull(Excitation light, Solver solver) {
    return new FullClassField(light, full().driven(light.unguided()).solve(light.solver(solver)));
  }

  /**
   * A basis does not follow what a launched field radiates. So such a field goes to full elements,
   * unless their layers would all differ, a tolerance is asked for, or they would miss the phases.
   */
  private boolean isReduced(Excitation light) {
    Choices method = leg.method;
    if (method.section() == SectionModel.FULL || modes(true).list().isEmpty()) {
      return false;
    }
    return method.section() == SectionModel.REDUCED
        || (leg.fixedForFullElements().isEmpty()
            && (light.unguided().isEmpty()
                || leg.route.varies()
                || method.tolerance() > 0
                || !full().keepsPhases));
  }

  /**
   * The channels at the outlet whose S-parameters are computed too: the modes of the same names as
   * some that are launched, and for each that has none there, the first of the others.
   */
  List<String> returning(Collection<String> launchedModes) {
    return modes(false).list().stream()
        .map(Mode::name)
        .sorted(Comparator.comparing(name -> !launchedModes.contains(name)))
        .limit(launchedModes.size())
        .map(name -> "2:" + name)
        .toList();
  }

  /** The mesh from which a reduced section draws its basis. */
  Mesh section() {
    return firstOrders().on(leg.modes.refinedPart(parity));
  }

  /** The same beside a splice, whose radiation needs higher orders than the modes do. */
  Mesh splicedSection() {
    Mesh mesh = section();
    return leg.profile.fitsCells() || leg.method.across() > 0
        ? mesh
        : SectionOrders.of(mesh.elements().size() > MANY_CELLS ? 4 : 5, 2).on(mesh);
  }

  /** Other cells, with the orders of {@link #section}. */
  Mesh withOrders(Section cells) {
    return firstOrders().on(cells);
  }

  /** The segments of a reduced section, of which those without an ε of their own have a system. */
  Run run(FirstOrderSystem own) {
    return leg.route.run(placed -> {
      Coefficient eps = placed.piece().eps();
      return Segment.of(eps == null ? own : leg.system(eps), placed.piece().length(), 1)
          .withShape(placed.shape(leg.profile.taperedAxes()));
    });
  }

  private SectionOrders firstOrders() {
    int order = leg.method.across() > 0 ? leg.method.across() : leg.profile.fitsCells() ? 6 : 3;
    return SectionOrders.of(order, leg.profile.dimension());
  }

  private ReducedGuide reduced(Excitation light) {
    // The ports have the section's own indices, whatever the segments next to them have.
    FirstOrderSystem own = leg.system(null);
    List<String> inputs = new ArrayList<>(light.channels().keySet());
    if (light.unguided().isEmpty()) {
      inputs.addAll(returning(light.guided().keySet()));
    }
    ReducedGuide guide =
        ReducedGuide.of(section(), leg.profile.walls(parity), run(own), modes(true), modes(false))
            .withLeads(own, own)
            .withInputs(inputs)
            .withTolerance(leg.tolerance());
    return light.unguidedWave().map(guide::withEnteringField).orElse(guide);
  }
}
