package org.ultraweak.scattering.plates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.scattering.Fields;

class PlatesTest {
  private static final Plates PLATES = new Plates(4, 1);
  private static final Dipole DIPOLE = Dipole.of(new Point(0.2, -0.1, 0.3), 0.5, -0.7, 1);
  private static final Point[] POINTS = {
    new Point(0.2, -0.1, 0.8),
    new Point(0.5, 0.2, 0.35),
    new Point(2, 1, 0.6),
    new Point(900, 0, 0.1)
  };

  private static Fields slope(Point p, int axis) {
    double[] d = new double[3];
    d[axis] = 1e-5;
    return PLATES
        .field(DIPOLE, new Point(p.x() + d[0], p.y() + d[1], p.z() + d[2]))
        .minus(PLATES.field(DIPOLE, new Point(p.x() - d[0], p.y() - d[1], p.z() - d[2])))
        .times(new Complex(0.5e5));
  }

  @Test
  void solvesMaxwellsEquationsBetweenMetalPlates() {
    for (Point p : POINTS) {
      Fields field = PLATES.field(DIPOLE, p);
      for (int k = 0; k < 6; k++) {
        int a = (k + 1) % 3;
        int b = (k + 2) % 3;
        Complex curl = slope(p, a).get(k / 3 * 3 + b).subtract(slope(p, b).get(k / 3 * 3 + a));
        Complex wanted = field.get((k + 3) % 6).multiply(new Complex(0, k < 3 ? -4 : 4));
        assertEquals(0, curl.subtract(wanted).abs(), 1e-6 * field.strength());
      }
      for (double z : new double[] {0, 1}) {
        Fields onPlate = PLATES.field(DIPOLE, p.atZ(z));
        assertEquals(0, onPlate.ex().abs() + onPlate.ey().abs(), 1e-13);
      }
    }
  }

  @Test
  void hasTheFreeDipolesSingularity() {
    double r = 1e-5;
    Complex[][] green = PLATES.green(new Point(r, 0, 0.5), new Point(0, 0, 0.5));
    assertEquals(2, green[0][0].getReal() * 4 * Math.PI * 16 * r * r * r, 1e-8);
    assertEquals(-1, green[2][2].getReal() * 4 * Math.PI * 16 * r * r * r, 1e-8);
  }

  @Test
  void isReciprocalAndTheSumOfItsModes() {
    Complex[][] forth = PLATES.green(POINTS[1], DIPOLE.position());
    Complex[][] back = PLATES.green(DIPOLE.position(), POINTS[1]);
    for (int k = 0; k < 9; k++) {
      assertEquals(0, forth[k / 3][k % 3].subtract(back[k % 3][k / 3]).abs(), 1e-13);
    }
    Fields sum = Fields.ZERO;
    for (int m = -40; m <= 40; m++) {
      sum = sum.plus(PLATES.harmonic(m, DIPOLE, 0.5, 0.2).turned(-m * Math.PI * 0.35));
    }
    assertEquals(0, sum.minus(PLATES.field(DIPOLE, POINTS[1])).strength(), 1e-12);
  }

  @Test
  void namesACutOff() {
    String message =
        assertThrows(BadInputException.class, () -> new Plates(Math.PI, 2)).getMessage();
    assertTrue(message.contains("cut-off of plate mode m = 2"), message);
  }
}
