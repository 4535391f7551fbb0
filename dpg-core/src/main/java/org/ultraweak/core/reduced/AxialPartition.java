package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a segment into layers whose Gauss points see all that its material does, from thousands of
 * samples. Bisection finds jumps and narrow features, and a stretch that oscillates gets equal
 * layers. The elements then halve themselves where the waves need more.
 *
 * @param start the z at which the segment starts
 */
public record AxialPartition(
    AxialSampling sampling, FormWeight weight, double start, double length) {
  /** So many equal layers between two distances from the segment's start. */
  public record Interval(double from, double to, long layers) {}

  private static final int SAMPLES = 8192;

  /** Once pieces are this share of the segment, four unresolved quarters mean an oscillation. */
  private static final double SMALL_SHARE = 1.0 / 32;

  /** Below this share of the distance from the inlet, z is lost in rounding. */
  private static final double THINNEST = 1e-13;

  private static final int PROBES = 16;

  /** The step between trial numbers of equal layers. Doubling would waste up to half of them. */
  public static final double GROWTH = 1.12;

  /** The intervals in their order. */
  public List<Interval> intervals() {
    if (!weight.variesAlongZ()) {
      return List.of(new Interval(0, length, 1));
    }
    List<Interval> intervals = new ArrayList<>();
    split(0, length, intervals);
    return intervals;
  }

  private void split(double from, double to, List<Interval> intervals) {
    double quarter = (to - from) / 4;
    if (to - from < THINNEST * (start + length) || isResolved(from, to)) {
      append(from, to, intervals);
    } else if (to - from <= SMALL_SHARE * length * (1 + 1e-9)
        && IntStream.range(0, 4)
            .noneMatch(k -> isResolved(from + k * quarter, from + (k + 1) * quarter))) {
      intervals.add(new Interval(from, to, equalLayers(from, to)));
    } else {
      split(from, (from + to) / 2, intervals);
      split((from + to) / 2, to, intervals);
    }
  }

  /** Merges a layer with the one before if it can, so that a jump costs only one thin layer. */
  private void append(double from, double to, List<Interval> intervals) {
    int last = intervals.size() - 1;
    if (last >= 0 && intervals.get(last).layers == 1 && isResolved(intervals.get(last).from, to)) {
      intervals.set(last, new Interval(intervals.get(last).from, to, 1));
    } else {
      intervals.add(new Interval(from, to, 1));
    }
  }

  /** As many as resolve most probes. The other layers hold jumps, and will halve themselves. */
  private long equalLayers(double from, double to) {
    double layers = 5;
    while (layers < Integer.MAX_VALUE
        && !mostlyResolved(from, to, (to - from) / Math.rint(layers))) {
      layers *= GROWTH;
    }
    return Math.round(layers);
  }

  private boolean mostlyResolved(double from, double to, double thickness) {
    AxialSampling strict = sampling.strict();
    return IntStream.range(0, PROBES)
            .mapToDouble(k -> start + from + Legendre.scattered(k) * (to - thickness - from))
            .filter(z -> !strict.resolves(weight, z, z + thickness, 0))
            .limit(PROBES / 4)
            .count()
        < PROBES / 4;
  }

  private boolean isResolved(double from, double to) {
    return sampling.resolves(
        weight, start + from, start + to, (int) (SAMPLES * (to - from) / length));
  }
}
