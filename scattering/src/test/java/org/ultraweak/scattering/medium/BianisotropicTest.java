package org.ultraweak.scattering.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.maxwell.Material;
import org.ultraweak.scattering.shape.Solid;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;
import org.ultraweak.scattering.wave.PlaneWave;

class BianisotropicTest {
  private static final double OMEGA = 2;
  private static final PlaneWave OBLIQUE =
      new PlaneWave(
          new Vector3D(0.6, 0, 0.8),
          new Phasor(new Complex(0.8), new Complex(0.3, 1), new Complex(-0.6)));

  @Test
  void losslessBallObeysTheOpticalTheorem() {
    Tensor xi = random(1, 0.15);
    Material material = new Material(hermitian(2, 2), hermitian(3, 1.5), xi, xi.adjoint());
    ScatteredField field = new MediumSolver(Media.unitBall(material), OMEGA, 24).solve(OBLIQUE);
    Complex forward = OBLIQUE.polarisation().conjugate().dot(field.far(OBLIQUE.direction()));
    double extinguished = -2 * Math.PI / OMEGA * forward.getImaginary();
    Powers powers = field.powers();
    assertTrue(extinguished > 1);
    assertEquals(1, powers.scattered() / extinguished, 1e-4);
    assertEquals(1, powers.extinguished() / extinguished, 1e-12);
    assertEquals(0, powers.absorbed() / extinguished, 1e-12);
  }

  /** The error of the Born approximation is proportional to the contrast. */
  @Test
  void weakMediumTendsToTheBornLimit() {
    assertEquals(10, bornError(1e-1) / bornError(1e-2), 1);
    assertEquals(0, bornError(1e-6), 1e-5);
  }

  /** With ξ = −iκ the waves x̂ ± iŷ have the index 1 ∓ κ, so E∞ = ω² V (n − 1)/2π forwards. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void chiralBoxDelaysOneCircularPolarisation(int hand) {
    double kappa = 1e-4;
    Tensor xi = Tensor.isotropic(3, Coefficient.of(new Complex(0, -kappa)));
    Material chiral = new Material(Material.VACUUM.eps(), Material.VACUUM.mu(), xi, xi.adjoint());
    Medium box =
        Medium.empty(1).with(new Solid.Box(Vector3D.ZERO, new Vector3D(1, 1.2, 0.9)), chiral);
    Phasor p = new Phasor(Complex.ONE, new Complex(0, hand), Complex.ZERO);
    Phasor far =
        new MediumSolver(box, OMEGA, 24)
            .solve(new PlaneWave(Vector3D.PLUS_K, p))
            .far(Vector3D.PLUS_K);
    Phasor expected = p.times(-hand * kappa * OMEGA * OMEGA * 1.08 / (2 * Math.PI));
    assertEquals(0, far.minus(expected).norm(), 5e-3 * expected.norm());
  }

  /** In a reciprocal medium, a dipole's far field is a plane wave's near field over 4π. */
  @Test
  void dipoleAndPlaneWaveAreReciprocal() {
    Tensor xi = random(5, 0.2);
    Tensor zeta = Tensor.of(3, 3, (i, j) -> xi.get(j, i).map(Complex::negate));
    Material base = Media.isotropic(new Complex(3, -0.5), new Complex(1.5));
    Solid rod = new Solid.Cylinder(new Vector3D(0.1, 0, 0), new Vector3D(1, 1, 0), 0.4, 1);
    Medium medium = Medium.empty(0.8).with(rod, new Material(base.eps(), base.mu(), xi, zeta));
    MediumSolver solver = new MediumSolver(medium, OMEGA, 24);
    Dipole dipole = new Dipole(new Vector3D(0.2, -0.3, 1), Phasor.of(1, 2, 3));
    Complex far =
        OBLIQUE.polarisation().dot(solver.solve(dipole).far(OBLIQUE.direction().negate()));
    Complex near = dipole.moment().dot(solver.solve(OBLIQUE).near(dipole.position()));
    assertEquals(0, far.multiply(4 * Math.PI).subtract(near).abs(), 1e-6 * near.abs());
  }

  @Test
  void aDipoleSolvesMaxwellsEquations() {
    Dipole dipole = new Dipole(new Vector3D(0.2, -0.3, 1), OBLIQUE.polarisation());
    Fields curl = Fields.ZERO;
    for (Vector3D axis : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
      Fields step =
          dipole
              .at(OMEGA, axis.scalarMultiply(1e-5))
              .minus(dipole.at(OMEGA, axis.scalarMultiply(-1e-5)));
      Phasor scaled = Phasor.of(axis).times(0.5e5);
      curl = curl.plus(new Fields(scaled.cross(step.e()), scaled.cross(step.h())));
    }
    Fields rate = dipole.at(OMEGA, Vector3D.ZERO).times(new Complex(0, OMEGA));
    assertEquals(0, curl.e().plus(rate.h()).norm(), 1e-8);
    assertEquals(0, curl.h().minus(rate.e()).norm(), 1e-8);
  }

  /** A Gaussian of width s, whose Fourier transform is (π s²)^{3/2} e^{-(q s)²/4}. */
  private static double bornError(double strength) {
    double s = 0.24;
    Coefficient bell =
        p ->
            new Complex(
                strength * Math.exp(-(p.x() * p.x() + p.y() * p.y() + p.z() * p.z()) / (s * s)));
    Tensor[] chi = {random(6, 1), random(7, 1), random(8, 1), random(9, 1)};
    Tensor shape = Tensor.isotropic(3, bell);
    Material material =
        new Material(
            chi[0].times(shape).plus(Material.VACUUM.eps()),
            chi[1].times(shape).plus(Material.VACUUM.mu()),
            chi[2].times(shape),
            chi[3].times(shape));
    Vector3D out = new Vector3D(1, -2, 2).normalize();
    Phasor e = OBLIQUE.polarisation();
    Phasor h = Phasor.of(OBLIQUE.direction()).cross(e);
    Phasor p = times(chi[0], e).plus(times(chi[2], h));
    Phasor m = times(chi[1], h).plus(times(chi[3], e));
    Phasor d = Phasor.of(out);
    double q = OMEGA * out.distance(OBLIQUE.direction());
    double transform = strength * Math.pow(Math.PI * s * s, 1.5) * Math.exp(-q * q * s * s / 4);
    Phasor born =
        d.cross(p).cross(d).plus(m.cross(d)).times(OMEGA * OMEGA * transform / (4 * Math.PI));
    Phasor far = new MediumSolver(Medium.of(1, material), OMEGA, 32).solve(OBLIQUE).far(out);
    return far.minus(born).norm() / born.norm();
  }

  private static Phasor times(Tensor constant, Phasor v) {
    List<Complex> c = constant.entries().stream().map(entry -> entry.at(null)).toList();
    return new Phasor(
        new Phasor(c.get(0), c.get(1), c.get(2)).dot(v),
        new Phasor(c.get(3), c.get(4), c.get(5)).dot(v),
        new Phasor(c.get(6), c.get(7), c.get(8)).dot(v));
  }

  private static Tensor hermitian(int seed, double mean) {
    Tensor part = random(seed, 0.1);
    return part.plus(part.adjoint()).plus(Tensor.isotropic(3, Coefficient.of(mean)));
  }

  private static Tensor random(int seed, double size) {
    Random random = new Random(seed);
    return Tensor.of(
        3,
        3,
        (i, j) ->
            Coefficient.of(
                new Complex(random.nextDouble(-size, size), random.nextDouble(-size, size))));
  }
}
