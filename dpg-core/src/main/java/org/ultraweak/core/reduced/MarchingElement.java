package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;

/**
 * The ultraweak element of a′ = λa + f on a length h, for {@link ForwardEquations} whose diagonal
 * part λ is taken relative to a carrier. The field a has degree p − 1, and with the traces â at
 * both ends it satisfies
 *
 * <pre>
 *     −∫ a (v′ + λv) + [â v] = ∫ f v   for all v of degree p.
 * </pre>
 *
 * The entering trace is given, so there are as many tests as unknowns. The optimal tests of any
 * norm then span them all, the residual vanishes, and the elements can be solved one after the
 * other. Under the Gauss rule of p points this is Gauss collocation, so the traces have order 2p
 * and a wave keeps its power however fast it beats against the carrier.
 */
public final class MarchingElement {
  /** p, which is also the number of Gauss points. */
  public static final int POINTS = 8;

  private final Legendre rule = Legendre.of(POINTS);
  private final double length;

  /** Row q integrates from the start to point q, from values at the points. */
  private final double[][] integrals = new double[POINTS][];

  /** −λ/i for each wave. */
  private final double[] detunings;

  /** For each wave, the matrix that takes the entering trace and then f to a at the points. */
  private final List<Matrix> solutions = new ArrayList<>();

  /** For the waves e^{−iδz} of some detunings δ from the carrier. */
  public MarchingElement(double length, double[] detunings, Algebra algebra) {
    this.length = length;
    this.detunings = detunings;
    Matrix given = new Matrix(POINTS, POINTS + 1);
    for (int q = 0; q < POINTS; q++) {
      integrals[q] =
          DoubleStream.of(rule.integration(rule.points()[q])).map(w -> w * length).toArray();
      given.add(q, 0, 1, 0);
      for (int r = 0; r < POINTS; r++) {
        given.add(q, r + 1, integrals[q][r], 0);
      }
    }
    Matrix integration = given.block(0, POINTS, 1, POINTS + 1);
    for (double detuning : detunings) {
      Matrix system = Matrices.sum(Matrix.identity(POINTS), new Complex(0, detuning), integration);
      solutions.add(algebra.solve(system, given));
    }
  }

  public double length() {
    return length;
  }

  /** The distance of a Gauss point from the start. */
  public double point(int q) {
    return length * rule.points()[q];
  }

  public double weight(int q) {
    return length * rule.weights()[q];
  }

  /** The weights that interpolate at a distance from the start, from values at the points. */
  public double[] interpolation(double distance) {
    return rule.interpolation(distance / length);
  }

  /** The integral over the element of a function that is given at the points. */
  public double integral(double[] values) {
    double sum = 0;
    for (int q = 0; q < POINTS; q++) {
      sum += weight(q) * values[q];
    }
    return sum;
  }

  /** At the points, the function with these slopes and this value at the start. */
  public double[] primitive(double start, double[] slopes) {
    double[] values = new double[POINTS];
    for (int q = 0; q < POINTS; q++) {
      values[q] = start;
      for (int r = 0; r < POINTS; r++) {
        values[q] += integrals[q][r] * slopes[r];
      }
    }
    return values;
  }

  /** The field for an entering trace and a load f. Both have a column for each point. */
  public Matrix field(Vector entering, Matrix load) {
    int n = detunings.length;
    Matrix field = new Matrix(n, POINTS);
    for (int j = 0; j < n; j++) {
      Matrix solution = solutions.get(j);
      for (int q = 0; q < POINTS; q++) {
        double re = 0;
        double im = 0;
        for (int r = 0; r <= POINTS; r++) {
          double x = r == 0 ? entering.re()[j] : load.real(j, r - 1);
          double y = r == 0 ? entering.im()[j] : load.imaginary(j, r - 1);
          re += solution.real(q, r) * x - solution.imaginary(q, r) * y;
          im += solution.real(q, r) * y + solution.imaginary(q, r) * x;
        }
        field.re(q, n)[j] = re;
        field.im(q, n)[j] = im;
      }
    }
    return field;
  }

  /** The trace at the end, from the test v = 1. */
  public Vector leaving(Vector entering, Matrix field, Matrix load) {
    Vector trace = entering.slice(0, detunings.length);
    for (int q = 0; q < POINTS; q++) {
      for (int j = 0; j < detunings.length; j++) {
        trace.re()[j] += weight(q) * (load.real(j, q) + detunings[j] * field.imaginary(j, q));
        trace.im()[j] += weight(q) * (load.imaginary(j, q) - detunings[j] * field.real(j, q));
      }
    }
    return trace;
  }
}
