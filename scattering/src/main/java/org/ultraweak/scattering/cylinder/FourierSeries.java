package org.ultraweak.scattering.cylinder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ultraweak.core.BadInputException;

/** The Fourier series of a quasi-periodic tangential field, sampled over |z| ≤ period/2. */
final class FourierSeries {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_SAMPLES = 1 << 22;

  private final double period;
  private final double gamma;

  /** By component, axial order and azimuthal order, in the FFT's order, as re, im pairs. */
  private final double[][][] series;

  /** The largest coefficient of each axial and of each azimuthal order, by its distance from 0. */
  private final double[][] largest;

  private FourierSeries(
      Tangential.Field field, double period, double gamma, int along, int around) {
    this.period = period;
    this.gamma = gamma;
    series = new double[2][along][2 * around];
    for (int j = 0; j < along; j++) {
      double z = period * (j < along / 2 ? j : j - along) / along;
      Complex scale = new Complex(0, gamma * z).exp().divide((double) along * around);
      for (int i = 0; i < around; i++) {
        Tangential value = field.at(2 * Math.PI * i / around, z).times(scale);
        for (int c = 0; c < 2; c++) {
          series[c][j][2 * i] = (c == 0 ? value.phi() : value.z()).getReal();
          series[c][j][2 * i + 1] = (c == 0 ? value.phi() : value.z()).getImaginary();
        }
      }
    }
    largest = new double[][] {new double[along / 2 + 1], new double[around / 2 + 1]};
    for (double[][] component : series) {
      transformInPlace(component);
      for (int j = 0; j < along; j++) {
        for (int i = 0; i < around; i++) {
          double size = Math.hypot(component[j][2 * i], component[j][2 * i + 1]);
          largest[0][Math.min(j, along - j)] = Math.max(largest[0][Math.min(j, along - j)], size);
          largest[1][Math.min(i, around - i)] = Math.max(largest[1][Math.min(i, around - i)], size);
        }
      }
    }
  }

  /** Doubles the samples in each direction until the last quarter of the series is negligible. */
  static FourierSeries of(Tangential.Field field, double period, double gamma, double omega) {
    if (!(period > 0 && Double.isFinite(period * gamma))) {
      throw new BadInputException("the length along the axis must be above 0, not " + period);
    }
    long along = Long.highestOneBit(16 + (int) ((omega + Math.abs(gamma)) * period) / 2);
    long around = 16;
    while (along * around <= MOST_SAMPLES) {
      FourierSeries spectrum = new FourierSeries(field, period, gamma, (int) along, (int) around);
      boolean shortAlong = spectrum.highest(0) > 3 * along / 8;
      boolean shortAround = spectrum.highest(1) > 3 * around / 8;
      if (shortAlong || shortAround) {
        along = shortAlong ? 2 * along : along;
        around = shortAround ? 2 * around : around;
      } else if (spectrum.reproduces(field)) {
        return spectrum;
      } else {
        along *= 2;
        around *= 2;
      }
    }
    throw new BadInputException(
        "the field's Fourier series does not converge; it must be finite and smooth, and repeat"
            + " with the stated period and phase");
  }

  double size() {
    return Arrays.stream(largest[0]).max().orElse(0);
  }

  /** The largest |γ| that matters. */
  double bandwidth() {
    return Math.abs(gamma) + 2 * Math.PI * (highest(0) + 1) / period;
  }

  List<Harmonics> rows() {
    return IntStream.rangeClosed(-highest(0), highest(0))
        .mapToObj(n -> harmonics(wavenumber(n), row(0, n), row(1, n)))
        .toList();
  }

  /** The weight times (1/2π) ∫ E e^{iξz} dz over the one period. */
  Harmonics transform(double xi, double weight) {
    double[][] sum = new double[2][series[0][0].length];
    for (int top = highest(0), n = -top; n <= top; n++) {
      double t = (xi - wavenumber(n)) * period / 2;
      double factor = weight * period / (2 * Math.PI) * (t == 0 ? 1 : Math.sin(t) / t);
      for (int c = 0; c < 2; c++) {
        double[] row = row(c, n);
        for (int i = 0; i < row.length; i++) {
          sum[c][i] += factor * row[i];
        }
      }
    }
    return harmonics(xi, sum[0], sum[1]);
  }

  /** Whether the series holds between the samples too; a lone high harmonic can hide among them. */
  private boolean reproduces(Tangential.Field field) {
    double z = period * 0.0137035;
    Tangential value = Harmonics.sum(rows()).at(1, z).times(new Complex(-1));
    return value.plus(field.at(1, z)).length() <= 1e-5 * size();
  }

  private double wavenumber(int n) {
    return gamma + 2 * Math.PI * n / period;
  }

  private double[] row(int component, int n) {
    return series[component][Math.floorMod(-n, series[component].length)];
  }

  private int highest(int direction) {
    double negligible = TOLERANCE * size();
    int order = largest[direction].length - 1;
    while (order > 0 && largest[direction][order] <= negligible) {
      order--;
    }
    return order;
  }

  private Harmonics harmonics(double wavenumber, double[] phi, double[] z) {
    return new Harmonics(
        wavenumber,
        IntStream.rangeClosed(-highest(1), highest(1))
            .map(m -> Math.floorMod(2 * m, phi.length))
            .mapToObj(
                i -> new Tangential(new Complex(phi[i], phi[i + 1]), new Complex(z[i], z[i + 1])))
            .toList());
  }

  private static void transformInPlace(double[][] rows) {
    DoubleFFT_1D around = new DoubleFFT_1D(rows[0].length / 2);
    DoubleFFT_1D along = new DoubleFFT_1D(rows.length);
    for (double[] row : rows) {
      around.complexForward(row);
    }
    double[] column = new double[2 * rows.length];
    for (int i = 0; i < rows[0].length; i += 2) {
      for (int j = 0; j < rows.length; j++) {
        System.arraycopy(rows[j], i, column, 2 * j, 2);
      }
      along.complexForward(column);
      for (int j = 0; j < rows.length; j++) {
        System.arraycopy(column, 2 * j, rows[j], i, 2);
      }
    }
  }
}
