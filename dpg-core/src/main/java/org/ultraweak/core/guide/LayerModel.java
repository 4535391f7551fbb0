package org.ultraweak.core.guide;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.assembly.SolverContext;
import org.ultraweak.core.guide.LayerStack.Extent;
import org.ultraweak.core.guide.Segment.Opening;

/**
 * A way to turn each layer of a guide into least-squares rows on its two planes. Doubling, joins,
 * executors and the recovery of fields know a layer only through this interface.
 *
 * @param <S> the solution in one layer
 */
interface LayerModel<S> extends Serializable {
  /** The openings of the layers before and after a run; null at an end of the guide. */
  record Neighbours(@Nullable Opening before, @Nullable Opening after) implements Serializable {}

  /**
   * Where a layer stands, which is all that it takes to compute it again in another process.
   *
   * @param start the z at which its segment starts
   */
  record Site(Segment segment, double start, Extent place, Neighbours neighbours)
      implements Serializable {}

  /** The layers of one segment. */
  @FunctionalInterface
  interface Layers<S> {
    LayerStack<S> reduce(Site site);
  }

  /** What a layer keeps of its inside. */
  interface Interior<S> {
    Site site();

    /** The solution in a copy of the layer, from the values of its stack's kept unknowns. */
    S solution(Vector kept, Extent place);
  }

  /** The layers to join. */
  Run run();

  /** Whether a segment's matrices stay the same wherever it starts. */
  boolean isMovable(Segment segment);

  /** Prepares what the layers of a segment that starts at a given z have in common. */
  Layers<S> layers(Segment segment, double start, SolverContext context);
}
