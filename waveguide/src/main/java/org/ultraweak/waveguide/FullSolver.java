package org.ultraweak.waveguide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ultraweak.core.Refined;
import org.ultraweak.core.Warning;
import org.ultraweak.core.adapt.GuideAdaptivity;
import org.ultraweak.core.adapt.GuideAdaptivity.Estimated;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.guide.GuideError;
import org.ultraweak.core.guide.GuideSolution;
import org.ultraweak.core.solve.Solver;
import org.ultraweak.waveguide.plan.GuideCost;

/**
 * Solves a guide of full elements, estimates its error, and refines it as far as the method asks. A
 * mesh that the user has fixed is refined only to a tolerance that they gave.
 *
 * @param fields whether the solution must keep its fields
 */
record FullSolver(DeviceModel device, Method method, Solver solver, boolean fields) {
  private static final long UNKNOWNS_IN_A_LAYER = 60_000;

  /** Refinement that nobody asked for stops before a solve that is estimated at so many bytes. */
  private static final double DEFAULT_BYTES = 3e9;

  /** The error that draws a warning where the user has chosen the method. */
  static final double DOUBTFUL = 1e-2;

  /** For the whole S-matrix. */
  SolvedBlock.Full solve(double from, Guide guide) {
    return solve(from, guide, s -> s, s -> GuideError.of(s, solver), fields);
  }

  /** For the quantities that some waves, sources or prescribed fields give. */
  SolvedBlock.Full solve(
      double from,
      Guide guide,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, Vector> quantities) {
    return solve(from, guide, excitation, s -> GuideError.of(s, solver, quantities), fields);
  }

  private SolvedBlock.Full solve(
      double from,
      Guide guide,
      UnaryOperator<GuideSolution> excitation,
      Function<GuideSolution, GuideError> error,
      boolean keep) {
    GuideSolution first = excitation.apply(keep ? guide.solve(solver) : guide.solvePorts(solver));
    if (!method.estimates && method.tolerance.isEmpty()) {
      return new SolvedBlock.Full(from, first, List.of(), Double.NaN, List.of(), Map.of());
    }
    Refined<Estimated> refined =
        new GuideAdaptivity(method.accuracy(), method.budget.orElse(UNKNOWNS_IN_A_LAYER))
            .refine(
                first,
                error,
                finer ->
                    Optional.of(finer)
                        .filter(this::affords)
                        .map(g -> excitation.apply(g.solve(solver))));
    if (!refined.converged() && !keep && affords(guide)) {
      return solve(from, guide, excitation, error, true);
    }
    Estimated last = refined.result();
    return new SolvedBlock.Full(
        from,
        last.solution(),
        last.history(),
        refined.error() + errorOfModes(),
        warnings(refined),
        Map.of());
  }

  /** Whether a finer guide is to be solved. The one before it is still in memory. */
  private boolean affords(Guide finer) {
    double heap = (double) Runtime.getRuntime().maxMemory() / 2;
    boolean asked = method.tolerance.isPresent() || method.budget.isPresent();
    return mayRefine()
        && method.level.isEmpty()
        && GuideCost.of(finer).bytes(true) <= (asked ? heap : Math.min(heap, DEFAULT_BYTES));
  }

  private boolean mayRefine() {
    return method.tolerance.isPresent() || (!method.fixesElements() && !device.fixesCells());
  }

  /** An amplitude errs by the square of its mode's error, as does the mode's n_eff. */
  private double errorOfModes() {
    return device.ends().stream()
        .mapToDouble(end -> end.spectrum().error())
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private List<Warning> warnings(Refined<Estimated> refined) {
    GuideError error = refined.result().error();
    if (refined.converged()) {
      return List.of();
    }
    if (!mayRefine() || error.refinable() < error.total() / 2) {
      return error.above(
          method.tolerance.isEmpty() && method.fixesElements() ? DOUBTFUL : method.accuracy(),
          "set method.tolerance, or leave the mesh and the method to the program");
    }
    if (method.level.isPresent()) {
      return List.of(
          Warning.of(
              "mesh-level",
              "the estimated error is %.1e on the mesh of level %d",
              "raise method.mesh_level, or solve this frequency by itself",
              error.total(),
              method.level.getAsInt()));
    }
    boolean budget = refined.stop() == Refined.Stop.BUDGET;
    String cure =
        method.tolerance.isEmpty() && method.budget.isEmpty()
            ? "set method.tolerance to let it go on with all the memory"
            : budget
                ? "raise method.budget, the memory or method.tolerance"
                : "raise method.tolerance";
    return List.of(
        Warning.of(
            "refinement-budget",
            "refinement reached its %s at an estimated error of %.1e",
            cure,
            budget ? "budget" : "last step",
            error.total()));
  }
}
