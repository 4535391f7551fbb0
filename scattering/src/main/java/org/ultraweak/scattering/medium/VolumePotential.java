package org.ultraweak.scattering.medium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ultraweak.core.Workers;

/**
 * The field that polarisations on some cells radiate onto the same cells,
 *
 * <pre>E = (ω² + ∇div) K∗P − iω curl K∗M,   H = (ω² + ∇div) K∗M + iω curl K∗P.</pre>
 *
 * The 3D FFT is pruned: along z only rows that hold cells are transformed, and along y only planes
 * that hold cells. Each z frequency then goes through y, x, the {@link FourierSymbol} and back
 * while it is in cache, so the full cube is never stored. One instance serves one caller at a time.
 */
final class VolumePotential {
  /** Rows transformed together, so that their transposition moves whole cache lines. */
  private static final int BATCH = 16;

  private final int n;
  private final int side;
  private final int components;
  private final int[] cells;
  private final FourierSymbol symbol;
  private final DoubleFFT_1D fft;
  private final Workers workers;

  /** The first cell of each occupied row along z, and the first row of each occupied x plane. */
  private final int[] rowStart;

  private final int[] planeStart;

  /** The y index of each row, and the x index of each plane. */
  private final int[] rowY;

  private final int[] planeX;

  /** By z frequency and component, one complex number for each row. */
  private final double[][][] spectra;

  VolumePotential(PeriodicGrid grid, double omega, int[] cells, int components, Workers workers) {
    this.workers = workers;
    n = grid.size();
    side = grid.side();
    this.cells = cells;
    this.components = components;
    symbol = new FourierSymbol(grid, omega);
    fft = new DoubleFFT_1D(n);
    rowStart = runs(cells, side);
    int[] rows = firstOfRuns(cells, rowStart, side);
    planeStart = runs(rows, side);
    planeX = firstOfRuns(rows, planeStart, side);
    rowY = Arrays.stream(rows).map(row -> row % side).toArray();
    spectra = new double[n][components][2 * rows.length];
  }

  /** Replaces polarisations by their field. */
  void apply(double[] values) {
    int batches = (rowY.length + BATCH - 1) / BATCH;
    workers.forEach(batches, b -> forwardAlongZ(values, b * BATCH));
    workers.forEach(n, this::convolvePlane);
    workers.forEach(batches, b -> backAlongZ(values, b * BATCH));
  }

  private void forwardAlongZ(double[] values, int first) {
    int count = Math.min(BATCH, rowY.length - first);
    double[][] lines = new double[count][2 * n];
    for (int c = 0; c < components; c++) {
      for (int r = 0; r < count; r++) {
        Arrays.fill(lines[r], 0);
        for (int cell = rowStart[first + r]; cell < rowStart[first + r + 1]; cell++) {
          copy(values, cell * components + c, lines[r], cells[cell] % side);
        }
        fft.complexForward(lines[r]);
      }
      for (int k = 0; k < n; k++) {
        for (int r = 0; r < count; r++) {
          copy(lines[r], k, spectra[k][c], first + r);
        }
      }
    }
  }

  private void backAlongZ(double[] values, int first) {
    int count = Math.min(BATCH, rowY.length - first);
    double[][] lines = new double[count][2 * n];
    for (int c = 0; c < components; c++) {
      for (int k = 0; k < n; k++) {
        for (int r = 0; r < count; r++) {
          copy(spectra[k][c], first + r, lines[r], k);
        }
      }
      for (int r = 0; r < count; r++) {
        fft.complexInverse(lines[r], false);
        for (int cell = rowStart[first + r]; cell < rowStart[first + r + 1]; cell++) {
          copy(lines[r], cells[cell] % side, values, cell * components + c);
        }
      }
    }
  }

  private void convolvePlane(int k) {
    double[][][] alongY = new double[components][planeX.length][2 * n];
    for (int c = 0; c < components; c++) {
      for (int p = 0; p < planeX.length; p++) {
        for (int row = planeStart[p]; row < planeStart[p + 1]; row++) {
          copy(spectra[k][c], row, alongY[c][p], rowY[row]);
        }
        fft.complexForward(alongY[c][p]);
      }
    }
    double[][] alongX = new double[components][2 * n];
    for (int j = 0; j < n; j++) {
      convolveLine(alongY, alongX, j, k);
    }
    for (int c = 0; c < components; c++) {
      for (int p = 0; p < planeX.length; p++) {
        fft.complexInverse(alongY[c][p], false);
        for (int row = planeStart[p]; row < planeStart[p + 1]; row++) {
          copy(alongY[c][p], rowY[row], spectra[k][c], row);
        }
      }
    }
  }

  private void convolveLine(double[][][] alongY, double[][] alongX, int j, int k) {
    for (int c = 0; c < components; c++) {
      Arrays.fill(alongX[c], 0);
      for (int p = 0; p < planeX.length; p++) {
        copy(alongY[c][p], j, alongX[c], planeX[p]);
      }
      fft.complexForward(alongX[c]);
    }
    symbol.apply(alongX, j, k);
    for (int c = 0; c < components; c++) {
      fft.complexInverse(alongX[c], false);
      for (int p = 0; p < planeX.length; p++) {
        copy(alongX[c], planeX[p], alongY[c][p], j);
      }
    }
  }

  private static void copy(double[] from, int i, double[] to, int j) {
    to[2 * j] = from[2 * i];
    to[2 * j + 1] = from[2 * i + 1];
  }

  /** Where the runs of equal quotients start in rising numbers, followed by their count. */
  private static int[] runs(int[] numbers, int divisor) {
    return IntStream.rangeClosed(0, numbers.length)
        .filter(
            j -> j == 0 || j == numbers.length || numbers[j] / divisor != numbers[j - 1] / divisor)
        .toArray();
  }

  private static int[] firstOfRuns(int[] numbers, int[] runs, int divisor) {
    return Arrays.stream(runs, 0, runs.length - 1).map(j -> numbers[j] / divisor).toArray();
  }
}
