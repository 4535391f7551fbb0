package org.ultraweak.scattering.imaging;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.Workers;

/**
 * Σ a_s e^{-iω d_s·y} on a cube, as the far-field functional needs. The exponential is a product of
 * one factor for each axis, and opposite z planes share its cosine and sine, so that a term costs
 * two real multiplications a point, in loops that vectorise.
 */
final class PlaneWaveSum {
  /** Rows along x in a strip: few enough that its sums for all z stay in cache. */
  private static final int ROWS = 4;

  /** The directions whose factors are held at a time, which bounds the memory. */
  private static final int BATCH = 1024;

  private final int n;
  private final Complex[] atCentre;

  /** By axis and direction, the complex factor at each index. */
  private final double[][][] factors;

  private PlaneWaveSum(double omega, List<Vector3D> directions, SamplingCube cube) {
    n = cube.points();
    atCentre = new Complex[directions.size()];
    factors = new double[3][directions.size()][2 * n];
    for (int s = 0; s < atCentre.length; s++) {
      Vector3D wave = directions.get(s).normalize().scalarMultiply(-omega);
      atCentre[s] = ComplexUtils.polar2Complex(1, wave.dotProduct(cube.centre()));
      for (int axis = 0; axis < 3; axis++) {
        double rate = wave.toArray()[axis];
        for (int i = 0; i < n; i++) {
          factors[axis][s][2 * i] = Math.cos(rate * cube.offset(i));
          factors[axis][s][2 * i + 1] = Math.sin(rate * cube.offset(i));
        }
      }
    }
  }

  /** The complex sum at each point of the cube. */
  static double[] of(
      double omega,
      List<Vector3D> directions,
      Complex[] amplitudes,
      SamplingCube cube,
      Workers workers) {
    double[] sum = new double[2 * cube.count()];
    for (int from = 0; from < amplitudes.length; from += BATCH) {
      int to = Math.min(amplitudes.length, from + BATCH);
      var batch = new PlaneWaveSum(omega, directions.subList(from, to), cube);
      Complex[] part = Arrays.copyOfRange(amplitudes, from, to);
      workers.forEach(
          (batch.n + ROWS - 1) / ROWS, strip -> batch.sumStrip(part, strip * ROWS, sum));
    }
    return sum;
  }

  private void sumStrip(Complex[] amplitudes, int firstRow, double[] sum) {
    int length = 2 * n * Math.min(ROWS, n - firstRow);
    int half = (n + 1) / 2;
    double[][] even = new double[half][length];
    double[][] odd = new double[half][length];
    double[] strip = new double[length];
    for (int s = 0; s < amplitudes.length; s++) {
      fill(amplitudes[s].multiply(atCentre[s]), s, firstRow, strip);
      for (int k = 0; k < half; k++) {
        add(factors[2][s][2 * k], strip, even[k]);
        add(factors[2][s][2 * k + 1], strip, odd[k]);
      }
    }
    for (int k = 0; k < half; k++) {
      int low = 2 * n * (firstRow + n * k);
      int high = 2 * n * (firstRow + n * (n - 1 - k));
      for (int j = 0; j < length; j += 2) {
        sum[low + j] += even[k][j] - odd[k][j + 1];
        sum[low + j + 1] += even[k][j + 1] + odd[k][j];
        if (high != low) {
          sum[high + j] += even[k][j] + odd[k][j + 1];
          sum[high + j + 1] += even[k][j + 1] - odd[k][j];
        }
      }
    }
  }

  private void fill(Complex amplitude, int s, int firstRow, double[] strip) {
    double[] x = factors[0][s];
    double[] y = factors[1][s];
    for (int row = 0; 2 * n * row < strip.length; row++) {
      int j = 2 * (firstRow + row);
      double re = amplitude.getReal() * y[j] - amplitude.getImaginary() * y[j + 1];
      double im = amplitude.getReal() * y[j + 1] + amplitude.getImaginary() * y[j];
      for (int i = 0; i < 2 * n; i += 2) {
        strip[2 * n * row + i] = re * x[i] - im * x[i + 1];
        strip[2 * n * row + i + 1] = re * x[i + 1] + im * x[i];
      }
    }
  }

  private static void add(double factor, double[] x, double[] y) {
    for (int j = 0; j < x.length; j++) {
      y[j] += factor * x[j];
    }
  }
}
