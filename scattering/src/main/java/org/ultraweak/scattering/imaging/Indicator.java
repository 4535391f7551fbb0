package org.ultraweak.scattering.imaging;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.scattering.medium.Phasor;

/**
 * The paper's functionals (39) and (45), which are large where something scatters:
 *
 * <pre>I(y) = |∫ p·E∞(d) e^{-iω d·y}/4π dd|,   I(y) = |∫ p·E(x) e^{iω|x − y|}/(4π|x − y|) ds(x)|.
 * </pre>
 *
 * Several vectors p add in squares, and several incident waves add as they are.
 */
public final class Indicator {
  /** The three axes, with which the indicator favours no polarisation. */
  public static final List<Phasor> EVERY_POLARISATION =
      List.of(Phasor.of(1, 0, 0), Phasor.of(0, 1, 0), Phasor.of(0, 0, 1));

  private final double omega;
  private final SamplingCube cube;
  private final double[] values;

  /** An indicator for every polarisation. */
  public Indicator(double omega, List<Measurement> waves, SamplingCube cube) {
    this(omega, waves, cube, EVERY_POLARISATION, Progress.SILENT);
  }

  /** An indicator for the given vectors p; the paper uses one. */
  public Indicator(
      double omega,
      List<Measurement> waves,
      SamplingCube cube,
      List<Phasor> polarisations,
      Progress progress) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("omega must be positive, not " + omega);
    }
    this.omega = omega;
    this.cube = cube;
    values = new double[cube.count()];
    for (int w = 0; w < waves.size(); w++) {
      List<double[]> sums = sums(waves.get(w), polarisations);
      for (int j = 0; j < values.length; j++) {
        double square = 0;
        for (double[] sum : sums) {
          square += sum[2 * j] * sum[2 * j] + sum[2 * j + 1] * sum[2 * j + 1];
        }
        values[j] += Math.sqrt(square);
      }
      progress.report("Imaging", w + 1, waves.size());
    }
  }

  public SamplingCube cube() {
    return cube;
  }

  public double at(int i, int j, int k) {
    return values[i + cube.points() * (j + cube.points() * k)];
  }

  /** A copy of all values, x changing fastest. */
  public double[] values() {
    return values.clone();
  }

  public double maximum() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /**
   * The local maxima inside the cube that reach a share of the maximum, strongest first. One within
   * a quarter wavelength of a stronger one is left out.
   */
  public List<Peak> peaks(double share) {
    return PeakSearch.find(this, share, Math.PI / (2 * omega));
  }

  private List<double[]> sums(Measurement wave, List<Phasor> polarisations) {
    List<Complex[]> amplitudes = polarisations.stream().map(p -> amplitudes(wave, p)).toList();
    if (wave.kind() == Measurement.Kind.NEAR) {
      return new SphericalWaveSum(omega, wave.sensors(), cube).sums(amplitudes);
    }
    return amplitudes.stream().map(new PlaneWaveSum(omega, wave.sensors(), cube)::sum).toList();
  }

  /** p·E times each sensor's share of its sphere, over 4π. */
  private static Complex[] amplitudes(Measurement wave, Phasor p) {
    int count = wave.sensors().size();
    boolean near = wave.kind() == Measurement.Kind.NEAR;
    return IntStream.range(0, count)
        .mapToObj(
            s ->
                p.dot(wave.values().get(s))
                    .multiply((near ? wave.sensors().get(s).getNormSq() : 1) / count))
        .toArray(Complex[]::new);
  }
}
