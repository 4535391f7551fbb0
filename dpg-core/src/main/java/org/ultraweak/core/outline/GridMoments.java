package org.ultraweak.core.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;

/** Compares modes with sines and cosines, on a grid over the bounding box of their section. */
public final class GridMoments {
  private final int[] counts;
  private final int components;
  private final Matrix samples;

  /**
   * Samples the first components of the modes.
   *
   * @param halfWavesX the most half waves along x that a reference field has; likewise along y
   */
  public GridMoments(Waves modes, int components, Outline outline, int halfWavesX, int halfWavesY) {
    this.components = components;
    counts = new int[] {2 * halfWavesX + 12, outline.extent(1) > 0 ? 2 * halfWavesY + 12 : 1};
    double[] start = {outline.start(0), outline.start(1)};
    double[] extent = {outline.extent(0), outline.extent(1)};
    samples = new Matrix(components * counts[0] * counts[1], modes.count());
    for (int k = 0; k < counts[0] * counts[1]; k++) {
      Point point =
          new Point(start[0] + extent[0] * place(0, k), start[1] + extent[1] * place(1, k), 0);
      int[] rows = IntStream.range(components * k, components * (k + 1)).toArray();
      Matrices.addRows(samples, rows, 1, modes.at(point).block(0, components, 0, modes.count()));
    }
  }

  /**
   * The row of inner products with a reference field scaled to norm 1; zero for a zero field.
   *
   * @param field its components at (s, t), which run from 0 to 1 over the box
   */
  public Matrix of(BiFunction<Double, Double, double[]> field) {
    Matrix reference = new Matrix(samples.rows(), 1);
    double[] entries = reference.re(0, samples.rows());
    for (int k = 0; k < counts[0] * counts[1]; k++) {
      System.arraycopy(
          field.apply(place(0, k), place(1, k)), 0, entries, components * k, components);
    }
    double norm = reference.columnNorm(0);
    Vector products = samples.adjointTimes(reference.column(0));
    Vector scaled = products.times(new Complex(norm > 1e-9 ? 1 / norm : 0));
    return Matrices.of(samples.columns(), List.of(scaled)).adjoint();
  }

  /**
   * The moments with cos mπs cos nπt in each component, slowly varying ones first and weighted
   * most, so that they tell any two modes of any shape apart.
   *
   * @param chosen tests m, n and the component
   */
  public Matrix cosines(Predicate<int[]> chosen) {
    List<Matrix> rows = new ArrayList<>();
    int most = (counts[0] - 10) / 2;
    for (int sum = 0; sum <= most; sum++) {
      for (int k = 0; k < components * (counts[1] > 1 ? sum + 1 : 1); k++) {
        int n = k / components;
        int[] index = {sum - n, n, k % components};
        if (chosen.test(index)) {
          Matrix row =
              of((s, t) -> {
                double[] field = new double[components];
                field[index[2]] = Math.cos(Math.PI * index[0] * s) * Math.cos(Math.PI * n * t);
                return field;
              });
          rows.add(Matrices.scaled(new Complex(1 / (1 + 0.1 * sum + 0.03 * k)), row));
        }
      }
    }
    return Matrices.stacked(rows);
  }

  /** One component at each point, from the least x on: the moments that suit an interval. */
  public Matrix points(int component) {
    return Matrices.rows(
        samples,
        IntStream.range(0, counts[0] * counts[1]).map(k -> components * k + component).toArray());
  }

  private double place(int axis, int point) {
    return ((axis == 0 ? point % counts[0] : point / counts[0]) + 0.5) / counts[axis];
  }
}
