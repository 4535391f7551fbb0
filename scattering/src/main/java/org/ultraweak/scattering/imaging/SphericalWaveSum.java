package org.ultraweak.scattering.imaging;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Workers;

/**
 * Σ a_s e^{iω|x_s − y|}/|x_s − y| on a cube, as the near-field functional needs. The terms do not
 * separate, but their sum is analytic in the cube: it is taken on Chebyshev nodes and interpolated
 * axis by axis, to about five digits, unless that needs as many nodes as there are points.
 */
final class SphericalWaveSum {
  private static final double LOG_ACCURACY = Math.log(1e5);

  /** A turn in this many steps leaves an angle whose short Taylor series is exact to 1e-11. */
  private static final int STEPS = 1 << 14;

  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] COSINES =
      IntStream.range(0, STEPS).mapToDouble(j -> Math.cos(j * STEP)).toArray();

  private final double omega;
  private final double[][] sensors;
  private final SamplingCube cube;
  private final double[] nodes;

  SphericalWaveSum(double omega, List<Vector3D> positions, SamplingCube cube) {
    this.omega = omega;
    this.cube = cube;
    sensors =
        positions.stream().map(x -> x.subtract(cube.centre()).toArray()).toArray(double[][]::new);
    double half = cube.size() / 2;
    double gap = positions.stream().mapToDouble(cube::distance).min().orElseThrow() / half;
    if (gap == 0) {
      throw new BadInputException("a sensor lies in the image's cube: make the image smaller");
    }
    double forWaves = omega * half + 4 * Math.cbrt(omega * half) + 3;
    double forPoles = LOG_ACCURACY / Math.log(gap + Math.hypot(1, gap));
    int count = (int) Math.ceil(Math.min(cube.points(), Math.hypot(forWaves, forPoles)));
    nodes = new double[count];
    for (int j = 0; j < count; j++) {
      nodes[j] =
          count == cube.points() ? cube.offset(j) : -half * Math.cos(Math.PI * (j + 0.5) / count);
    }
  }

  /** The complex sum at each point of the cube. */
  double[] sum(Complex[] amplitudes, Workers workers) {
    int m = nodes.length;
    double[] sum = new double[2 * m * m * m];
    workers.forEach(m, k -> sumPlane(amplitudes, k, sum));
    if (m == cube.points()) {
      return sum;
    }
    double[][] weights = lagrange();
    return refine(refine(refine(sum, weights), weights), weights);
  }

  private void sumPlane(Complex[] amplitudes, int k, double[] sum) {
    int area = nodes.length * nodes.length;
    double[] waveRe = new double[area];
    double[] waveIm = new double[area];
    double[] sumRe = new double[area];
    double[] sumIm = new double[area];
    for (int s = 0; s < sensors.length; s++) {
      wave(sensors[s], k, waveRe, waveIm);
      Complex a = amplitudes[s];
      add(a.getReal(), waveRe, -a.getImaginary(), waveIm, sumRe);
      add(a.getReal(), waveIm, a.getImaginary(), waveRe, sumIm);
    }
    for (int j = 0; j < area; j++) {
      sum[2 * (k * area + j)] = sumRe[j];
      sum[2 * (k * area + j) + 1] = sumIm[j];
    }
  }

  /** One sensor's wave on a plane. The table is several times faster than Math.sin and cos. */
  private void wave(double[] sensor, int k, double[] re, double[] im) {
    double z = nodes[k] - sensor[2];
    for (int j = 0; j < nodes.length; j++) {
      double y = nodes[j] - sensor[1];
      for (int i = 0; i < nodes.length; i++) {
        double x = nodes[i] - sensor[0];
        re[j * nodes.length + i] = x * x + y * y + z * z;
      }
    }
    for (int j = 0; j < re.length; j++) {
      re[j] = Math.sqrt(re[j]);
      im[j] = 1 / re[j];
    }
    double rate = omega / STEP;
    for (int j = 0; j < re.length; j++) {
      double steps = rate * re[j];
      double whole = Math.floor(steps);
      double rest = (steps - whole) * STEP;
      int at = (int) (long) whole;
      double cos = COSINES[at & (STEPS - 1)] * im[j];
      double sin = COSINES[(at - STEPS / 4) & (STEPS - 1)] * im[j];
      re[j] = cos - rest * (sin + 0.5 * rest * cos);
      im[j] = sin + rest * (cos - 0.5 * rest * sin);
    }
  }

  private static void add(double a, double[] x, double b, double[] y, double[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a * x[j] + b * y[j];
    }
  }

  /** The value of each node's Lagrange polynomial at each point of an edge. */
  private double[][] lagrange() {
    double[][] weights = new double[cube.points()][nodes.length];
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j < nodes.length; j++) {
        weights[i][j] = 1;
        for (int other = 0; other < nodes.length; other++) {
          weights[i][j] *=
              other == j ? 1 : (cube.offset(i) - nodes[other]) / (nodes[j] - nodes[other]);
        }
      }
    }
    return weights;
  }

  /**
   * Interpolates along the fastest axis and makes it the slowest; three calls restore the order.
   */
  private static double[] refine(double[] f, double[][] weights) {
    int m = weights[0].length;
    int lines = f.length / (2 * m);
    double[] fine = new double[2 * lines * weights.length];
    for (int i = 0; i < weights.length; i++) {
      for (int line = 0; line < lines; line++) {
        for (int j = 0; j < m; j++) {
          fine[2 * (i * lines + line)] += weights[i][j] * f[2 * (line * m + j)];
          fine[2 * (i * lines + line) + 1] += weights[i][j] * f[2 * (line * m + j) + 1];
        }
      }
    }
    return fine;
  }
}
