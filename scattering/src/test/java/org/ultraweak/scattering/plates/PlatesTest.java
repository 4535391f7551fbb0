package org.ultraweak.scattering.plates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.wave.Dipole;
import org.ultraweak.scattering.wave.Fields;
import org.ultraweak.scattering.wave.Phasor;

class PlatesTest {
  private static final Plates PLATES = new Plates(4, 1);
  private static final Dipole DIPOLE =
      new Dipole(new Vector3D(0.2, -0.1, 0.3), Phasor.of(0.5, -0.7, 1));
  private static final Vector3D[] POINTS = {
    new Vector3D(0.2, -0.1, 0.8),
    new Vector3D(0.5, 0.2, 0.35),
    new Vector3D(2, 1, 0.6),
    new Vector3D(900, 0, 0.1)
  };

  private static Fields slope(Vector3D p, int axis) {
    double[] d = new double[3];
    d[axis] = 1e-5;
    return PLATES
        .field(DIPOLE, new Vector3D(p.getX() + d[0], p.getY() + d[1], p.getZ() + d[2]))
        .minus(
            PLATES.field(DIPOLE, new Vector3D(p.getX() - d[0], p.getY() - d[1], p.getZ() - d[2])))
        .times(new Complex(0.5e5));
  }

  @Test
  void solvesMaxwellsEquationsBetweenMetalPlates() {
    for (Vector3D p : POINTS) {
      Fields field = PLATES.field(DIPOLE, p);
      for (int k = 0; k < 6; k++) {
        int a = (k + 1) % 3;
        int b = (k + 2) % 3;
        Complex curl = slope(p, a).get(k / 3 * 3 + b).subtract(slope(p, b).get(k / 3 * 3 + a));
        Complex wanted = field.get((k + 3) % 6).multiply(new Complex(0, k < 3 ? -4 : 4));
        assertEquals(0, curl.subtract(wanted).abs(), 1e-6 * field.e().norm());
      }
      for (double z : new double[] {0, 1}) {
        Fields onPlate = PLATES.field(DIPOLE, new Vector3D(p.getX(), p.getY(), z));
        assertEquals(0, onPlate.e().x().abs() + onPlate.e().y().abs(), 1e-13);
      }
    }
  }

  @Test
  void hasTheFreeDipolesSingularity() {
    double r = 1e-5;
    List<Phasor> green = PLATES.green(new Vector3D(r, 0, 0.5), new Vector3D(0, 0, 0.5));
    assertEquals(
        2, green.get(0).components().get(0).getReal() * 4 * Math.PI * 16 * r * r * r, 1e-8);
    assertEquals(
        -1, green.get(2).components().get(2).getReal() * 4 * Math.PI * 16 * r * r * r, 1e-8);
  }

  @Test
  void isReciprocalAndTheSumOfItsModes() {
    List<Phasor> forth = PLATES.green(POINTS[1], DIPOLE.position());
    List<Phasor> back = PLATES.green(DIPOLE.position(), POINTS[1]);
    for (int k = 0; k < 9; k++) {
      assertEquals(
          0,
          forth
              .get(k / 3)
              .components()
              .get(k % 3)
              .subtract(back.get(k % 3).components().get(k / 3))
              .abs(),
          1e-13);
    }
    for (int k = 0; k < 3; k++) {
      Complex applied = forth.get(k).dot(DIPOLE.moment());
      assertEquals(0, applied.subtract(PLATES.field(DIPOLE, POINTS[1]).get(k)).abs(), 1e-13);
    }
    Fields sum = Fields.ZERO;
    for (int m = -40; m <= 40; m++) {
      sum = sum.plus(PLATES.harmonic(m, DIPOLE, 0.5, 0.2).turned(-m * Math.PI * 0.35));
    }
    assertEquals(0, sum.minus(PLATES.field(DIPOLE, POINTS[1])).e().norm(), 1e-12);
  }

  @Test
  void namesACutOff() {
    String message =
        assertThrows(BadInputException.class, () -> new Plates(Math.PI, 2)).getMessage();
    assertTrue(message.contains("cut-off of plate mode m = 2"), message);
  }
}
