package org.ultraweak.core.reduced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Algebra;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.eigenmodes.GramSchmidt;

/**
 * The test functions of one {@link Carrier} in a layer: v e^{−∫c̄}, with v a polynomial of degree p
 * + 1 on [0, 1]. For H = thickness · M the adjoint is A*v = −v′ − (H − c)ᴴv.
 *
 * <p>The fields have degree p − 1, and eliminating them leaves the tests for which A*v is
 * orthogonal to that degree. Across the carrier's own m waves, A*v is made orthogonal to degree p +
 * 1 as well, so that the tests do not see the other waves, which have carriers of their own. That
 * leaves 2m tests. With one carrier for all waves, this is the usual ultraweak element.
 *
 * @param coefficients a column for each test, with Legendre coefficient j of component i in row j ·
 *     n + i. The first m have degree p, and are the Gauss approximations of adjoint solutions.
 * @param adjoint A*v at the Gauss points, times the roots of their weights
 */
record CarrierTests(Carrier carrier, int order, Matrix coefficients, Matrix adjoint) {
  /** The phase error of an element per product of its defect and its tail, as for one wave. */
  private static final double PHASE_ERROR = 0.2;

  /**
   * Solves for the tests.
   *
   * @param adjoints Hᴴ at the Gauss points
   * @param moments a column ∫ Lᵢ Lⱼ Hᴴ for each i ≤ j, at j (j + 1)/2 + i, with Hᴴ by columns
   */
  static CarrierTests of(
      Carrier carrier,
      int order,
      LocalWaves middle,
      List<Matrix> adjoints,
      Matrix moments,
      Legendre rule,
      Algebra algebra) {
    int n = middle.count();
    int m = carrier.waves().length;
    int size = n * (order + 2);
    Matrix system = galerkin(carrier, order + 2, n, size + 2 * m, moments, rule);
    Matrix own = orthonormal(Matrices.rows(middle.duals(), carrier.waves()).adjoint());
    Matrix amplitudes = orthonormal(Matrices.columns(middle.vectors(), carrier.waves())).adjoint();
    system.add(n * order, size, Complex.ONE, own);
    system.add(n * (order + 1), size + m, Complex.ONE, own);
    // The amplitudes at the start and those of the highest degree tell the tests apart.
    double[] atStart = rule.at(0);
    for (int j = 0; j < order + 2; j++) {
      system.add(size, n * j, new Complex(atStart[j]), amplitudes);
    }
    system.add(size + m, n * (order + 1), Complex.ONE, amplitudes);
    Matrix given = new Matrix(size + 2 * m, 2 * m);
    given.add(size, 0, Complex.ONE, Matrix.identity(2 * m));
    Matrix tests = algebra.solve(system, given).block(0, size, 0, 2 * m);
    List<Matrix> degrees = degrees(tests, n);
    List<Matrix> sampled = new ArrayList<>();
    for (int q = 0; q < rule.size(); q++) {
      Matrix values = Matrices.combination(rule.values()[q], degrees);
      Matrix image = Matrices.product(adjoints.get(q), values);
      image.add(0, 0, carrier.rates().get(q).conjugate().negate(), values);
      image.add(0, 0, Complex.ONE, Matrices.combination(rule.slopes()[q], degrees));
      sampled.add(
          Matrices.combination(new double[] {Math.sqrt(rule.weights()[q])}, List.of(image)));
    }
    return new CarrierTests(carrier, order, tests, Matrices.stacked(sampled));
  }

  /** The largest share of degree p in an adjoint solution: about the error of the fields. */
  double tail() {
    return IntStream.range(0, carrier.waves().length).mapToDouble(this::tail).max().orElseThrow();
  }

  /** About the error with which the layer passes a wave on: its tail times ‖A*v‖/‖v‖. */
  double error() {
    return IntStream.range(0, carrier.waves().length)
        .mapToDouble(
            j -> PHASE_ERROR * tail(j) * adjoint.columnNorm(j) / coefficients.columnNorm(j))
        .max()
        .orElseThrow();
  }

  /**
   * About the amplitude that the layer passes in error from another wave to these: ∫ (A*v)ᴴ x
   * e^{Δt} dt, where x e^{Δt} is that wave under this carrier. It is of first order in the defect,
   * and is what makes the layers follow a backward wave that a grating keeps in step.
   *
   * @param followed how many of the leading waves to look at
   */
  double crosstalk(LocalWaves middle, int followed, Legendre rule) {
    int n = middle.count();
    int m = carrier.waves().length;
    List<Matrix> sampled =
        IntStream.range(0, rule.size())
            .mapToObj(q -> adjoint.block(q * n, (q + 1) * n, 0, m))
            .toList();
    Matrix waves = middle.vectors().block(0, n, 0, Math.min(n, followed)).adjoint();
    double[] sums = new double[waves.rows()];
    for (int degree = order; degree < rule.size(); degree++) {
      Matrix defect =
          Matrices.product(waves, Matrices.combination(rule.projection(degree), sampled));
      for (int w = 0; w < sums.length; w++) {
        double beat =
            middle.exponents().get(w).subtract(carrier.rates().get(rule.size() / 2)).abs();
        sums[w] +=
            Math.sqrt(Matrices.rows(defect, w).adjoint().column(0).normSquared())
                * Legendre.overlap(degree, beat);
      }
    }
    return DoubleStream.of(sums).max().orElse(0);
  }

  /**
   * The rows [vᴴû] on the traces at both ends, for tests that are orthonormal in ‖A*v‖² + β²‖v‖².
   * The norm is factored by a QR of its samples, so β may be very small.
   */
  Matrix rows(double beta, double thickness, Legendre rule, Algebra algebra) {
    Matrix norm =
        Matrices.stacked(
            List.of(adjoint, Matrices.scaled(new Complex(beta * thickness), coefficients)));
    Matrix factor = algebra.triangularise(norm, norm.columns());
    Complex growth = carrier.integral(rule.weights());
    // Scaled so that neither end overflows, however fast the waves decay.
    double larger = Math.max(0, -growth.getReal());
    double root = Math.sqrt(thickness);
    Matrix jumps =
        Matrices.sideBySide(
            List.of(
                Matrices.scaled(new Complex(-root * Math.exp(-larger)), at(0, rule).adjoint()),
                Matrices.scaled(
                    growth.negate().subtract(larger).exp().multiply(root), at(1, rule).adjoint())));
    return algebra.solveUpperAdjoint(factor, jumps);
  }

  /** Only the adjoint solutions, which is all that {@link #at} needs to recover a field. */
  CarrierTests solutions() {
    return new CarrierTests(
        carrier,
        order,
        Matrices.columns(coefficients, IntStream.range(0, carrier.waves().length).toArray()),
        new Matrix(0, 0));
  }

  /** In a lossless guide, the tests of the same waves in the other direction. */
  CarrierTests conjugate(int[] waves) {
    Vector rates =
        new Vector(
            carrier.rates().re(), DoubleStream.of(carrier.rates().im()).map(x -> -x).toArray());
    return new CarrierTests(
        new Carrier(waves, rates), order, conjugate(coefficients), conjugate(adjoint));
  }

  /** The polynomials at t. */
  Matrix at(double t, Legendre rule) {
    return Matrices.combination(
        rule.at(t), degrees(coefficients, coefficients.rows() / (order + 2)));
  }

  private double tail(int test) {
    int n = coefficients.rows() / (order + 2);
    return coefficients.block(n * order, coefficients.rows(), test, test + 1).columnNorm(0)
        / coefficients.columnNorm(test);
  }

  /** The moments of v′ + (H − c)ᴴv, in the corner of a matrix of the given size. */
  private static Matrix galerkin(
      Carrier carrier, int degrees, int n, int size, Matrix moments, Legendre rule) {
    Matrix system = new Matrix(size, size);
    for (int j = 0; j < degrees; j++) {
      for (int i = 0; i < degrees; i++) {
        double re = 0;
        double im = 0;
        for (int q = 0; q < rule.size(); q++) {
          double test = rule.weights()[q] * rule.values()[q][i];
          re += test * (rule.slopes()[q][j] - rule.values()[q][j] * carrier.rates().re()[q]);
          im += test * rule.values()[q][j] * carrier.rates().im()[q];
        }
        int pair = Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j);
        for (int c = 0; c < n; c++) {
          double[] real = system.re(n * j + c, size);
          double[] imaginary = system.im(n * j + c, size);
          copy(moments.re(pair), c * n, real, n * i, n);
          copy(moments.im(pair), c * n, imaginary, n * i, n);
          real[n * i + c] += re;
          imaginary[n * i + c] += im;
        }
      }
    }
    return system;
  }

  private static Matrix conjugate(Matrix a) {
    Matrix image = new Matrix(a.rows(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      image.setColumn(j, a.re(j), DoubleStream.of(a.im(j)).map(x -> -x).toArray());
    }
    return image;
  }

  private static void copy(double[] from, int start, double[] to, int place, int count) {
    if (start < from.length) {
      System.arraycopy(from, start, to, place, Math.min(count, from.length - start));
    }
  }

  private static List<Matrix> degrees(Matrix coefficients, int n) {
    return IntStream.range(0, coefficients.rows() / n)
        .mapToObj(j -> coefficients.block(n * j, n * (j + 1), 0, coefficients.columns()))
        .toList();
  }

  private static Matrix orthonormal(Matrix columns) {
    return GramSchmidt.of(columns, j -> 0).basis();
  }
}
