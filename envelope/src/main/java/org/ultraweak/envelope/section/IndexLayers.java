package org.ultraweak.envelope.section;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;

/**
 * The layers of a slab or the rings of a fibre, along the x axis.
 *
 * @param indices the refractive index between each two edges
 */
record IndexLayers(List<Double> edges, List<Coefficient> indices) implements Serializable {
  private static final int SAMPLES = 200;

  /** The phase that a guided mode may turn through in one cell. */
  private static final double PHASE = 4.5;

  /** The first cell of a cladding spans so many of the shortest decay lengths. */
  private static final double DECAY = 2.5;

  /** The width that a cell gains for each unit of distance from a core, or from the axis. */
  private static final double GROWTH = 0.8;

  private static final int MOST_CELLS = 2000;

  IndexLayers {
    edges = List.copyOf(edges);
    indices = List.copyOf(indices);
    if (indices.isEmpty() || edges.size() != indices.size() + 1) {
      throw new BadInputException(
          "there are "
              + (edges.size() - 1)
              + " layers and "
              + indices.size()
              + " indices; give one index for each layer");
    }
    for (int k = 0; k < indices.size(); k++) {
      double width = edges.get(k + 1) - edges.get(k);
      if (!(width > 0 && Double.isFinite(width))) {
        throw new BadInputException(
            "radii and the edges of layers must be finite and rise; a radius must be positive");
      }
      Complex index = indices.get(k).at(new Point(edges.get(k) + width / 2, 0, 0));
      if (!(index.getReal() > 0 && Double.isFinite(index.abs()))) {
        throw new BadInputException("a refractive index must be finite, with a positive real part");
      }
    }
  }

  static IndexLayers of(DoubleStream edges, List<Coefficient> indices) {
    return new IndexLayers(edges.boxed().toList(), indices);
  }

  double start() {
    return edges.get(0);
  }

  double end() {
    return edges.get(count());
  }

  int count() {
    return indices.size();
  }

  /** The layer at a position; the first and the last go on for ever. */
  int layer(double position) {
    int layer = 0;
    while (layer + 1 < count() && position > edges.get(layer + 1)) {
      layer++;
    }
    return layer;
  }

  /** Re n in a layer, at a share of the way through it. */
  double index(int layer, double share) {
    return indices.get(layer).at(new Point(position(layer, share), 0, 0)).getReal();
  }

  /** ω times the numerical aperture between the highest and the lowest index, or a little. */
  double contrast(double omega) {
    double top = extreme(1);
    double bottom = -extreme(-1);
    return Math.max(omega * Math.sqrt(top * top - bottom * bottom), 1 / (end() - start()));
  }

  /** The greatest transverse wavenumber of a guided mode. */
  double quickest(double omega, double cladding) {
    return omega * Math.sqrt(Math.max(0, Math.pow(extreme(1), 2) - cladding * cladding));
  }

  /** The layers whose index rises above the cladding's. */
  int[] cores(double cladding) {
    return IntStream.range(0, count())
        .filter(k -> highest(k, 1) > cladding * (1 + 1e-12))
        .toArray();
  }

  /**
   * The ends of cells: a few radians of phase wide in a core, and growing away from the cores.
   *
   * @param widest a bound on the width
   * @param radial whether to keep cells narrower than their distance from the axis
   */
  double[] cells(double omega, double cladding, double widest, boolean radial) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("modes need a positive frequency, not " + omega);
    }
    int[] cores = cores(cladding);
    double inCore = PHASE / quickest(omega, cladding);
    double first = DECAY / contrast(omega);
    DoubleStream.Builder ends = DoubleStream.builder().add(edges.get(0));
    for (int k = 0; k < count(); k++) {
      boolean core = Arrays.binarySearch(cores, k) >= 0;
      double cap = radial && k > 0 ? 2 * GROWTH : Double.POSITIVE_INFINITY;
      divide(
          k,
          x ->
              Math.min(
                  Math.min(widest, cap * (Math.abs(x) + Double.MIN_NORMAL)),
                  core ? inCore : first + GROWTH * distance(x, cores)),
          ends);
    }
    return ends.build().toArray();
  }

  /** Adds the ends of the fewest cells that keep to a width, each with an equal share. */
  private void divide(int layer, DoubleUnaryOperator width, DoubleStream.Builder ends) {
    double[] counts = new double[SAMPLES + 1];
    for (int s = 0; s < SAMPLES; s++) {
      double step = place(layer, s + 1) - place(layer, s);
      counts[s + 1] = counts[s] + step / width.applyAsDouble(place(layer, s + 0.5));
    }
    if (counts[SAMPLES] > MOST_CELLS) {
      throw new BadInputException(
          "a layer is thousands of transverse wavelengths wide; check the wavelength and the unit of length");
    }
    int cells = (int) Math.max(1, Math.ceil(counts[SAMPLES]));
    for (int cell = 1, s = 0; cell < cells; cell++) {
      double goal = counts[SAMPLES] * cell / cells;
      while (counts[s + 1] < goal) {
        s++;
      }
      ends.add(place(layer, s + (goal - counts[s]) / (counts[s + 1] - counts[s])));
    }
    ends.add(edges.get(layer + 1));
  }

  /** Samples crowd towards both edges, where the cells are narrowest. */
  private double place(int layer, double sample) {
    return position(layer, Math.pow(Math.sin(Math.PI / 2 * sample / SAMPLES), 2));
  }

  private double position(int layer, double share) {
    return edges.get(layer) + share * (edges.get(layer + 1) - edges.get(layer));
  }

  private double distance(double x, int[] cores) {
    return Arrays.stream(cores.length > 0 ? cores : new int[1])
        .mapToDouble(k -> Math.max(0, Math.max(edges.get(k) - x, x - edges.get(k + 1))))
        .min()
        .orElseThrow();
  }

  private double extreme(int sign) {
    return IntStream.range(0, count()).mapToDouble(k -> highest(k, sign)).max().orElseThrow();
  }

  private double highest(int layer, int sign) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(s -> sign * index(layer, (s + 0.5) / SAMPLES))
        .max()
        .orElseThrow();
  }
}
