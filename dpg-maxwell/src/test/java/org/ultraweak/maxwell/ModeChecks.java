package org.ultraweak.maxwell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Tensor;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.modes.Spectrum;
import org.ultraweak.core.outline.Outline;

/** What any computed modes must satisfy. */
final class ModeChecks {
  private ModeChecks() {}

  static Complex index(Modes modes, String name, double omega) {
    return modes.list().get(modes.indexOf(name)).wavenumber().divide(omega);
  }

  static List<String> names(Modes modes, int count) {
    return modes.list().stream().limit(count).map(Mode::name).toList();
  }

  /** The power form of the propagating modes is the identity, and minus it for backward ones. */
  static void assertUnitPowers(Spectrum spectrum) {
    Modes modes = spectrum.modes().select(spectrum.modes().propagating());
    for (int sign : new int[] {1, -1}) {
      Matrix rest = Matrices.scaled(new Complex(-sign), Matrix.identity(modes.list().size()));
      Outline.integrate(
          spectrum.mesh(),
          12,
          (point, weight) -> {
            Matrix f = (sign > 0 ? modes.forward() : modes.backward()).at(point);
            Matrix flow =
                Matrices.product(
                    Matrices.rows(f, 4, 3, 0, 1).adjoint(),
                    Matrices.product(signs(), Matrices.rows(f, 0, 1, 4, 3)));
            rest.add(0, 0, new Complex(weight / 4), flow);
          });
      for (int j = 0; j < rest.columns(); j++) {
        assertEquals(0, rest.columnNorm(j), 1e-6, modes.list().get(j).name());
      }
    }
  }

  /** Both curl equations hold at a point, by finite differences, for the first modes. */
  static void assertSolvesMaxwell(
      Modes modes, int count, Material material, double omega, Point at) {
    double h = 1e-5;
    Matrix f = modes.forward().at(at);
    Matrix[] slopes = new Matrix[2];
    for (int d = 0; d < 2; d++) {
      Matrix ahead = modes.forward().at(new Point(at.x() + h * (1 - d), at.y() + h * d, 0));
      slopes[d] = Matrices.scaled(new Complex(1 / h), Matrices.sum(ahead, new Complex(-1), f));
    }
    List<Tensor> tensors = List.of(material.zeta(), material.mu(), material.eps(), material.xi());
    for (int j = 0; j < count; j++) {
      Complex dz = modes.list().get(j).wavenumber().multiply(Complex.I.negate());
      Vector[] d = {slopes[0].column(j), slopes[1].column(j), f.column(j).times(dz)};
      assertTrue(f.columnNorm(j) > 0.1 && f.columnNorm(j) < 1e3, "size " + f.columnNorm(j));
      for (int row = 0; row < 6; row++) {
        int field = row - row % 3;
        Complex rest =
            d[(row + 1) % 3]
                .get(field + (row + 2) % 3)
                .subtract(d[(row + 2) % 3].get(field + (row + 1) % 3));
        for (int c = 0; c < 6; c++) {
          Complex entry = tensors.get(2 * (row / 3) + c / 3).get(row % 3, c % 3).at(at);
          rest =
              rest.add(
                  entry.multiply(f.get(c, j)).multiply(new Complex(0, row < 3 ? omega : -omega)));
        }
        assertEquals(0, rest.abs(), 5e-3 * omega * f.columnNorm(j), modes.list().get(j).name());
      }
    }
  }

  private static Matrix signs() {
    Matrix signs = Matrix.identity(4);
    signs.add(1, 1, -2, 0);
    signs.add(3, 3, -2, 0);
    return signs;
  }
}
