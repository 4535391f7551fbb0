package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.maxwell.Rectangle.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Box;
import org.ultraweak.core.modes.Modes;

class RectangleModesTest {
  private static final double OMEGA = 6;
  private static final Box BOX = new Box(-0.3, 0.2, 1, 0.6);
  private static final Complex MU = new Complex(1.2);

  private static Modes modes(double loss) {
    return RectangleModes.of(BOX, OMEGA, new Complex(1.5, -loss), MU, 3, 2);
  }

  /** The derivative along an axis of one component of φ e^{−ikz}. */
  private static Complex derivative(Waves wave, Complex k, int component, int axis) {
    double dx = axis == 0 ? 1e-6 : 0;
    double dy = axis == 1 ? 1e-6 : 0;
    Complex ahead = wave.at(new Point(0.13 + dx, 0.37 + dy, 0)).get(component, 0);
    Complex behind = wave.at(new Point(0.13 - dx, 0.37 - dy, 0)).get(component, 0);
    return axis == 2
        ? ahead.multiply(k).multiply(Complex.I).negate()
        : ahead.subtract(behind).divide(2e-6);
  }

  private static Complex curl(Waves wave, Complex k, int first, int c) {
    return derivative(wave, k, first + (c + 2) % 3, (c + 1) % 3)
        .subtract(derivative(wave, k, first + (c + 1) % 3, (c + 2) % 3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void theySatisfyMaxwellsEquationsAndTheWalls(double loss) {
    Modes modes = modes(loss);
    for (int m = 0; m < modes.list().size(); m++) {
      for (int direction : new int[] {1, -1}) {
        Waves wave = (direction > 0 ? modes.forward() : modes.backward()).select(m);
        Complex k = modes.list().get(m).wavenumber().multiply(direction);
        Vector times = wave.at(new Point(0.13, 0.37, 0)).column(0).times(new Complex(0, OMEGA));
        for (int c = 0; c < 3; c++) {
          assertClose(times.get(c).multiply(new Complex(1.5, -loss)), curl(wave, k, 3, c), 1e-6);
          assertClose(times.get(3 + c).multiply(MU).negate(), curl(wave, k, 0, c), 1e-6);
        }
        assertEquals(
            0, wave.at(new Point(0.7, 0.37, 0)).column(0).slice(1, 3).normSquared(), 1e-20);
        assertClose(Complex.ZERO, wave.at(new Point(0.13, 0.8, 0)).get(0, 0), 1e-10);
      }
      assertTrue(modes.list().get(m).wavenumber().getImaginary() <= 0);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void eachCarriesUnitPowerAndNoneWithAnother(double loss) {
    Modes modes = modes(loss);
    int[] propagating = modes.propagating();
    assertEquals(
        List.of("TE10", "TE01", "TE11", "TM11", "TE20"),
        IntStream.of(propagating).mapToObj(m -> modes.list().get(m).name()).toList());
    for (int m : propagating) {
      for (int n : propagating) {
        // The midpoint rule is exact for these trigonometric polynomials.
        Complex sum = Complex.ZERO;
        for (int q = 0; q < 64; q++) {
          Matrix f =
              modes
                  .forward()
                  .at(new Point(-0.3 + (q % 8 + 0.5) / 8, 0.2 + 0.6 * ((q >> 3) + 0.5) / 8, 0));
          sum =
              sum.add(f.get(0, m).multiply(f.get(4, n).conjugate()))
                  .subtract(f.get(1, m).multiply(f.get(3, n).conjugate()));
        }
        assertEquals(m == n ? 1 : 0, sum.getReal() / 2 * 0.6 / 64, 1e-12);
      }
    }
  }
}
