package org.ultraweak.scattering.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.Progress;
import org.ultraweak.core.Warning;
import org.ultraweak.core.Workers;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.accuracy.Reached;
import org.ultraweak.scattering.discrete.OrderRefinement;
import org.ultraweak.scattering.discrete.SolveCost;
import org.ultraweak.scattering.grating.ConicalWave;
import org.ultraweak.scattering.grating.Diffraction;
import org.ultraweak.scattering.grating.Grating;
import org.ultraweak.scattering.grating.GratingSolver;
import org.ultraweak.scattering.imaging.Image;
import org.ultraweak.scattering.imaging.Measurement;
import org.ultraweak.scattering.imaging.OrthogonalitySampling;
import org.ultraweak.scattering.imaging.PlateSampling;
import org.ultraweak.scattering.imaging.Reading;
import org.ultraweak.scattering.imaging.SamplingCube;
import org.ultraweak.scattering.medium.Gmres;
import org.ultraweak.scattering.medium.Medium;
import org.ultraweak.scattering.medium.MediumSolver;
import org.ultraweak.scattering.plates.Plates;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;

/** A program gets the same reasons for doubt as the command line, under stable codes. */
class DiagnosticsTest {
  private static final PlaneWave WAVE = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));

  private static List<String> codes(List<Warning> warnings) {
    warnings.forEach(warning -> assertTrue(warning.cure().endsWith("."), warning.text()));
    return warnings.stream().map(Warning::code).toList();
  }

  private static Medium ball(double radius) {
    return Medium.empty(1)
        .with(new Solid.Ball(Vector3D.ZERO, radius), Material.dielectric(Coefficient.of(4)));
  }

  private static MediumSolution solve(
      Medium medium, double omega, List<Integer> grids, Gmres gmres) {
    return new GridRefinement(medium, omega, List.of(WAVE), grids, 0.05, gmres)
        .solve(new Workers(1), Progress.SILENT, Supplier::get);
  }

  /** The far field of Rayleigh's ball is ω² (ε − 1)/(ε + 2). */
  @Test
  void refinementStopsAtTheFirstTwoGridsThatAgree() {
    MediumSolution solution = solve(ball(1), 0.05, List.of(16, 24, 32), Gmres.DEFAULT);
    assertEquals(24, solution.solver().gridSize());
    assertEquals(List.of(), solution.diagnostics());
    assertEquals(1, solution.fields().get(0).far(Vector3D.PLUS_J).norm() / (0.05 * 0.05 / 2), 0.03);
  }

  @Test
  void aMediumSaysWhatItsGridAndItsIterationMiss() {
    List<Integer> grids = GridRefinement.gridsEndingAt(16);
    assertEquals(
        List.of("grid-unconverged"), codes(solve(ball(1), 4, grids, Gmres.DEFAULT).diagnostics()));
    assertEquals(
        List.of("gmres-stalled"),
        codes(
            solve(ball(1), 1, grids, Gmres.DEFAULT.withIterations(2))
                .fields()
                .get(0)
                .diagnostics()));
    assertEquals(List.of("thin-shape"), codes(new MediumSolver(ball(0.2), 1, 16).diagnostics()));
    assertEquals(
        List.of("grid-sees-vacuum"), codes(new MediumSolver(Medium.empty(1), 1, 16).diagnostics()));
  }

  @Test
  void aGratingSaysWhenItsPowersDoNotBalance() {
    var grating =
        new Grating(Curve.profile(1, x -> 0.1 * Math.sin(2 * Math.PI * x)), new Complex(0.2));
    var wave = new ConicalWave(9, 0.4, 0.2, Complex.ONE, Complex.ZERO);
    Reached<Diffraction> fine = GratingSolver.GALERKIN.solve(grating, wave, Accuracy.within(1e-4));
    assertEquals(List.of(), fine.diagnostics());
    assertEquals(List.of(), fine.result().diagnostics());
    Diffraction coarse = GratingSolver.DPG.solve(grating, wave, Accuracy.ofOrder(1)).result();
    assertEquals(List.of("power-balance"), codes(coarse.diagnostics()));
  }

  /** A point scatterer at y has the far field e^{iω d·y}. */
  private static Image imageOfPoint(Vector3D y, double amplitude, int sensors, int points) {
    List<Vector3D> places = SensorSphere.far(sensors).places();
    List<Phasor> values =
        places.stream()
            .map(d -> Phasor.of(amplitude, 0, 0).times(new Complex(0, 6 * d.dotProduct(y)).exp()))
            .toList();
    return OrthogonalitySampling.image(
        6,
        List.of(new Measurement(Measurement.Kind.FAR, places, values)),
        new SamplingCube(Vector3D.ZERO, 2, points));
  }

  @Test
  void anImageSaysWhyItsPeaksAreDoubtful() {
    assertEquals(List.of(), imageOfPoint(Vector3D.ZERO, 1, 100, 11).diagnostics());
    assertEquals(
        List.of("image-zero"), codes(imageOfPoint(Vector3D.ZERO, 0, 100, 11).diagnostics()));
    assertEquals(
        List.of("image-border"),
        codes(imageOfPoint(new Vector3D(1.1, 0, 0), 1, 100, 11).diagnostics()));
    assertEquals(
        List.of("few-sensors", "image-coarse"),
        codes(imageOfPoint(Vector3D.ZERO, 1, 20, 5).diagnostics()));
  }

  @Test
  void aSliceThroughAScattererIsLargestAtIt() {
    Vector3D y = new Vector3D(0.4, -0.2, 0.6);
    ImageSlice slice = ImageSlice.through(imageOfPoint(y, 1, 100, 11), y, 1);
    assertEquals(-0.2, slice.level(), 1e-12);
    assertEquals(1, slice.values()[7][8], 1e-12);
  }

  @Test
  void ordersThatDoNotAgreeAreDoubted() {
    for (double change : new double[] {0.1, Double.NaN}) {
      Reached<Integer> reached =
          OrderRefinement.PLANE.refine(
              Accuracy.within(1e-3),
              p -> new SolveCost(1, 1, 1),
              p -> p,
              new OrderRefinement.Comparison<Integer>((_, _) -> change, (_, _) -> change, 1));
      assertEquals(List.of("order-unconverged"), codes(reached.diagnostics()));
    }
  }

  @Test
  void readingsOfPureNoiseAreDoubted() {
    List<Dipole> ring = Reading.rings(2, 8, 0.25);
    Random random = new Random(1);
    List<Reading> readings = new ArrayList<>();
    for (Dipole source : ring) {
      for (Dipole sensor : ring) {
        readings.add(
            new Reading(source, sensor, new Complex(random.nextGaussian(), random.nextGaussian())));
      }
    }
    Image image = PlateSampling.image(new Plates(4, 0.5), readings, 1, new Workers(1));
    assertTrue(codes(image.diagnostics()).contains("image-noise"));
  }
}
