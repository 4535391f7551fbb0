package org.ultraweak.scattering.imaging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Workers;
import org.ultraweak.scattering.Estimates;
import org.ultraweak.scattering.medium.Sphere;
import org.ultraweak.scattering.wave.Phasor;

class OrthogonalitySamplingTest {
  private static final double OMEGA = 10;
  private static final Vector3D SOURCE = new Vector3D(0.31, -0.22, 0.13);
  private static final Phasor P = new Phasor(Complex.ONE, new Complex(0, 2), Complex.ZERO);

  /** The paper's Lemma 11 for one point: the mean of a plane wave over directions is j₀. */
  @ParameterizedTest
  @ValueSource(ints = {14, 15})
  void farFieldOfAPointGivesTheBesselFunction(int points) {
    SamplingCube cube = new SamplingCube(new Vector3D(0.1, 0.2, -0.1), 1, points);
    Image image = OrthogonalitySampling.image(OMEGA, List.of(farPoint()), cube);
    for (int j = 0; j < cube.count(); j++) {
      double r = OMEGA * point(cube, j).distance(SOURCE);
      assertEquals(P.norm() * Math.abs(Math.sin(r) / r), image.values()[j], 2e-3);
    }
    Peak peak = image.peaks(0.5).get(0);
    assertEquals(1, image.peaks(0.5).size());
    assertEquals(0, peak.position().distance(SOURCE), cube.spacing() / 10);
  }

  /** With 8 points the sum is direct, and with 40 it is interpolated. */
  @ParameterizedTest
  @CsvSource({"8, 3", "40, 1.3", "40, 30"})
  void nearFieldFunctionalEqualsItsDefinition(int points, double radius) {
    SamplingCube cube = new SamplingCube(new Vector3D(0.1, 0, -0.1), 1, points);
    List<Vector3D> sensors =
        Sphere.directions(50).stream().map(d -> d.scalarMultiply(radius)).toList();
    List<Phasor> values = sensors.stream().map(x -> P.times(green(x, SOURCE))).toList();
    Measurement data = new Measurement(Measurement.Kind.NEAR, sensors, values);
    Phasor p = Phasor.of(1, 1, 0);
    Image image =
        OrthogonalitySampling.image(
            OMEGA, List.of(data), cube, wave -> p, new Workers(1), Progress.SILENT);
    double[] found = image.values();
    double tolerance = 1e-5 * image.maximum();
    for (int j = 0; j < cube.count(); j += 37) {
      Complex sum = Complex.ZERO;
      for (int s = 0; s < 50; s++) {
        sum =
            sum.add(
                p.dot(values.get(s)).multiply(green(sensors.get(s), point(cube, j)).conjugate()));
      }
      assertEquals(sum.abs() * 4 * Math.PI * radius * radius / 50, found[j], tolerance);
    }
  }

  @Test
  void wavesAdd() {
    SamplingCube cube = new SamplingCube(Vector3D.ZERO, 1, 5);
    double one = OrthogonalitySampling.image(OMEGA, List.of(farPoint()), cube).maximum();
    assertEquals(
        2 * one,
        OrthogonalitySampling.image(OMEGA, List.of(farPoint(), farPoint()), cube).maximum());
  }

  /** Theorem 12: Cauchy–Schwarz bounds the change by the mean square of the noise. */
  @Test
  void noiseHasItsLevelFollowsItsSeedAndBarelyMovesTheIndicator() {
    Measurement clean = farPoint();
    Measurement noisy = clean.withNoise(0.6, new Random(7));
    double square = 0;
    for (int s = 0; s < 2500; s++) {
      square += Math.pow(noisy.values().get(s).minus(clean.values().get(s)).norm(), 2) / 2500;
    }
    assertEquals(0.6 * P.norm(), Math.sqrt(square), 1e-12);
    assertEquals(noisy, clean.withNoise(0.6, new Random(7)));
    assertNotEquals(noisy, clean.withNoise(0.6, new Random(8)));
    SamplingCube cube = new SamplingCube(Vector3D.ZERO, 1, 9);
    assertArrayEquals(
        OrthogonalitySampling.image(OMEGA, List.of(clean), cube).values(),
        OrthogonalitySampling.image(OMEGA, List.of(noisy), cube).values(),
        Math.sqrt(square) / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 17, 24, 40, 64})
  void theEstimateFitsTheDistanceOfAPeakFromItsSource(int points) {
    Image image =
        OrthogonalitySampling.image(
            OMEGA, List.of(farPoint()), new SamplingCube(Vector3D.ZERO, 1.6, points));
    List<Peak> peaks = image.peaks(0.9);
    Estimates.assertFits(
        peaks.getFirst().position().distance(SOURCE),
        image.errorEstimate(peaks),
        points + " points");
  }

  private static Measurement farPoint() {
    List<Vector3D> directions = Sphere.directions(2500);
    return new Measurement(
        Measurement.Kind.FAR,
        directions,
        directions.stream()
            .map(d -> P.times(ComplexUtils.polar2Complex(1, OMEGA * d.dotProduct(SOURCE))))
            .toList());
  }

  private static Complex green(Vector3D x, Vector3D y) {
    return ComplexUtils.polar2Complex(1 / (4 * Math.PI * x.distance(y)), -OMEGA * x.distance(y));
  }

  private static Vector3D point(SamplingCube cube, int j) {
    int n = cube.points();
    return cube.point(j % n, j / n % n, j / n / n);
  }
}
