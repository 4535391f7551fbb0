package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ultraweak.core.algebra.Algebra;

/**
 * Cuts a segment into layers whose Gauss points see all that its material does, from thousands of
 * samples. The elements then halve themselves where the waves need more.
 *
 * @param wavenumber turns a relative change of the material into a phase per length
 */
public record AxialPartition(
    AxialElements elements, FormWeight weight, double wavenumber, Algebra algebra) {
  /** So many equal layers between two shares of a segment's length. */
  public record Interval(double from, double to, long layers) {}

  private static final int SAMPLES = 4096;

  /** Once pieces are this share of the segment, two unresolved halves mean an oscillation. */
  private static final double SMALL_SHARE = 1.0 / 64;

  /** The share of the material's variation in a layer that its interpolant may miss. */
  private static final double MISSED = 3e-3;

  private static final double GROWTH = 1.12;

  /** The intervals between two z, in their order. */
  public List<Interval> of(double from, double to) {
    List<Interval> intervals = new ArrayList<>();
    if (!weight.variesAlongZ() || isResolved(from, to, to - from)) {
      return List.of(new Interval(0, 1, 1));
    }
    split(from, to, to - from, intervals);
    double length = to - from;
    return intervals.stream()
        .map(
            part ->
                new Interval((part.from - from) / length, (part.to - from) / length, part.layers))
        .toList();
  }

  private void split(double from, double to, double length, List<Interval> intervals) {
    double[] ends = {from, (from + to) / 2, to};
    boolean[] resolved = {isResolved(from, ends[1], length), isResolved(ends[1], to, length)};
    if (!resolved[0] && !resolved[1] && to - from <= SMALL_SHARE * length * (1 + 1e-9)) {
      intervals.add(new Interval(from, to, equalLayers(from, to, length)));
      return;
    }
    for (int half = 0; half < 2; half++) {
      if (resolved[half]) {
        intervals.add(new Interval(ends[half], ends[half + 1], 1));
      } else {
        split(ends[half], ends[half + 1], length, intervals);
      }
    }
  }

  /** Halving would overshoot the number of layers by up to a factor of 2, and waste as many. */
  private long equalLayers(double from, double to, double length) {
    double layers = 3;
    while (layers < Integer.MAX_VALUE && !suffice(from, to, Math.round(layers), length)) {
      layers *= GROWTH;
    }
    return Math.round(GROWTH * layers);
  }

  private boolean suffice(double from, double to, long layers, double length) {
    double thickness = (to - from) / (double) layers;
    return IntStream.range(0, 3)
            .mapToDouble(k -> from + k * (to - thickness - from) / 2)
            .allMatch(z -> isResolved(z, z + thickness, length))
        && elements.tests(weight, (from + to - thickness) / 2, thickness, algebra).isPresent();
  }

  private boolean isResolved(double from, double to, double length) {
    Legendre rule = elements.rule();
    DoubleFunction<double[]> factors =
        t -> elements.equations().separated().factors(new Station(weight, from + t * (to - from)));
    List<double[]> nodes = DoubleStream.of(rule.points()).mapToObj(factors).toList();
    double variation =
        nodes.stream()
            .mapToDouble(node -> MathArrays.distanceInf(node, nodes.get(0)))
            .max()
            .orElseThrow();
    // A miss does no harm if its phase is small beside the error allowed in a sample's length.
    double harmless =
        elements.errorPerLength() * Math.max(1, length / SAMPLES / (to - from)) / wavenumber;
    double allowed = Math.max(Math.max(MISSED * variation, harmless), 1e-14);
    int count = 4 + (int) (SAMPLES * (to - from) / length);
    for (int k = 0; k < count; k++) {
      double t = k < 2 ? Math.abs(k - 1e-9) : Legendre.scattered(k);
      double[] shares = rule.interpolation(t);
      double[] miss = factors.apply(t);
      for (int q = 0; q < shares.length; q++) {
        for (int r = 0; r < miss.length; r++) {
          miss[r] -= shares[q] * nodes.get(q)[r];
        }
      }
      if (DoubleStream.of(miss).anyMatch(value -> Math.abs(value) > allowed)) {
        return false;
      }
    }
    return true;
  }
}
