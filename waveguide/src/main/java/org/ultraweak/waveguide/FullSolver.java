package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ultraweak.core.Refined;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solver;

/**
 * Solves a guide of full elements as accurately as a method asks.
 *
 * @param fields whether the solution must keep its fields
 */
record FullSolver(Method method, Solver solver, boolean fields) {
  private static final long UNKNOWNS_IN_A_LAYER = 60_000;

  /** For the whole S-matrix, as when it is not known yet what will enter. */
  SolvedBlock.Full solve(double from, Guide guide) {
    return solve(from, guide, Amplitudes::launchingAll, Amplitudes::entries);
  }

  /** For the quantities that some waves give. */
  SolvedBlock.Full solve(
      double from,
      Guide guide,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, Vector> quantities) {
    if (method.tolerance.isEmpty()) {
      GuideSolution solution = fields ? guide.solve(solver) : guide.solvePorts(solver);
      return new SolvedBlock.Full(from, solution, List.of(), Refined.Stop.TOLERANCE, Map.of());
    }
    Refined<GuideAdaptivity.Outcome> refined =
        new GuideAdaptivity(
                method.tolerance.getAsDouble(), method.budget.orElse(UNKNOWNS_IN_A_LAYER))
            .run(guide, solver, excitation, quantities);
    GuideAdaptivity.Outcome last = refined.result();
    return new SolvedBlock.Full(from, last.solution(), last.history(), refined.stop(), Map.of());
  }
}
