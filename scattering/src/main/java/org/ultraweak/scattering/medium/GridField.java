package org.ultraweak.scattering.medium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.wave.Phasor;

/** The scattered E on every cell of the ball, from one more convolution, and between cells. */
final class GridField {
  private final PeriodicGrid grid;
  private final Radiation radiation;
  private final int[] cells;
  private final int width;
  private final double[] values;

  GridField(double omega, Support support, double[] polarisation, Radiation radiation) {
    grid = support.grid();
    this.radiation = radiation;
    cells =
        IntStream.range(0, grid.side() * grid.side() * grid.side())
            .filter(cell -> grid.touchesBall(grid.centre(cell)))
            .toArray();
    width = 2 * support.components();
    values = new double[width * cells.length];
    for (int c = 0; c < support.cells().length; c++) {
      int to = Arrays.binarySearch(cells, support.cells()[c]);
      System.arraycopy(polarisation, c * width, values, to * width, width);
    }
    new VolumePotential(grid, omega, cells, support.components(), support.workers()).apply(values);
  }

  /** Tricubic interpolation. */
  Phasor at(Vector3D point) {
    int[] first = new int[3];
    double[][] weights = new double[3][];
    for (int d = 0; d < 3; d++) {
      double index = grid.index(point.toArray()[d]);
      int below = (int) Math.floor(index + 1e-9);
      first[d] = below - 1;
      weights[d] = cubic(index - below);
    }
    Phasor sum = Phasor.ZERO;
    for (int node = 0; node < 64; node++) {
      int i = node / 16;
      int j = node / 4 % 4;
      int k = node % 4;
      double weight = weights[0][i] * weights[1][j] * weights[2][k];
      if (Math.abs(weight) > 1e-12) {
        sum = sum.plus(node(first[0] + i, first[1] + j, first[2] + k).times(weight));
      }
    }
    return sum;
  }

  /** Beyond the ball the periodic kernel is not the true one, but there are no sources either. */
  private Phasor node(int i, int j, int k) {
    Vector3D centre = grid.point(i, j, k);
    if (!grid.touchesBall(centre)) {
      return radiation.near(centre);
    }
    int cell = (i * grid.side() + j) * grid.side() + k;
    return ComplexVectors.read(values, width * Arrays.binarySearch(cells, cell));
  }

  /** Lagrange's weights for the nodes −1, 0, 1 and 2. */
  private static double[] cubic(double t) {
    return new double[] {
      -t * (t - 1) * (t - 2) / 6,
      (t + 1) * (t - 1) * (t - 2) / 2,
      -(t + 1) * t * (t - 2) / 2,
      (t + 1) * t * (t - 1) / 6
    };
  }
}
