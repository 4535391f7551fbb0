package org.ultraweak.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.openjdk.jmh.annotations.Param;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.OrthogonalitySampling;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.medium.Gmres;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.medium.ScatteredField;
import org.ultraweak.scattering.medium.Sphere;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The smooth bi-anisotropic ball of Nguyen's Example 1, on one thread. */
public class MediumBenchmark extends Timed {
  static final int ITERATIONS = 25;

  /** What is timed. */
  public enum Task {
    /** The 12 transforms that one iteration would take without any saving. */
    FFTS,
    /** A fixed number of iterations of GMRES. */
    ITERATIONS,
    /** Sampling the medium and solving. */
    SOLVE,
    FAR_IMAGE,
    NEAR_IMAGE
  }

  @Param("64")
  public int grid;

  @Param public Task task = Task.SOLVE;

  @Param("2500")
  public int sensorCount;

  @Override
  Supplier<?> prepare() {
    var wave = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));
    return switch (task) {
      case FFTS -> transforms();
      case ITERATIONS -> {
        MediumSolver solver = solver(grid);
        yield () ->
            solver.solve(
                wave,
                Gmres.DEFAULT.withTolerance(1e-14).withRestart(100).withIterations(ITERATIONS),
                Progress.SILENT);
      }
      case SOLVE -> () -> solver(grid).solve(wave);
      case FAR_IMAGE -> imaging(solver(16).solve(wave), Measurement.Kind.FAR, 1);
      case NEAR_IMAGE -> imaging(solver(16).solve(wave), Measurement.Kind.NEAR, 5);
    };
  }

  private Supplier<?> transforms() {
    ConcurrencyUtils.setNumberOfThreads(1);
    var fft = new DoubleFFT_3D(grid, grid, grid);
    double[] start = new Random(1).doubles(2L * grid * grid * grid).toArray();
    double[] values = new double[start.length];
    return () -> {
      // Unscaled transforms would overflow in the end.
      System.arraycopy(start, 0, values, 0, start.length);
      for (int component = 0; component < 6; component++) {
        fft.complexForward(values);
        fft.complexInverse(values, false);
      }
      return values;
    };
  }

  private Supplier<?> imaging(ScatteredField field, Measurement.Kind kind, double radius) {
    var sensors =
        Sphere.directions(sensorCount).stream().map(d -> d.scalarMultiply(radius)).toList();
    var data = List.of(Measurement.of(field, kind, sensors));
    var cube = new SamplingCube(Vector3D.ZERO, 2, grid);
    return () ->
        OrthogonalitySampling.image(
            10, data, cube, Measurement::strongestPolarisation, new Workers(1), Progress.SILENT);
  }

  private static MediumSolver solver(int points) {
    Tensor xi = diagonal(v -> v, 0.01, 0.02, 0.05);
    var material =
        new Material(
            diagonal(v -> v.add(1), 2.4, 2.5, 2.2),
            diagonal(v -> v.add(1).reciprocal(), 2.1, 2.3, 2.2),
            xi,
            xi);
    return new MediumSolver(Medium.of(1, material), 1, points, new Workers(1), Progress.SILENT);
  }

  private static Tensor diagonal(Coefficient.Unary then, double... scales) {
    Coefficient bump =
        p -> {
          double square = p.x() * p.x() + p.y() * p.y() + p.z() * p.z();
          return new Complex(square < 1 ? Math.exp(1 - 1 / (1 - square)) : 0);
        };
    return Tensor.of(
        3,
        3,
        (i, j) -> i.equals(j) ? bump.times(new Complex(scales[i])).map(then) : Coefficient.ZERO);
  }
}
