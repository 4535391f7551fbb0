package org.ultraweak.core.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.guide.Run;
import org.ultraweak.core.guide.Segment;

/**
 * One layer of a guide.
 *
 * @param order along z, or 0 for the one that each cell of the cross-section has
 */
public record LayerInterval(double start, double thickness, int order) {
  /** The plane z = 0 alone. */
  public static final LayerInterval PLANE = new LayerInterval(0, 0, 1);

  /** The order that says that the solver follows the coefficients along z by itself. */
  static final int FOLLOWED = -1;

  /**
   * Intervals that cover one of so many copies of a segment, for a solver that chooses its own
   * layers from the coefficients. Only its mesh across then needs checking.
   */
  public static List<LayerInterval> followed(double start, double length, double copies) {
    int count = (int) Math.ceil(128 / copies);
    return IntStream.range(0, count)
        .mapToObj(k -> new LayerInterval(start + length * k / count, length / count, FOLLOWED))
        .toList();
  }

  /** The layers of a run that starts at {@code start} whose middles lie between two z. */
  public static List<LayerInterval> between(Run run, double start, double from, double to) {
    List<LayerInterval> layers = new ArrayList<>();
    if (run instanceof Segment segment) {
      double h = segment.length() / segment.layers();
      long first = (long) Math.max(0, Math.ceil((from - start) / h - 0.5));
      for (long k = first; k < segment.layers() && start + (k + 0.5) * h < to; k++) {
        layers.add(new LayerInterval(start + k * h, h, segment.order()));
      }
    } else if (run instanceof Run.Repeat repeat) {
      double h = repeat.period().length();
      long first = (long) Math.max(0, (from - start) / h);
      for (long k = first; k < repeat.count() && start + k * h < to; k++) {
        layers.addAll(between(repeat.period(), start + k * h, from, to));
      }
    } else if (run instanceof Run.Sequence sequence) {
      double z = start;
      for (Run part : sequence.parts()) {
        double end = z + part.length();
        if (end > from && z < to) {
          layers.addAll(between(part, z, from, to));
        }
        z = end;
      }
    }
    return layers;
  }
}
