package org.ultraweak.envelope.solve;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.FirstOrderSystem;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.guide.ReducedGuide;
import org.ultraweak.core.guide.ReducedSolution;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.SectionModel;
import org.ultraweak.core.guide.Segment;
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
    if (!isReduced(light)) {
      return full().cost();
    }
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
        return new ReducedClassField(light, solution, solver);
      }
    }
    return solveFull(light, solver);
  }

  FullClassField solveFull(Excitation light, Solver solver) {
    return new FullClassField(light, full().driven(light.unguided()).solve(light.solver(solver)));
  }

  /**
   * A basis does not follow what a launched field radiates. So such a field goes to full elements,
   * unless their layers would all differ or a tolerance is asked for.
   */
  private boolean isReduced(Excitation light) {
    Choices method = leg.method;
    if (method.section() == SectionModel.FULL || modes(true).list().isEmpty()) {
      return false;
    }
    return method.section() == SectionModel.REDUCED
        || (leg.fixedForFullElements().isEmpty()
            && (light.unguided().isEmpty() || leg.route.varies() || method.tolerance() > 0));
  }

  private ReducedGuide reduced(Excitation light) {
    int dimension = leg.profile.dimension();
    int order = leg.method.across() > 0 ? leg.method.across() : leg.profile.fitsCells() ? 6 : 3;
    Run run =
        leg.route.run(placed ->
            Segment.of(leg.system(placed.piece().eps()), placed.piece().length(), 1)
                .withShape(placed.shape(dimension)));
    // The ports have the section's own indices, whatever the segments next to them have.
    FirstOrderSystem own = leg.system(null);
    ReducedGuide guide =
        ReducedGuide.of(
                SectionOrders.of(order, dimension).on(leg.modes.part(parity)),
                leg.profile.walls(parity),
                run,
                modes(true),
                modes(false))
            .withLeads(own, own)
            .withInputs(light.channels().keySet());
    if (!light.unguided().isEmpty()) {
      guide = guide.withEnteringField(planeWave(light.unguided(), leg.admittance));
    }
    return leg.method.tolerance() > 0 ? guide.withTolerance(leg.method.tolerance()) : guide;
  }

  /** E and H = Y e_z × E of the wave with this transverse E. */
  private static Waves.Evaluator planeWave(List<Coefficient> electric, double admittance) {
    return p -> {
      Complex x = electric.get(0).at(p);
      Complex y = electric.get(1).at(p);
      Vector wave =
          Vector.of(
              x, y, Complex.ZERO, y.multiply(-admittance), x.multiply(admittance), Complex.ZERO);
      return Matrices.of(wave.size(), List.of(wave));
    };
  }
}
