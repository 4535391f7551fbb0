package org.ultraweak.core.guide;

import org.ultraweak.core.assembly.Numbering;

/**
 * Names for the unknowns that a stack keeps, the same in every layer. Sorted, they come in the
 * order of elimination: the plane at the start, the plane at the end, the amplitudes that leave by
 * the inlet and the outlet, those that enter, and the weight of the loads.
 */
final class UnknownKeys {
  static final long START = 0;
  static final long END = 1L << 58;
  static final long LEAVING = 2 * END;
  static final long ENTERING = 3 * END;
  static final long LOAD = 4 * END;

  private UnknownKeys() {}

  static long trace(long plane, Numbering.TraceUnknown trace) {
    return plane
        | (long) trace.slot() << 51
        | (long) trace.unknown().entity().across() << 21
        | trace.unknown().code();
  }

  static long amplitude(long direction, boolean inlet, int mode) {
    return direction | (inlet ? 0 : 1L << 32) | mode;
  }

  /** Which of the constants above a key belongs to. */
  static long kind(long key) {
    return key & -END;
  }
}
