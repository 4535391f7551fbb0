package org.ultraweak.core.guide;

import java.util.ArrayList;
import java.util.List;

/**
 * Under a carrier, a layer many wavelengths thick hardly sees a backward wave at its open end, so a
 * port there would report noise as reflection. A thin layer cut off next to the port resolves both
 * directions.
 */
final class PortLayers {
  /** The thin layer's thickness times the carrier. */
  private static final double THIN = 1;

  private PortLayers() {}

  static Run added(Guide guide) {
    Run run = guide.inlet().isPort() ? peel(guide.run(), true) : guide.run();
    return guide.outlet().isPort() ? peel(run, false) : run;
  }

  private static Run peel(Run run, boolean start) {
    List<Segment> segments = run.segments();
    Segment end = segments.get(start ? 0 : segments.size() - 1);
    double thin = THIN / Math.abs(end.carrierAt(start ? 0 : end.length()));
    if (end.length() / end.layers() < 4 * thin) {
      return run;
    }
    if (run instanceof Run.Repeat repeat) {
      Run peeled = peel(repeat.period(), start);
      return repeat.count() == 1
          ? peeled
          : pair(peeled, repeat.period().repeated(repeat.count() - 1), start);
    }
    if (run instanceof Run.Sequence sequence) {
      List<Run> parts = new ArrayList<>(sequence.parts());
      int outermost = start ? 0 : parts.size() - 1;
      parts.set(outermost, peel(parts.get(outermost), start));
      return new Run.Sequence(parts);
    }
    double length = end.length();
    return start
        ? Run.of(end.part(0, thin, 1), end.part(thin, length, end.layers()))
        : Run.of(end.part(0, length - thin, end.layers()), end.part(length - thin, length, 1));
  }

  private static Run pair(Run outer, Run inner, boolean start) {
    return start ? Run.of(outer, inner) : Run.of(inner, outer);
  }
}
