package org.ultraweak.envelope.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Pattern;
import org.ultraweak.envelope.symmetry.Parity;

/**
 * Names the modes of a strip or a rib TEmn where Ex is the stronger component, and TMmn where Ey
 * is. That component has m nodes along x and n along y, on the lines through its peak. It is
 * positive in its first lobe from the least x and y of the solved part.
 *
 * @param x the ends of the cells of the solved part; likewise y
 */
public record PlanarNames(double[] x, double[] y, Parity parity) implements Pattern.Finder {
  private static final int PER_CELL = 4;

  /** A lobe below this share of the peak does not count. */
  private static final double FAINT = 0.15;

  @Override
  public List<Pattern> patterns(Waves modes) {
    int width = PER_CELL * (x.length - 1);
    int count = width * PER_CELL * (y.length - 1);
    Matrix[] samples = {new Matrix(count, modes.count()), new Matrix(count, modes.count())};
    double[] roots = new double[count];
    for (int k = 0; k < count; k++) {
      Matrix values = modes.at(new Point(place(x, k % width), place(y, k / width), 0));
      roots[k] = Math.sqrt(step(x, k % width) * step(y, k / width));
      for (int c = 0; c < 2; c++) {
        samples[c].add(k, 0, new Complex(roots[k]), values.block(c, c + 1, 0, modes.count()));
      }
    }
    List<Pattern> patterns = new ArrayList<>();
    for (int j = 0; j < modes.count(); j++) {
      for (int c = 0; c < 2; c++) {
        // Both components give a pattern, since degenerate modes may arrive mixed.
        if (samples[c].columnNorm(j) > 0.3 * samples[1 - c].columnNorm(j)) {
          patterns.add(pattern(samples[c], j, c, roots, width));
        }
      }
    }
    return patterns;
  }

  /** The pattern of one component of one mode, from samples that carry the roots of weights. */
  private Pattern pattern(Matrix samples, int mode, int component, double[] roots, int width) {
    Vector own = samples.column(mode);
    int peak =
        IntStream.range(0, roots.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> own.get(k).abs() / roots[k]))
            .orElseThrow();
    Complex top = own.get(peak).divide(roots[peak]);
    IntToDoubleFunction value = k -> own.get(k).divide(top).getReal() / roots[k];
    int[] alongX = lobes(width, i -> value.applyAsDouble(peak - peak % width + i));
    int[] alongY = lobes(roots.length / width, j -> value.applyAsDouble(peak % width + j * width));
    String name =
        Pattern.name(
            component == 0 ? "TE" : "TM",
            nodes(alongX, parity.onY(), component == 0),
            nodes(alongY, parity.onX(), component == 1));
    Vector reference =
        own.times(
            top.conjugate()
                .multiply(alongX[0] * alongY[0] / top.abs() / Math.sqrt(own.normSquared())));
    Matrix moments = Matrices.of(samples.columns(), List.of(samples.adjointTimes(reference)));
    return Pattern.family(moments.adjoint(), (_, rank) -> rank == 1 ? name : name + "-" + rank);
  }

  /** The signs of the lobes along a line. */
  private static int[] lobes(int count, IntToDoubleFunction value) {
    int[] signs =
        IntStream.range(0, count)
            .mapToDouble(value)
            .filter(v -> Math.abs(v) > FAINT)
            .mapToInt(v -> v > 0 ? 1 : -1)
            .toArray();
    return IntStream.range(0, signs.length)
        .filter(k -> k == 0 || signs[k] != signs[k - 1])
        .map(k -> signs[k])
        .toArray();
  }

  /** On the whole line. Normal E is odd about a magnetic mirror, and tangential E about metal. */
  private static int nodes(int[] lobes, Parity.Wall mirror, boolean normal) {
    return mirror == Parity.Wall.NONE
        ? lobes.length - 1
        : 2 * (lobes.length - 1) + (normal == (mirror == Parity.Wall.MAGNETIC) ? 1 : 0);
  }

  private static double place(double[] ends, int sample) {
    return ends[sample / PER_CELL] + (sample % PER_CELL + 0.5) * step(ends, sample);
  }

  private static double step(double[] ends, int sample) {
    return (ends[sample / PER_CELL + 1] - ends[sample / PER_CELL]) / PER_CELL;
  }
}
