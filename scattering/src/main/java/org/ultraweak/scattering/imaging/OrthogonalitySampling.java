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
 *
 * <pre>{@code
 * var glass = Material.dielectric(Coefficient.of(2.25));
 * var medium = Medium.empty(0.4).with(new Solid.Ball(new Vector3D(0.2, 0, 0), 0.2), glass);
 * var wave = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));
 * ScatteredField field = new MediumSolver(medium, 6, 32).solve(wave);
 * var data = Measurement.of(field, Measurement.Kind.FAR, Sphere.directions(500));
 * var cube = new SamplingCube(Vector3D.ZERO, 2, 32);
 * List<Peak> found = OrthogonalitySampling.image(6, List.of(data), cube).peaks(0.5);
 * }</pre>
 */
public final class OrthogonalitySampling {

  private OrthogonalitySampling() {}

  /**
   * The indicator on a cube, with the strongest polarisation of each wave as p. It works on all
   * cores.
   *
   * @throws BadInputException if ω is not above 0, or a near-field sensor lies in the cube
   */
  public static Image image(double omega, List<Measurement> waves, SamplingCube cube) {
    return image(
        omega,
        waves,
        cube,
        Measurement::strongestPolarisation,
        new Workers(Runtime.getRuntime().availableProcessors()),
        Progress.SILENT);
  }

  /**
   * The indicator on a cube, with a function that chooses p for each wave.
   *
   * @throws BadInputException if ω is not above 0, or a near-field sensor lies in the cube
   */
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
        .mapToObj(s ->
            p.dot(wave.values().get(s))
                .multiply((near ? wave.sensors().get(s).getNormSq() : 1) / count))
        .toArray(Complex[]::new);
  }
}
