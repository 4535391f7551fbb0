package org.ultraweak.core.guide;

/** Decides which layers and periods of a guide are copies of one, before any is computed. */
record Doubling(LayerModel<?> model) {
  /** The first and the last of equal copies may differ from the others, by their neighbours. */
  static final int KINDS = 3;

  /** The layers of a segment, or the periods of a repeat. */
  static long copies(Run run) {
    return run instanceof Run.Repeat repeat ? repeat.count() : run.layers();
  }

  /** Whether the copies in a segment or a repeat are equal. */
  boolean suits(Run run) {
    return !(run instanceof Segment segment
            && (segment.shape().variesAlongZ() || segment.carrierVaries()))
        && run.segments().stream().allMatch(model::isMovable);
  }

  /** The number of layers to compute. */
  long cost(Run run) {
    if (run instanceof Run.Sequence sequence) {
      return sequence.parts().stream().mapToLong(this::cost).sum();
    }
    long computed = copies(run) > KINDS && suits(run) ? KINDS : copies(run);
    return run instanceof Run.Repeat repeat ? computed * cost(repeat.period()) : computed;
  }
}
