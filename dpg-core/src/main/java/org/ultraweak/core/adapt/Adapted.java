package org.ultraweak.core.adapt;

import java.util.List;
import org.ultraweak.core.solve.Solution;

/**
 * The outcome of an adaptive solve.
 *
 * @param solution that of the last step
 * @param converged whether the tolerance was met before the budget or the steps ran out
 */
public record Adapted(Solution solution, List<Step> history, boolean converged) {
  /**
   * One solve.
   *
   * @param computed how many of the elements were new to the solver
   * @param residual the DPG residual over the L² norm of the fields
   */
  public record Step(int elements, long computed, long unknowns, double residual) {}

  public Adapted {
    history = List.copyOf(history);
  }
}
