package org.ultraweak.scattering.imaging;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.wave.Phasor;

/**
 * Images scatterers in unbounded vacuum, by the functionals (39) and (45) of Nguyen (2019):
 *
 * <pre>I(y) = |∫ p·E∞(d) e^{-iω d·y}/4π dd|,   I(y) = |∫ p·E(x) e^{iω|x − y|}/(4π|x − y|) ds(x)|.
 * </pre>
 *
 * The functionals of several incident waves add.
 */
public final class OrthogonalitySampling {

  private OrthogonalitySampling() {}

  /** Takes the strongest polarisation of each wave as p, and works on all cores. */
  public static Image image(double omega, List<Measurement> waves, SamplingCube cube) {
    return image(
        omega,
        waves,
        cube,
        Measurement::strongestPolarisation,
        new Workers(Runtime.getRuntime().availableProcessors()),
        Progress.SILENT);
  }

  /** Takes p for each wave from a function. */
  public static Image image(
      double omega,
      List<Measurement> waves,
      SamplingCube cube,
      Function<Measurement, Phasor> polarisation,
      Workers workers,
      Progress progress) {
    if (!(omega > 0 && Double.isFinite(omega))) {
      throw new BadInputException("omega must be positive, not " + omega);
    }
    double[] values = new double[cube.count()];
    for (int w = 0; w < waves.size(); w++) {
      Measurement wave = waves.get(w);
      Complex[] amplitudes = amplitudes(wave, polarisation.apply(wave));
      double[] sum =
          wave.kind() == Measurement.Kind.NEAR
              ? new SphericalWaveSum(omega, wave.sensors(), cube).sum(amplitudes, workers)
              : PlaneWaveSum.of(omega, wave.sensors(), amplitudes, cube, workers);
      for (int j = 0; j < values.length; j++) {
        values[j] += Math.hypot(sum[2 * j], sum[2 * j + 1]);
      }
      progress.report("Imaging", w + 1, waves.size());
    }
    double h = cube.spacing();
    int n = cube.points();
    int sensors =
        waves.stream().mapToInt(wave -> wave.sensors().size()).min().orElse(Integer.MAX_VALUE);
    return new Image(
        omega,
        cube.point(0, 0, 0),
        new double[] {h, h, h},
        new int[] {n, n, n},
        values,
        false,
        cube.diagnostics(omega, sensors));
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
