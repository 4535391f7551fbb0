package org.ultraweak.scattering.medium;

import org.apache.commons.math3.complex.Complex;

/**
 * What the polarisations radiate, wave vector by wave vector:
 *
 * <pre>Ê = K̂ (ω² P̂ − q (q·P̂) + ω q × M̂),   Ĥ = K̂ (ω² M̂ − q (q·M̂) − ω q × P̂).</pre>
 *
 * The highest frequency of an axis stands for both its signs, so terms that are odd in it are
 * dropped; this keeps the grid's mirror symmetry and reciprocity.
 */
final class FourierSymbol {
  private final double omega;

  /** By FFT index: the frequency squared, q in odd terms, and ω² less the q² that this omits. */
  private final int[] squares;

  private final double[] odd;
  private final double[] diagonal;

  /** K̂/N³ by the squared length of the integer frequency. */
  private final double[] kernel;

  FourierSymbol(PeriodicGrid grid, double omega) {
    this.omega = omega;
    int n = grid.size();
    double unit = 2 * Math.PI / grid.period();
    squares = new int[n];
    odd = new double[n];
    diagonal = new double[n];
    for (int j = 0; j < n; j++) {
      int frequency = j <= n / 2 ? j : j - n;
      squares[j] = frequency * frequency;
      odd[j] = j == n / 2 ? 0 : unit * frequency;
      diagonal[j] = omega * omega - (j == n / 2 ? unit * unit * squares[j] : 0);
    }
    PeriodicKernel cutOff = new PeriodicKernel(omega, grid.period() / 2, grid.spacing() / 2);
    kernel = new double[2 * (3 * squares[n / 2] + 1)];
    for (int square = 0; 2 * square < kernel.length; square++) {
      Complex value = cutOff.transform(unit * Math.sqrt(square)).divide(Math.pow(n, 3));
      kernel[2 * square] = value.getReal();
      kernel[2 * square + 1] = value.getImaginary();
    }
  }

  /** Turns P̂ (and M̂, if there are six lines) into Ê (and Ĥ) along x, at frequencies (·, j, k). */
  void apply(double[][] lines, int j, int k) {
    double qy = odd[j];
    double qz = odd[k];
    boolean magnetic = lines.length == 6;
    for (int at = 0; at < lines[0].length; at++) {
      double qx = odd[at >> 1];
      double px = lines[0][at];
      double py = lines[1][at];
      double pz = lines[2][at];
      double mx = magnetic ? lines[3][at] : 0;
      double my = magnetic ? lines[4][at] : 0;
      double mz = magnetic ? lines[5][at] : 0;
      double divP = qx * px + qy * py + qz * pz;
      lines[0][at] = diagonal[at >> 1] * px - qx * divP + omega * (qy * mz - qz * my);
      lines[1][at] = diagonal[j] * py - qy * divP + omega * (qz * mx - qx * mz);
      lines[2][at] = diagonal[k] * pz - qz * divP + omega * (qx * my - qy * mx);
      if (magnetic) {
        double divM = qx * mx + qy * my + qz * mz;
        lines[3][at] = diagonal[at >> 1] * mx - qx * divM - omega * (qy * pz - qz * py);
        lines[4][at] = diagonal[j] * my - qy * divM - omega * (qz * px - qx * pz);
        lines[5][at] = diagonal[k] * mz - qz * divM - omega * (qx * py - qy * px);
      }
    }
    int across = squares[j] + squares[k];
    for (double[] line : lines) {
      for (int i = 0; i < squares.length; i++) {
        int at = 2 * (squares[i] + across);
        double re = line[2 * i];
        double im = line[2 * i + 1];
        line[2 * i] = kernel[at] * re - kernel[at + 1] * im;
        line[2 * i + 1] = kernel[at] * im + kernel[at + 1] * re;
      }
    }
  }
}
