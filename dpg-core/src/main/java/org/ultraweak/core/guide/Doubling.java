package org.ultraweak.core.guide;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ultraweak.core.form.BoundaryCondition;
import org.ultraweak.core.form.Coefficient.Dependence;

/**
 * Decides which layers and periods of a guide are copies of one, before any is computed.
 *
 * @param modulated whether any segment has a carrier
 */
record Doubling(Guide guide, boolean modulated) {
  /** The first and the last of equal copies may differ from the others, by their neighbours. */
  static final int KINDS = 3;

  static Doubling of(Guide guide) {
    return new Doubling(guide, guide.run().segments().stream().anyMatch(s -> s.carrier() != 0));
  }

  /** The layers of a segment, or the periods of a repeat. */
  static long copies(Run run) {
    return run instanceof Run.Repeat repeat ? repeat.count() : run.layers();
  }

  /** Whether the copies in a segment or a repeat are equal. */
  boolean suits(Run run) {
    return !(run instanceof Segment segment && segment.shape().variesAlongZ())
        && run.segments().stream().allMatch(this::isMovable);
  }

  /** The number of layers to compute. */
  long cost(Run run) {
    if (run instanceof Run.Sequence sequence) {
      return sequence.parts().stream().mapToLong(this::cost).sum();
    }
    long computed = copies(run) > KINDS && suits(run) ? KINDS : copies(run);
    return run instanceof Run.Repeat repeat ? computed * cost(repeat.period()) : computed;
  }

  /** Whether a segment's matrices stay the same wherever it starts. */
  private boolean isMovable(Segment segment) {
    var straight =
        Layer.formulation(
            guide, segment, SmoothMap.straight(segment.system().dimension()).jacobian());
    List<BoundaryCondition> walls =
        Stream.concat(guide.walls().named().values().stream(), Stream.of(guide.walls().rest()))
            .filter(Objects::nonNull)
            .toList();
    // A load's envelope turns with the carrier's phase.
    boolean loaded = straight.hasSource() || walls.stream().anyMatch(BoundaryCondition::hasData);
    return !straight.variesAlongZ()
        && !(loaded && modulated)
        && walls.stream().noneMatch(wall -> wall.dependence() == Dependence.GENERAL);
  }
}
