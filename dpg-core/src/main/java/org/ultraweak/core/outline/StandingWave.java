package org.ultraweak.core.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ultraweak.core.form.Waves;

/**
 * A standing wave between two opposite sides of a rectangle, on which s runs from 0 to 1.
 *
 * @param index its half waves; between walls of two kinds, those of the guide with its mirror image
 * @param wavenumber along the axis
 * @param turn the phase that it turns through from side to side
 * @param offset π/2 if the first wall is of the other kind, and otherwise 0
 */
public record StandingWave(int index, double wavenumber, double turn, double offset) {
  /**
   * The pairs of waves along x and y with the lowest cut-offs, if the section is a rectangle and
   * each side is of one kind.
   *
   * @param other the walls that are magnetic or soft, not metal or hard
   */
  public static Optional<List<List<StandingWave>>> lowest(
      Outline outline, Set<String> other, int count) {
    double[] shares =
        IntStream.range(0, 4).mapToDouble(k -> outline.share(k / 2, k % 2, other)).toArray();
    if (!outline.isRectangle() || Arrays.stream(shares).anyMatch(s -> s > 0 && s < 1)) {
      return Optional.empty();
    }
    double[] extent = {outline.extent(0), outline.extent(1)};
    List<List<StandingWave>> pairs = new ArrayList<>();
    for (int m = 0; m < count; m++) {
      for (int n = 0; (m + 1) * n < count; n++) {
        pairs.add(
            List.of(
                of(m, extent[0], shares[0], shares[1]), of(n, extent[1], shares[2], shares[3])));
      }
    }
    // Rounded, so that equal cut-offs stay by falling index along x.
    pairs.sort(Comparator.comparingInt(pair -> -pair.get(0).index));
    pairs.sort(
        Comparator.comparingDouble(
            p -> (float) Math.hypot(p.get(0).wavenumber, p.get(1).wavenumber)));
    return Optional.of(pairs.subList(0, count));
  }

  /** Samples modes finely enough for all of the pairs. */
  public static GridMoments grid(
      Waves modes, int components, Outline outline, List<List<StandingWave>> pairs) {
    int[] most = new int[2];
    Arrays.setAll(
        most,
        axis ->
            pairs.stream().mapToInt(p -> (int) (p.get(axis).turn / Math.PI + 1)).max().orElse(0));
    return new GridMoments(modes, components, outline, most[0], most[1]);
  }

  /** The wave that is flat on a metal or hard wall; positive next to the first wall. */
  public double cos(double s) {
    return Math.cos(turn * s - offset);
  }

  /** The wave that is zero on a metal or hard wall: minus the slope of the other, scaled. */
  public double sin(double s) {
    return Math.sin(turn * s - offset);
  }

  private static StandingWave of(int m, double length, double first, double second) {
    double turn = Math.PI * (first == second ? m : m + 0.5);
    return new StandingWave(
        first == second ? m : 2 * m + 1, turn / length, turn, first * Math.PI / 2);
  }
}
