package org.ultraweak.core.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ultraweak.core.form.Derivatives.curl;
import static org.ultraweak.core.form.Derivatives.div;
import static org.ultraweak.core.form.Derivatives.grad;
import static org.ultraweak.core.form.Derivatives.partial;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.geometry.Point;

/** (Au, v) = (u, A*v) on the unit cube, for periodic functions and by difference quotients. */
class AdjointTest {
  /** The trapezoidal rule with so many points is exact for the products of these waves. */
  private static final int POINTS = 4;

  private static final double STEP = 1e-5;

  @Property(tries = 5, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void theAdjointIsTheAdjoint(@ForAll long seed) {
    Random random = new Random(seed);
    var system = FirstOrderSystem.inDimension(3);
    var e = system.vector("E");
    var h = system.vector("H");
    var p = system.scalar("p");
    Tensor constant = Tensor.of(3, 3, (i, j) -> Coefficient.of(number(random)));
    system.equation(
        curl(h).times(number(random)).plus(e.times(tensor(3, 3, random))).plus(grad(p)));
    system.equation(partial(e, 1).times(constant).minus(h.times(tensor(3, 3, random))));
    system.equation(div(h).plus(e.times(tensor(1, 3, random))).plus(p.times(wave(random))));
    Tensor u = tensor(7, 1, random);
    Tensor v = tensor(7, 1, random);

    Complex left = pair(system.equations(), u, v);
    Complex right = pair(system.adjoint(), v, u).conjugate();
    assertTrue(left.abs() > 1);
    assertEquals(0, left.subtract(right).abs(), 1e-7 * left.abs());
  }

  /** The integral of the expressions in one function against the conjugate of another. */
  private static Complex pair(List<Expression> expressions, Tensor argument, Tensor other) {
    Complex sum = Complex.ZERO;
    for (int q = 0; q < POINTS * POINTS * POINTS; q++) {
      Point x =
          new Point(
              q % POINTS / (double) POINTS,
              q / POINTS % POINTS / (double) POINTS,
              q / POINTS / POINTS / (double) POINTS);
      int row = 0;
      for (Expression expression : expressions) {
        for (Term term : expression.terms()) {
          for (int i = 0; i < expression.size(); i++) {
            for (int j = 0; j < term.variable().size(); j++) {
              Complex value =
                  derivative(argument.get(term.variable().offset() + j, 0), term.derivative(), x);
              sum =
                  sum.add(
                      term.factor()
                          .get(i, j)
                          .at(x)
                          .multiply(value)
                          .multiply(other.get(row + i, 0).at(x).conjugate()));
            }
          }
        }
        row += expression.size();
      }
    }
    return sum;
  }

  private static Complex derivative(Coefficient f, int axis, Point x) {
    if (axis == Term.NO_DERIVATIVE) {
      return f.at(x);
    }
    double[] d = new double[3];
    d[axis] = STEP;
    return f.at(new Point(x.x() + d[0], x.y() + d[1], x.z() + d[2]))
        .subtract(f.at(new Point(x.x() - d[0], x.y() - d[1], x.z() - d[2])))
        .divide(2 * STEP);
  }

  private static Tensor tensor(int rows, int columns, Random random) {
    return Tensor.of(rows, columns, (i, j) -> wave(random));
  }

  private static Coefficient wave(Random random) {
    Coefficient x = p -> new Complex(0, 2 * Math.PI * p.x()).exp();
    Coefficient y = p -> new Complex(0, 2 * Math.PI * p.y()).exp();
    Coefficient z = p -> new Complex(0, -2 * Math.PI * p.z()).exp();
    return Stream.of(Coefficient.ONE, x, y, z)
        .map(f -> f.times(number(random)))
        .reduce(Coefficient.ZERO, Coefficient::plus);
  }

  private static Complex number(Random random) {
    return new Complex(random.nextGaussian(), random.nextGaussian());
  }
}
