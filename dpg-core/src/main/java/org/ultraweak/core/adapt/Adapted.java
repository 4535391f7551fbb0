package org.ultraweak.core.adapt;

import java.util.List;
import org.ultraweak.core.solve.Solution;

/**
 * The outcome of an adaptive solve.
 *
 * @param solution that of the last step
 * @param history one entry for each solve, from the first on
 * @param converged whether the tolerance was met before the budget or the steps ran out
 */
public record Adapted(Solution solution, List<Step> history, boolean converged) {
  /**
   * The size and the residual of one solve.
   *
   * @param elements the number of elements in its mesh
   * @param computed how many of the elements were new to the solver
   * @param unknowns the number of field and trace unknowns
   * @param residual the DPG residual over the L² norm of the fields
   */
  public record Step(int elements, long computed, long unknowns, double residual) {}

  /** Copies the history. */
  public Adapted {
    history = List.copyOf(history);
  }
}
