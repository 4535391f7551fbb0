package org.ultraweak.core.elimination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/** Judged by products with the square matrix [R₁ R₂; 0 I]. */
class TrapezoidalFactorTest {
  @Property(tries = 40, seed = "1")
  void substitutionsInvertProducts(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(9);
    int rows = random.nextInt(columns + 1);
    Matrix r = new Matrix(columns, columns);
    for (int j = 0; j < columns; j++) {
      // Real, imaginary and complex columns, of which a second part may end early.
      double[] whole = random.doubles(j + 1, 0.5, 1).toArray();
      double[] early = random.doubles(random.nextInt(j + 2), -1, 1).toArray();
      boolean turned = random.nextBoolean();
      r.setColumn(j, turned ? early : whole, turned ? whole : early);
    }
    Matrix square = new Matrix(columns, columns);
    square.add(0, 0, Complex.ONE, r.block(0, rows, 0, columns));
    square.add(rows, rows, Complex.ONE, Matrix.identity(columns - rows));
    Vector x = new Vector(random.doubles(columns).toArray(), random.doubles(columns).toArray());

    TrapezoidalFactor trapezoid = new TrapezoidalFactor(r, rows);
    Vector b = square.times(x);
    assertClose(x, trapezoid.backward(b.slice(0, rows), b.slice(rows, columns)));
    assertClose(x, trapezoid.forward(square.adjointTimes(x)));
  }

  private static void assertClose(Vector expected, Vector actual) {
    actual.add(new Complex(-1), expected);
    assertEquals(0, actual.normSquared(), 1e-22);
  }
}
