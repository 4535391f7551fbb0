package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.ultraweak.core.algebra.Vector;

/**
 * A part of a guide's material that oscillates along z, as θ(z) ≈ a e^{iqz} and its conjugate.
 *
 * @param wavenumber q
 * @param width how far q strays on either side, through a chirp or the finite length
 * @param amplitudes a, with the mean square of the oscillation
 * @param length over which it lasts
 * @param z its middle
 */
public record Harmonic(
    double wavenumber, double width, Vector amplitudes, double length, double z) {
  private static final int MOST_PEAKS = 3;

  /** With fewer periods in all, a resonance is so broad that the local modes show it. */
  private static final int FEWEST_PERIODS = 12;

  /** The share of a peak's power down to which its neighbours belong to it. */
  private static final double SKIRT = 0.01;

  /**
   * The strongest harmonics of a stretch of guide, by a Fourier transform.
   *
   * @param samples the factors θ at even steps over the stretch; their number is a power of 2
   * @param copies how often the stretch is repeated
   */
  public static List<Harmonic> of(
      List<double[]> samples, double start, double length, double copies) {
    int n = samples.size();
    List<double[][]> spectra = new ArrayList<>();
    double[] power = new double[n / 2];
    int lowest = (int) Math.ceil(FEWEST_PERIODS / copies);
    for (int r = 0; r < samples.get(0).length; r++) {
      int term = r;
      double[][] spectrum = {
        samples.stream().mapToDouble(theta -> theta[term] / n).toArray(), new double[n]
      };
      FastFourierTransformer.transformInPlace(
          spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
      spectra.add(spectrum);
      for (int k = lowest; k < power.length; k++) {
        power[k] += spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k];
      }
    }
    List<Harmonic> found = new ArrayList<>();
    while (found.size() < MOST_PEAKS) {
      int peak = new ArrayRealVector(power, false).getMaxIndex();
      if (power[peak] == 0) {
        break;
      }
      int from = copies > 1 ? peak : peak - peak / 4;
      int to = copies > 1 ? peak + 1 : Math.min(power.length, peak + peak / 3 + 1);
      IntSummaryStatistics band =
          IntStream.range(from, to)
              .filter(k -> power[k] >= SKIRT * power[peak])
              .summaryStatistics();
      double gain = Math.sqrt(Arrays.stream(power, from, to).sum() / power[peak]);
      Arrays.fill(power, from, to, 0);
      found.add(
          new Harmonic(
              Math.PI * (band.getMin() + band.getMax()) / length,
              Math.PI * (band.getMax() - band.getMin() + 1 / copies) / length,
              Vector.of(
                  spectra.stream()
                      .map(s -> new Complex(gain * s[0][peak], gain * s[1][peak]))
                      .toArray(Complex[]::new)),
              copies * length,
              start + copies * length / 2));
    }
    return found;
  }

  /** Whether it is a true grating that lasts at z, with many periods in a given length. */
  public boolean isFinerThan(double scale, double at) {
    return wavenumber * scale > 30 && width < wavenumber / 20 && Math.abs(at - z) <= length / 2;
  }

  /** A bound on the amplitude that it can scatter out of a wave of wavenumber k. */
  public double strength(double k) {
    return k * length * Math.sqrt(amplitudes.normSquared());
  }
}
