package org.ultraweak.scattering.cylinder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.Estimates;
import org.ultraweak.scattering.accuracy.Accuracy;
import org.ultraweak.scattering.shape.Curve;
import org.ultraweak.scattering.shape.Obstacle;
import org.ultraweak.scattering.special.Bessel;
import org.ultraweak.scattering.special.Hankel;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;
import org.ultraweak.scattering.wave.ScatteredWave;

class RodTest {
  private static final double OMEGA = 3;
  private static final PlaneWave WAVE =
      PlaneWave.oblique(OMEGA, 1.2, Complex.ONE, new Complex(0, 0.5));
  private static final List<Vector3D> POINTS =
      List.of(new Vector3D(0.45, 0.3, 0.4), new Vector3D(-2, 1, -3.7));

  private static ScatteredWave solve(Rod rod, PlaneWave wave, int order) {
    return rod.solve(wave, List.of(), Accuracy.ofOrder(order).withoutEstimate()).result();
  }

  private static void assertAlike(ScatteredWave one, ScatteredWave other, double tolerance) {
    for (Vector3D point : POINTS) {
      Fields field = one.at(point).orElseThrow();
      assertEquals(
          0, field.minus(other.at(point).orElseThrow()).e().norm(), tolerance * field.e().norm());
    }
  }

  /** Σ (−i)^m c_m H_m(κr) e^{i(mφ − γz)}, where f = J_m + c_m H_m has f′/f = ratio at r = a. */
  private static Complex series(double gamma, double a, IntToDoubleFunction ratio, Vector3D p) {
    double kappa = Math.sqrt(OMEGA * OMEGA - gamma * gamma);
    Complex sum = Complex.ZERO;
    for (int m = -20; m <= 20; m++) {
      Complex h = Hankel.of(m, kappa * a);
      Complex slope =
          Hankel.of(m - 1, kappa * a).subtract(Hankel.of(m + 1, kappa * a)).multiply(kappa / 2);
      Complex mismatch = slope.subtract(h.multiply(ratio.applyAsDouble(m)));
      double phase = m * (Math.atan2(p.getY(), p.getX()) - Math.PI / 2) - gamma * p.getZ();
      sum =
          sum.subtract(
              Hankel.of(m, kappa * Math.hypot(p.getX(), p.getY()))
                  .multiply(new Complex(0, phase).exp())
                  .multiply(mismatch.getReal())
                  .divide(mismatch));
    }
    return sum;
  }

  @Test
  void aMetalRodMatchesItsSeriesAtObliqueIncidence() {
    Obstacle metal = Obstacle.impenetrable(Curve.circle(0.4), Complex.ZERO);
    ScatteredWave found = solve(new Rod(OMEGA, metal, 1).withRadius(0.8), WAVE, 7);
    for (Vector3D p : POINTS) {
      Fields field = found.at(p).orElseThrow();
      assertEquals(0, field.e().z().subtract(series(1.2, 0.4, m -> 1e20, p)).abs(), 1e-5);
      assertEquals(
          0,
          field.h().z().subtract(series(1.2, 0.4, m -> 0, p).multiply(new Complex(0, 0.5))).abs(),
          1e-5);
    }
    assertTrue(found.at(new Vector3D(0.1, 0.1, 0)).isEmpty());
  }

  @Test
  void aGlassRodMatchesItsSeriesAtNormalIncidence() {
    Rod rod =
        new Rod(
                OMEGA,
                Obstacle.filled(Curve.circle(0.4), Material.dielectric(Coefficient.of(4))),
                1)
            .withRadius(0.8);
    ScatteredWave found = solve(rod, PlaneWave.oblique(OMEGA, 0, Complex.ONE, Complex.ONE), 7);
    IntToDoubleFunction inner =
        m -> 3 * (Bessel.j(m - 1, 2.4) - Bessel.j(m + 1, 2.4)) / Bessel.j(m, 2.4);
    for (Vector3D p : POINTS) {
      Fields field = found.at(p).orElseThrow();
      assertEquals(0, field.e().z().subtract(series(0, 0.4, inner, p)).abs(), 1e-4);
      assertEquals(
          0,
          field.h().z().subtract(series(0, 0.4, m -> inner.applyAsDouble(m) / 4, p)).abs(),
          1e-4);
    }
  }

  @Test
  @Tag("slow")
  void aLosslessAnisotropicRodAbsorbsNothingWhereverTheCylinderStands() {
    Tensor eps =
        Tensor.of(
            3,
            3,
            (i, j) ->
                Coefficient.of(i.equals(j) ? new Complex(2 + i) : new Complex(0.2, 0.3 * (i - j))));
    Material material = Material.anisotropic(eps, Tensor.isotropic(3, Coefficient.of(1.3)));
    Obstacle obstacle = Obstacle.filled(Curve.ellipse(0.3, 0.2).shifted(0.1, -0.05), material);
    Rod tight = new Rod(OMEGA, obstacle, 1).withRadius(0.45);
    ScatteredWave found = solve(tight, WAVE, 6);
    assertAlike(found, solve(new Rod(OMEGA, obstacle, 1).withRadius(0.65), WAVE, 7), 2e-4);
    Rod.Widths widths = tight.widths(WAVE, found);
    assertEquals(0, widths.absorption(), 1e-6 * widths.scattering());
  }

  @Test
  void aUniformRodSolvedAsAPeriodicOneGivesTheSameField() {
    Curve circle = Curve.circle(0.3);
    Rod plane =
        new Rod(OMEGA, Obstacle.filled(circle, Material.dielectric(Coefficient.of(2))), 1)
            .withRadius(0.55);
    Rod solid =
        new Rod(OMEGA, Obstacle.filled(circle, Material.dielectric(p -> new Complex(2))), 0.7)
            .withRadius(0.55);
    assertAlike(solve(plane, WAVE, 6), solve(solid, WAVE, 3), 2e-2);
  }

  /** With γ = 2π/period − ω, the order −1 runs along the rod. */
  @Test
  void aPeriodicRodBalancesPowerAtACutOffValue() {
    double period = 1.5;
    Coefficient eps = p -> new Complex(2 + 0.8 * Math.cos(2 * Math.PI * p.z() / period));
    Rod rod =
        new Rod(OMEGA, Obstacle.filled(Curve.circle(0.3), Material.dielectric(eps)), period)
            .withRadius(0.55);
    PlaneWave wave = PlaneWave.oblique(OMEGA, 2 * Math.PI / period - OMEGA, Complex.ONE, Complex.I);
    Rod.Widths widths = rod.widths(wave, solve(rod, wave, 3));
    assertTrue(widths.scattering() > 0.05);
    assertEquals(0, widths.absorption(), 1e-2 * widths.scattering());
  }

  @Test
  @Tag("slow")
  void aRowOfPillsDoesNotDependOnWhereTheCylinderStands() {
    Obstacle pill =
        Obstacle.filled(Curve.circle(0.3), Material.dielectric(Coefficient.of(2.5)))
            .between(0, 0.4);
    assertAlike(
        solve(new Rod(OMEGA, pill, 1).withRadius(0.5), WAVE, 4),
        solve(new Rod(OMEGA, pill, 1).withRadius(0.7), WAVE, 4),
        5e-3);
  }

  /** These points lie on the faces of the elements that touch the pill's rim. */
  @Test
  @Tag("slow")
  void theRimsErrorDoesNotSpreadToTheCylinder() {
    Obstacle pill =
        Obstacle.filled(Curve.circle(0.3).shifted(1, 0), Material.dielectric(Coefficient.of(2.5)));
    Rod rod = new Rod(OMEGA, pill.between(0, 0.4), 1);
    ScatteredWave tight = solve(rod.withRadius(0.5), WAVE, 3);
    ScatteredWave wide = solve(rod.withRadius(0.7), WAVE, 3);
    for (double y : new double[] {0.49, 0.69, 0.71}) {
      Phasor e = tight.at(new Vector3D(1, y, 2.4)).orElseThrow().e();
      assertEquals(
          0, e.minus(wide.at(new Vector3D(1, y, 2.4)).orElseThrow().e()).norm(), 1e-2 * e.norm());
    }
  }

  @Test
  void refusesAWaveAlongTheAxisAndACylinderThatCutsTheRod() {
    assertThrows(
        BadInputException.class, () -> PlaneWave.oblique(3, -3, Complex.ONE, Complex.ZERO));
    Obstacle obstacle =
        Obstacle.filled(Curve.rectangle(1, 1), Material.dielectric(Coefficient.of(2)));
    PlaneWave along = new PlaneWave(Vector3D.PLUS_K, Phasor.of(1, 0, 0));
    assertThrows(BadInputException.class, () -> solve(new Rod(OMEGA, obstacle, 1), along, 2));
    assertThrows(BadInputException.class, () -> new Rod(OMEGA, obstacle, 1).withRadius(0.6));
  }

  @Test
  void theEstimateFitsTheErrorAgainstTheSeries() {
    List<Vector3D> ring =
        IntStream.range(0, 7)
            .mapToObj(k -> new Vector3D(0.8 * Math.cos(k), 0.8 * Math.sin(k), 0))
            .toList();
    for (double index : new double[] {1.3, 2}) {
      Rod rod =
          new Rod(
                  OMEGA,
                  Obstacle.filled(
                      Curve.circle(0.4), Material.dielectric(Coefficient.of(index * index))),
                  1)
              .withRadius(0.8);
      double x = 1.2 * index;
      IntToDoubleFunction inner =
          m -> 1.5 * index * (Bessel.j(m - 1, x) - Bessel.j(m + 1, x)) / Bessel.j(m, x);
      for (Accuracy accuracy :
          List.of(
              Accuracy.ofOrder(1),
              Accuracy.ofOrder(3),
              Accuracy.ofOrder(4),
              Accuracy.within(1e-2))) {
        var reached =
            rod.solve(PlaneWave.oblique(OMEGA, 0, Complex.ONE, Complex.ZERO), ring, accuracy);
        double error =
            ring.stream()
                .mapToDouble(p ->
                    reached
                        .result()
                        .at(p)
                        .orElseThrow()
                        .e()
                        .z()
                        .subtract(series(0, 0.4, inner, p))
                        .abs())
                .max()
                .orElseThrow();
        Estimates.assertFits(
            error, reached.errorEstimate().orElseThrow(), "order " + reached.order());
      }
    }
  }
}
