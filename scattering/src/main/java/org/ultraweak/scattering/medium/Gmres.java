package org.ultraweak.scattering.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Progress;

/**
 * The settings of restarted GMRES for complex systems, which uses modified Gram–Schmidt and Givens
 * rotations.
 *
 * <pre>{@code
 * Gmres patient = Gmres.DEFAULT.withRestart(300).withIterations(10_000);
 * }</pre>
 */
public final class Gmres {
  /** A tolerance of 1e-8, a restart of 100 and 2000 iterations. */
  public static final Gmres DEFAULT = new Gmres(1e-8, 100, 2000);

  /** A cycle that leaves more than this share of the residual has stalled. */
  private static final double STALLED = 0.99;

  private static final int PROGRESS_STEPS = 100;

  private final double tolerance;
  private final int restart;
  private final int maxIterations;

  private Gmres(double tolerance, int restart, int maxIterations) {
    if (!(tolerance > 0 && tolerance < 1) || restart < 1 || maxIterations < 1) {
      throw new BadInputException(
          "GMRES needs a tolerance between 0 and 1, and a restart and iterations of at least 1");
    }
    this.tolerance = tolerance;
    this.restart = restart;
    this.maxIterations = maxIterations;
  }

  /**
   * The same with another relative residual to reach.
   *
   * @throws BadInputException if it is not between 0 and 1
   */
  public Gmres withTolerance(double residual) {
    return new Gmres(residual, restart, maxIterations);
  }

  /**
   * The same with another number of basis vectors to keep before a restart.
   *
   * @throws BadInputException if it is below 1
   */
  public Gmres withRestart(int vectors) {
    return new Gmres(tolerance, vectors, maxIterations);
  }

  /**
   * The same with another limit on the iterations over all cycles.
   *
   * @throws BadInputException if it is below 1
   */
  public Gmres withIterations(int most) {
    return new Gmres(tolerance, restart, most);
  }

  /** The relative residual to reach. */
  public double tolerance() {
    return tolerance;
  }

  /** The most basis vectors kept. */
  public int restart() {
    return restart;
  }

  /** The most iterations, over all cycles. */
  public int iterations() {
    return maxIterations;
  }

  /** Improves x, which starts as zero. The operator returns a new array. */
  GmresOutcome solve(
      UnaryOperator<double[]> operator,
      double[] b,
      double[] x,
      ComplexVectors vectors,
      Progress progress) {
    double scale = vectors.norm(b);
    double[] r = b.clone();
    double residual = scale == 0 ? 0 : 1;
    double before = Double.POSITIVE_INFINITY;
    int iterations = 0;
    while (residual > tolerance && residual < STALLED * before && iterations < maxIterations) {
      Cycle cycle = new Cycle(r, vectors);
      do {
        cycle.extend(operator);
        iterations++;
        double share = Math.log(cycle.residual() / scale) / Math.log(tolerance);
        long done = (long) Math.min(PROGRESS_STEPS - 1, PROGRESS_STEPS * share);
        progress.report("GMRES", done, PROGRESS_STEPS);
      } while (cycle.residual() > tolerance * scale
          && cycle.columns.size() < restart
          && iterations < maxIterations);
      cycle.correct(x);
      r = b.clone();
      vectors.add(Complex.ONE.negate(), operator.apply(x), r);
      before = residual;
      residual = vectors.norm(r) / scale;
    }
    progress.report("GMRES", PROGRESS_STEPS, PROGRESS_STEPS);
    return new GmresOutcome(iterations, residual, residual <= tolerance);
  }

  /** The unitary map (a, b) to (c̄ a + s b, c b − s a). */
  private record Rotation(Complex c, double s) {
    void apply(Complex[] v, int j) {
      Complex a = v[j];
      v[j] = c.conjugate().multiply(a).add(v[j + 1].multiply(s));
      v[j + 1] = c.multiply(v[j + 1]).subtract(a.multiply(s));
    }
  }

  /** An Arnoldi basis, with its Hessenberg matrix and right-hand side rotated to a triangle. */
  private static final class Cycle {
    private final List<double[]> basis = new ArrayList<>();
    private final List<Complex[]> columns = new ArrayList<>();
    private final List<Rotation> rotations = new ArrayList<>();
    private final List<Complex> right = new ArrayList<>();
    private final ComplexVectors vectors;
    private double residual;

    Cycle(double[] r, ComplexVectors vectors) {
      this.vectors = vectors;
      residual = vectors.normalise(r);
      basis.add(r);
    }

    /** The least residual over the basis so far. */
    double residual() {
      return Math.abs(residual);
    }

    void extend(UnaryOperator<double[]> operator) {
      int j = columns.size();
      double[] w = operator.apply(basis.get(j));
      Complex[] column = new Complex[j + 1];
      for (int i = 0; i <= j; i++) {
        column[i] = vectors.dot(basis.get(i), w);
        vectors.add(column[i].negate(), basis.get(i), w);
      }
      double below = vectors.normalise(w);
      basis.add(w);
      for (int i = 0; i < j; i++) {
        rotations.get(i).apply(column, i);
      }
      double length = Math.hypot(column[j].abs(), below);
      Rotation rotation = new Rotation(column[j].divide(length), below / length);
      column[j] = new Complex(length);
      rotations.add(rotation);
      columns.add(column);
      right.add(rotation.c().conjugate().multiply(residual));
      residual *= -rotation.s();
    }

    void correct(double[] x) {
      for (int j = columns.size() - 1; j >= 0; j--) {
        Complex y = right.get(j).divide(columns.get(j)[j]);
        for (int i = 0; i < j; i++) {
          right.set(i, right.get(i).subtract(columns.get(j)[i].multiply(y)));
        }
        vectors.add(y, basis.get(j), x);
      }
    }
  }
}
