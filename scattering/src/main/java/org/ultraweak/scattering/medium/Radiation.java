package org.ultraweak.scattering.medium;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.scattering.wave.Phasor;

/** The field of polarisations away from their cells, by the trapezoid rule. */
final class Radiation {
  private final PeriodicGrid grid;
  private final double omega;
  private final int width;
  private final double[] polarisation;

  /** The indices along x, y and z of each cell. */
  private final int[][] indices;

  private final double[] coordinates;

  Radiation(double omega, Support support, double[] polarisation) {
    grid = support.grid();
    this.omega = omega;
    this.polarisation = polarisation;
    width = 2 * support.components();
    int side = grid.side();
    indices =
        new int[][] {
          IntStream.of(support.cells()).map(cell -> cell / side / side).toArray(),
          IntStream.of(support.cells()).map(cell -> cell / side % side).toArray(),
          IntStream.of(support.cells()).map(cell -> cell % side).toArray()
        };
    coordinates = IntStream.range(0, side).mapToDouble(grid::coordinate).toArray();
  }

  /** E∞ = −ω²/4π d × ∫ e^{iω d·y} (d × P + M) dy, for a unit vector d (the paper's Lemma 10). */
  Phasor far(Vector3D d) {
    double[] x = phases(d.getX());
    double[] y = phases(d.getY());
    double[] z = phases(d.getZ());
    double[] sum = new double[12];
    for (int c = 0; c < indices[0].length; c++) {
      int i = 2 * indices[0][c];
      int j = 2 * indices[1][c];
      int k = 2 * indices[2][c];
      double rowRe = x[i] * y[j] - x[i + 1] * y[j + 1];
      double rowIm = x[i] * y[j + 1] + x[i + 1] * y[j];
      double re = rowRe * z[k] - rowIm * z[k + 1];
      double im = rowRe * z[k + 1] + rowIm * z[k];
      for (int part = 0; part < width; part += 6) {
        accumulate(re, im, c * width + part, sum, part);
      }
    }
    Phasor direction = Phasor.of(d);
    return direction
        .cross(direction.cross(ComplexVectors.read(sum, 0)).plus(ComplexVectors.read(sum, 6)))
        .times(-omega * omega * grid.cellVolume() / (4 * Math.PI));
  }

  private void accumulate(double re, double im, int from, double[] sum, int to) {
    for (int d = 0; d < 6; d += 2) {
      double a = polarisation[from + d];
      double b = polarisation[from + d + 1];
      sum[to + d] += re * a - im * b;
      sum[to + d + 1] += re * b + im * a;
    }
  }

  /** E at a point that is no cell's centre. */
  Phasor near(Vector3D point) {
    DipoleSum sum = new DipoleSum(omega, width == 12);
    for (int c = 0; c < indices[0].length; c++) {
      sum.add(
          point.getX() - coordinates[indices[0][c]],
          point.getY() - coordinates[indices[1][c]],
          point.getZ() - coordinates[indices[2][c]],
          polarisation,
          c * width);
    }
    return sum.electric().times(grid.cellVolume());
  }

  private double[] phases(double cosine) {
    double[] phases = new double[2 * coordinates.length];
    for (int j = 0; j < coordinates.length; j++) {
      phases[2 * j] = Math.cos(omega * cosine * coordinates[j]);
      phases[2 * j + 1] = Math.sin(omega * cosine * coordinates[j]);
    }
    return phases;
  }
}
