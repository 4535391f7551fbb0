package org.ultraweak.scattering.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.Estimates;

class MieTest {
  @ParameterizedTest
  @CsvSource({"2, 2.25, 0, 1", "1, 4, -1, 2", "0.7, 12, 0, 1"})
  void ballConvergesToTheSeriesAtSecondOrder(double omega, double re, double im, double mu) {
    Mie mie = new Mie(omega, new Complex(re, im), new Complex(mu));
    ScatteredField fine = solve(mie, 40);
    ScatteredField coarse = solve(mie, 20);
    double rate = Math.log(mie.error(coarse) / mie.error(fine)) / Math.log(36.0 / 16);
    assertEquals(0, mie.error(fine), 8e-3);
    assertTrue(rate > 1.7, "rate " + rate);

    double error =
        Sphere.directions(100).stream()
            .mapToDouble(d -> fine.far(d).minus(mie.far(d)).norm())
            .max()
            .orElseThrow();
    Estimates.assertFits(error, fine.errorEstimate(coarse), "grids 20 and 40");
    Estimates.assertFits(error, fine.errorEstimate(solve(mie, 30)), "grids 30 and 40");

    Powers exact = mie.crossSections();
    Powers found = fine.powers().crossSections(Media.ALONG_Z);
    assertEquals(exact.extinguished(), found.extinguished(), 0.015 * exact.extinguished());
    assertEquals(exact.scattered(), found.scattered(), 0.015 * exact.extinguished());
    assertEquals(exact.absorbed(), found.absorbed(), 0.015 * exact.extinguished());
  }

  @Test
  @Tag("slow")
  void fineGridGivesThreeDigits() {
    Mie mie = new Mie(2, new Complex(2.25), Complex.ONE);
    assertEquals(0, mie.error(solve(mie, 128)), 1e-3);
  }

  @Test
  void jumpInAFormulaIsFoundLikeThatOfAShape() {
    Coefficient eps = p -> new Complex(new Vector3D(p.x(), p.y(), p.z()).getNorm() < 1 ? 2.25 : 1);
    ScatteredField field =
        new MediumSolver(Medium.of(1.2, Material.dielectric(eps)), 2, 48).solve(Media.ALONG_Z);
    assertEquals(0, new Mie(2, new Complex(2.25), Complex.ONE).error(field), 7e-3);
  }

  /** Inside, 3/(ε + 2) of the applied field; outside, a dipole of (ε − 1)/(ε + 2). */
  @Test
  void smallBallHasTheElectrostaticNearField() {
    ScatteredField field = solve(new Mie(1e-3, new Complex(4), Complex.ONE), 48);
    assertEquals(-0.5, field.near(new Vector3D(0.1, 0.2, -0.3)).x().getReal(), 0.01);
    assertEquals(2 * 0.5 / 8, field.near(new Vector3D(2, 0, 0)).x().getReal(), 1e-3);
    assertEquals(-0.5 / Math.pow(1.2, 3), field.near(new Vector3D(0, 1.2, 0)).x().getReal(), 5e-3);
  }

  private static ScatteredField solve(Mie mie, int grid) {
    Medium ball = Media.unitBall(Media.isotropic(mie.eps(), mie.mu()));
    return new MediumSolver(ball, mie.omega(), grid).solve(Media.ALONG_Z);
  }
}
