package org.ultraweak.core.stability;

import org.ultraweak.core.guide.Guide;
import org.ultraweak.core.solve.Problem;
import org.ultraweak.core.solve.Solver;

/**
 * The stability constants with their estimated absolute errors, which cost nothing more.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 4);
 * Problem cavity = Problem.of(air.system(Coefficient.ONE), square, Boundaries.everywhere(air.soft()));
 * StabilityEstimate found = StabilityEstimate.of(cavity, Solver.standard());
 * double least = found.stability().alpha() - found.alphaError();
 * }</pre>
 *
 * @param stability α, γ and the reasons to doubt them
 * @param alphaError against the continuous operator's α: from the difference of two ways to find
 *     it, and from the iteration
 * @param gammaError γ belongs to the discretisation, so this is the iteration's error alone
 */
public record StabilityEstimate(Stability stability, double alphaError, double gammaError) {
  /** Measures as {@link Stability#of(Problem, Solver)} does. */
  public static StabilityEstimate of(Problem problem, Solver solver) {
    return Stability.measure(problem, solver);
  }

  /** Measures as {@link Stability#of(Guide, Solver)} does, and refuses what that refuses. */
  public static StabilityEstimate of(Guide guide, Solver solver) {
    return Stability.measure(guide, solver);
  }

  /** The larger of the two errors. */
  public double errorEstimate() {
    return Math.max(alphaError, gammaError);
  }
}
