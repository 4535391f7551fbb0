package org.ultraweak.scattering.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Incident;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;

class MediumSolverTest {
  private static final Material GLASS = Material.dielectric(Coefficient.of(2.25));

  @Test
  void analyticMediumConvergesSpectrally() {
    Coefficient bell =
        p -> new Complex(Math.exp(-15 * new Vector3D(p.x(), p.y(), p.z()).getNormSq()));
    double[] scale = {1, 0.5, 0.8};
    Medium medium = Medium.of(1, Media.graded(bell, scale, scale, new double[] {0.1, 0, 0.2}));
    ScatteredField[] fields =
        IntStream.of(20, 36, 64)
            .mapToObj(n -> new MediumSolver(medium, 1, n).solve(Media.ALONG_Z))
            .toArray(ScatteredField[]::new);
    double coarse = fields[2].distance(fields[0]);
    double halved = fields[2].distance(fields[1]);
    assertTrue(halved > 0 && halved < 1e-4 && coarse > 50 * halved, coarse + " to " + halved);
  }

  /** The FFT's field is used in the medium, and the sum of dipoles a little way from it. */
  @Test
  void nearFieldsByFftAndBySumAgree() {
    Medium loose = Medium.of(1.5, Media.smoothBall().background());
    MediumSolver solver = new MediumSolver(loose, 2, 64);
    ScatteredField field =
        solver.solve(
            Media.ALONG_Z,
            Gmres.DEFAULT.withTolerance(1e-2).withRestart(10).withIterations(10),
            Progress.SILENT);
    Vector3D centre = new PeriodicGrid(64, 1.5).point(24, 23, 22);
    Phasor summed = field.near(centre.scalarMultiply(1 + 1e-7));
    assertEquals(0, field.near(centre).minus(summed).norm(), 5e-3 * summed.norm());
    assertFalse(solver.isNearJump(new Vector3D(0.99, 0, 0)));
  }

  @Test
  void nearFieldTendsToTheFarField() {
    ScatteredField field = new MediumSolver(Media.smoothBall(), 2, 16).solve(Media.ALONG_Z);
    Vector3D d = new Vector3D(1, 2, -2).normalize();
    double r = 1e6;
    Phasor scaled = field.near(d.scalarMultiply(r)).times(ComplexUtils.polar2Complex(r, 2 * r));
    assertEquals(0, scaled.minus(field.far(d)).norm(), 1e-5 * scaled.norm());
  }

  @Test
  void restartsReachTheSameFieldAndReportProgress() {
    MediumSolver solver = new MediumSolver(Media.unitBall(GLASS), 2, 16);
    List<Long> left = new ArrayList<>();
    ScatteredField restarted =
        solver.solve(
            Media.ALONG_Z,
            Gmres.DEFAULT.withTolerance(1e-10).withRestart(3).withIterations(500),
            (task, done, all) -> left.add(all - done));
    assertTrue(restarted.converged());
    assertEquals(0, restarted.distance(solver.solve(Media.ALONG_Z)), 1e-7);
    assertTrue(left.get(0) > 50 && left.get(left.size() - 1) == 0);
  }

  @Test
  void stallEndsTheIterationAndGivesItsResidual() {
    Medium metal = Media.unitBall(Material.dielectric(Coefficient.of(-20)));
    ScatteredField end =
        new MediumSolver(metal, 1, 16)
            .solve(
                Media.ALONG_Z,
                Gmres.DEFAULT.withTolerance(1e-8).withRestart(2).withIterations(100_000),
                Progress.SILENT);
    assertFalse(end.converged());
    assertTrue(end.iterations() < 1000 && end.residual() > 1e-3 && end.residual() < 1);
  }

  @Test
  void vacuumScattersNothing() {
    ScatteredField field = new MediumSolver(Medium.empty(1), 1, 16).solve(Media.ALONG_Z);
    assertTrue(field.converged());
    assertEquals(0, field.far(Vector3D.PLUS_K).norm());
    assertEquals(0, field.near(Vector3D.ZERO).norm());
  }

  @Test
  void laterShapeCutsAHoleInAnEarlierOne() {
    Medium filled = Media.unitBall(GLASS);
    Medium shell = filled.with(new Solid.Ball(Vector3D.ZERO, 0.6), Material.VACUUM);
    Incident dipole = new Dipole(Vector3D.ZERO, Phasor.of(0, 0, 1));
    Powers powers = new MediumSolver(shell, 2, 24).solve(dipole).powers();
    assertEquals(powers.extinguished(), powers.scattered(), 1e-4 * powers.scattered());
    assertRefused("dipole", () -> new MediumSolver(filled, 2, 16).solve(dipole));
  }

  @Test
  void refusesAMediumThatReachesOutsideItsBall() {
    Coefficient apart = Media.bump(new Vector3D(1, 1, 1), 0.2).plus(Coefficient.ONE);
    for (Material material :
        List.of(GLASS, Media.smoothBall().background(), Material.dielectric(apart))) {
      assertRefused("outside its ball", () -> new MediumSolver(Medium.of(0.9, material), 1, 16));
    }
    Vector3D centre = new Vector3D(0, -0.5, 0);
    for (Solid shape :
        List.of(
            new Solid.Ball(centre, 0.51),
            new Solid.Box(centre, new Vector3D(1, 0.5, 1)),
            new Solid.Cylinder(centre, Vector3D.PLUS_K, 0.3, 1.21))) {
      assertRefused("raise the radius to 1.0", () -> Medium.empty(1).with(shape, GLASS));
    }
  }

  @Test
  void refusesWhatCannotBeSolved() {
    Medium undefined = Media.unitBall(Material.dielectric(p -> Complex.NaN));
    assertRefused("eps is not finite", () -> new MediumSolver(undefined, 1, 16));
    assertRefused("even", () -> new MediumSolver(Medium.empty(1), 1, 33));
    assertRefused("perpendicular", () -> new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 1)));
  }

  private static void assertRefused(String words, Runnable action) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
