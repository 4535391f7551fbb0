package org.ultraweak.core.elimination;

import java.util.List;
import java.util.function.IntFunction;

/**
 * What a planned elimination takes, from its sizes alone and as if no two joins were equal.
 *
 * @param rows those that the subtree passes on
 * @param complex whether they are complex, and so take twice the memory
 * @param stored the bytes that all of its joins keep
 * @param scratch the most further bytes that one join needs while it runs
 */
public record EliminationCost(long rows, boolean complex, double stored, double scratch) {
  /** The cost of a plan, given that of each item. */
  public static EliminationCost of(NestedDissection node, IntFunction<EliminationCost> items) {
    if (node.item() >= 0) {
      return items.apply(node.item());
    }
    List<EliminationCost> below = node.children().stream().map(child -> of(child, items)).toList();
    long stacked = below.stream().mapToLong(EliminationCost::rows).sum();
    EliminationCost own =
        ofPiece(
            stacked,
            node.eliminated().length,
            node.kept().length,
            below.stream().anyMatch(EliminationCost::complex));
    return new EliminationCost(
        own.rows,
        own.complex,
        own.stored + below.stream().mapToDouble(EliminationCost::stored).sum(),
        Math.max(
            own.scratch, below.stream().mapToDouble(EliminationCost::scratch).max().orElse(0)));
  }

  /** One piece, from so many rows on its inner and its kept unknowns. */
  public static EliminationCost ofPiece(long stacked, int inner, int kept, boolean complex) {
    double columns = (double) inner + kept;
    long pivots = Math.min(stacked, (long) inner + kept);
    int bytes = complex ? 16 : 8;
    double trapezoid = bytes * (pivots * (columns - pivots / 2.0));
    // The stacked staircase, its full copy outside the heap, and the factor before it is divided.
    return new EliminationCost(
        Math.max(0, pivots - inner),
        complex,
        trapezoid,
        1.5 * bytes * stacked * columns + trapezoid);
  }

  /** The most bytes in use at once. */
  public double peak() {
    return stored + scratch;
  }
}
