package org.ultraweak.scattering.cylinder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.enclosure.CylindricalWaves;
import org.ultraweak.scattering.wave.Fields;

class CalderonOperatorTest {
  private static final double OMEGA = 3;
  private static final double RADIUS = 0.8;
  private static final CalderonOperator OPERATOR = new CalderonOperator(OMEGA, RADIUS);

  /** Hertz's dipole in closed form, off the axis and tilted, seen from the cylinder. */
  private static Fields dipole(double phi, double z) {
    Vector3D p = new Vector3D(0.5, -0.3, 0.8);
    Vector3D to = new Vector3D(RADIUS * Math.cos(phi) - 0.15, RADIUS * Math.sin(phi) + 0.1, z);
    double kr = OMEGA * to.getNorm();
    Vector3D n = to.normalize();
    Complex g = new Complex(0, -kr).exp().divide(kr);
    Complex near = new Complex(1 / (kr * kr), 1 / kr);
    double[] far = n.crossProduct(p).crossProduct(n).toArray();
    double[] close = n.scalarMultiply(3 * n.dotProduct(p)).subtract(p).toArray();
    double[] curl = n.crossProduct(p).toArray();
    return Fields.of(k ->
            k < 3
                ? near.multiply(close[k]).add(far[k])
                : new Complex(1, -1 / kr).multiply(curl[k - 3]))
        .times(g);
  }

  private static void assertClose(Tangential wanted, Tangential found, double tolerance) {
    assertEquals(0, wanted.plus(found.times(new Complex(-1))).length(), tolerance);
  }

  @Test
  void mapsTheElectricFieldOfADipoleToItsMagneticField() {
    Tangential.Field h = OPERATOR.decaying((phi, z) -> Tangential.of(dipole(phi, z).e(), phi), 30);
    for (double[] at : new double[][] {{0.3, 0}, {2, 0.7}, {4.5, -3}}) {
      assertClose(Tangential.of(dipole(at[0], at[1]).h(), at[0]), h.at(at[0], at[1]), 1e-8);
    }
  }

  @Test
  void doesSoForARowOfDipoles() {
    Tangential.Field h =
        OPERATOR.quasiPeriodic((phi, z) -> Tangential.of(row(phi, z).e(), phi), 1, 0.7);
    assertClose(Tangential.of(row(2, 1.3).h(), 2), h.at(2, 1.3), 1e-8);
  }

  private static Fields row(double phi, double z) {
    Fields sum = Fields.ZERO;
    for (int n = -100; n <= 100; n++) {
      Complex weight = new Complex(-Math.pow((n - z) / 60.0, 8), -0.7 * n).exp();
      sum = sum.plus(dipole(phi, z - n).times(weight));
    }
    return sum;
  }

  @Test
  void radiatesBelowTheCutOffAndOnlyStoresAboveIt() {
    Random random = new Random(1);
    for (double gamma : new double[] {0, -1, 2.999, 3.001, -5, 400}) {
      for (int m = -6; m <= 6; m++) {
        Tangential e =
            new Tangential(
                new Complex(random.nextGaussian(), 1), new Complex(1, random.nextGaussian()));
        Complex flux = flux(m, gamma, e);
        if (Math.abs(gamma) > OMEGA) {
          assertEquals(0, flux.getReal(), 1e-12 * flux.abs());
          // A surface gradient stores more electric than magnetic energy: the sign of Kirsch's D.
          Tangential gradient = new Tangential(new Complex(m / RADIUS), new Complex(-gamma));
          assertTrue(flux(m, gamma, gradient).getImaginary() < 0);
        } else {
          assertTrue(flux.getReal() > (Math.abs(gamma) < 2 ? 0 : -1e-14 * flux.abs()));
        }
      }
    }
  }

  /** The outward component of E × conj(H). */
  private static Complex flux(int m, double gamma, Tangential e) {
    Tangential h = OPERATOR.apply(m, gamma, e);
    return e.phi().multiply(h.z().conjugate()).subtract(e.z().multiply(h.phi().conjugate()));
  }

  /** At γ = ω a field with E_z = (x ± iy)^{-n} solves Laplace's equation; Kirsch's (4.3). */
  @Test
  void hasThePapersLimitAtACutOff() {
    Tangential e = new Tangential(new Complex(0.4, 1), new Complex(-2, 0.5));
    for (int m : new int[] {-5, -2, 2, 3}) {
      double n = Math.abs(m);
      Complex phi =
          e.z()
              .multiply(RADIUS * OMEGA / (n - 1) - n / (RADIUS * OMEGA))
              .subtract(e.phi().multiply(Math.signum(m)));
      Tangential wanted =
          new Tangential(phi, e.z().multiply(Math.signum(m))).times(new Complex(0, -1));
      assertClose(wanted, OPERATOR.apply(m, OMEGA, e), 1e-13);
      assertClose(wanted, OPERATOR.apply(m, OMEGA + 1e-12, e), 1e-9);
      assertClose(wanted, OPERATOR.apply(m, OMEGA - 1e-12, e), 1e-9);
    }
  }

  @Test
  void acceptsOnlyAdmissibleDataAtACutOff() {
    // A line dipole's TEM field, E = ∇(cos φ / r) e^{-iωz}, has H = ẑ × E.
    Tangential.Field tem =
        (phi, z) ->
            new Tangential(new Complex(0, -OMEGA * z).exp().multiply(-Math.sin(phi)), Complex.ZERO);
    Complex hPhi = new Complex(0, -OMEGA * 0.2).exp().multiply(-Math.cos(1));
    double gamma = OMEGA - 2 * Math.PI;
    Tangential found = OPERATOR.quasiPeriodic(tem, 1, gamma).at(1, 0.2);
    assertClose(new Tangential(hPhi, Complex.ZERO), found, 1e-12);
    Tangential.Field axial = (phi, z) -> new Tangential(Complex.ZERO, tem.at(phi, z).phi());
    assertThrows(BadInputException.class, () -> OPERATOR.quasiPeriodic(axial, 1, gamma));
  }

  @Test
  void findsALoneHighHarmonic() {
    Tangential e = new Tangential(Complex.ONE, Complex.I);
    Tangential.Field h =
        OPERATOR.quasiPeriodic((phi, z) -> e.times(new Complex(0, 33 * phi).exp()), 1, 0);
    assertClose(OPERATOR.apply(33, 0, e), h.at(0, 0), 1e-10);
  }

  @Test
  void theCylindricalWavesAreItsGraph() {
    for (double gamma : new double[] {0, 1.2, -OMEGA + 1e-9, OMEGA, 40}) {
      List<Fields> waves = new CylindricalWaves(OMEGA, 0.5, gamma, 4).at(0, RADIUS);
      for (int k = 0; k < waves.size(); k++) {
        int m = k / 2 - 4;
        if (gamma != OMEGA || Math.abs(m) > 1) {
          Tangential h = OPERATOR.apply(m, gamma, Tangential.of(waves.get(k).e(), Math.PI / 2));
          assertClose(Tangential.of(waves.get(k).h(), Math.PI / 2), h, 1e-6 * h.length());
        }
      }
    }
  }
}
