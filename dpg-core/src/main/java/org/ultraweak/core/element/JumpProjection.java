package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Shape;

/**
 * Integrates a coefficient that jumps inside a product element. Gauss points would move the jump by
 * up to their spacing. So the coefficient c gives way to its L² projection on the polynomials that
 * they interpolate, whose value at the point i is ∫ c ℓ_i / w_i, by a fine midpoint rule.
 *
 * <p>Values on a grid are stored with u running fastest, then v, then w. A triangle is a square
 * with one side collapsed.
 */
final class JumpProjection {
  /** The points of the fine rule, which the axes share along which the coefficient varies. */
  private static final double FINE_POINTS = 1e5;

  private static final int MOST_ALONG_AN_AXIS = 4096;

  /** A jump this close to a face counts as lying on it. */
  private static final double MARGIN = 1e-5;

  private static final int HALVINGS = 14;
  private static final double ROUNDING = 1e-9;

  /** Beyond this contrast, as at a metal, the projection's ripples would swamp the rest. */
  private static final double MOST_CONTRAST = 200;

  private final PlacedElement placement;
  private final Coefficient coefficient;

  /** The Gauss points along each axis. */
  private final double[][] nodes = new double[3][];

  /** The same, and a point close to each face. */
  private final double[][] probes = new double[3][];

  /** The real and the imaginary parts at the probes. */
  private final double[][] seen;

  /** For the Gauss grid of an element's interior. */
  JumpProjection(PlacedElement placement, QuadratureGrid grid, Coefficient coefficient) {
    this.placement = placement;
    this.coefficient = coefficient;
    double[] v = grid.across().v();
    int row = (int) Arrays.stream(v).filter(t -> t == v[0]).count();
    double width = placement.cell().across() == Shape.TRIANGLE ? 1 - v[0] : 1;
    boolean alongZ = coefficient.dependence() == Coefficient.Dependence.GENERAL;
    nodes[0] = Arrays.stream(grid.across().u(), 0, row).map(u -> u / width).toArray();
    nodes[1] = IntStream.range(0, v.length / row).mapToDouble(k -> v[k * row]).toArray();
    nodes[2] = alongZ ? grid.along().u() : new double[] {0.5};
    for (int axis = 0; axis < 3; axis++) {
      DoubleStream ends =
          nodes[axis].length > 1 ? DoubleStream.of(MARGIN, 1 - MARGIN) : DoubleStream.of();
      probes[axis] = DoubleStream.concat(Arrays.stream(nodes[axis]), ends).sorted().toArray();
    }
    seen = sample(probes);
  }

  /** Whether another coefficient of the element has the same values, as in an isotropic tensor. */
  boolean matches(JumpProjection other) {
    return Arrays.deepEquals(seen, other.seen);
  }

  /** The real and the imaginary parts at the Gauss points, if the coefficient jumps. */
  Optional<double[][]> values() {
    double[] steps = new double[3];
    boolean jumps = false;
    for (int axis = 0; axis < 3; axis++) {
      int place = largestStep(axis);
      steps[axis] = place < 0 ? 0 : distance(seen, place, place + stride(probes, axis));
      jumps = jumps || (place >= 0 && isJump(place, axis, steps[axis]));
    }
    if (!jumps || contrast(seen) > MOST_CONTRAST) {
      return Optional.empty();
    }
    long varying = Arrays.stream(steps).filter(step -> step > 0).count();
    int count = (int) Math.min(MOST_ALONG_AN_AXIS, Math.pow(FINE_POINTS, 1.0 / (double) varying));
    double[][] fine = new double[3][];
    Arrays.setAll(fine, axis -> midpoints(steps[axis] > 0 ? count : 1));
    double[][] values = sample(fine);
    for (int axis = 0; axis < 3; axis++) {
      for (int part = 0; part < 2; part++) {
        values[part] = projected(values[part], stride(fine, axis), fine[axis], nodes[axis]);
      }
      fine[axis] = nodes[axis];
    }
    return Optional.of(values);
  }

  /** The probe from which the value changes most to the next along an axis, or −1 if none does. */
  private int largestStep(int axis) {
    int stride = stride(probes, axis);
    int place = -1;
    double largest = 0;
    for (int k = 0; k + stride < seen[0].length; k++) {
      if (k / stride % probes[axis].length < probes[axis].length - 1) {
        double step = distance(seen, k, k + stride);
        if (step > largest && step > ROUNDING * (Math.abs(seen[0][k]) + Math.abs(seen[1][k]))) {
          largest = step;
          place = k;
        }
      }
    }
    return place;
  }

  /** A step of a continuous function shrinks when its interval is halved, and a jump does not. */
  private boolean isJump(int place, int axis, double step) {
    double[][] line = new double[3][];
    Arrays.setAll(
        line, d -> new double[] {probes[d][place / stride(probes, d) % probes[d].length]});
    double from = line[axis][0];
    double to = probes[axis][place / stride(probes, axis) % probes[axis].length + 1];
    for (int halving = 0; halving < HALVINGS; halving++) {
      line[axis] = new double[] {from, (from + to) / 2, to};
      double[][] three = sample(line);
      double first = distance(three, 0, 1);
      double second = distance(three, 1, 2);
      if (!(Math.max(first, second) > step / 4)) {
        return false;
      }
      from = line[axis][first > second ? 0 : 1];
      to = line[axis][first > second ? 1 : 2];
    }
    return true;
  }

  private double[][] sample(double[][] axes) {
    int across = axes[0].length * axes[1].length;
    double[] v = new double[across];
    double[] u = new double[across];
    boolean collapsed = placement.cell().across() == Shape.TRIANGLE;
    Arrays.setAll(v, k -> axes[1][k / axes[0].length]);
    Arrays.setAll(u, k -> axes[0][k % axes[0].length] * (collapsed ? 1 - v[k] : 1));
    double[] unused = new double[axes[2].length];
    var grid =
        new QuadratureGrid(
            new QuadratureRule(u, v, new double[across]),
            new QuadratureRule(axes[2], unused, unused));
    QuadraturePoints points = new QuadraturePoints(placement, grid);
    double[][] values = new double[2][grid.size()];
    for (int q = 0; q < grid.size(); q++) {
      Complex value = coefficient.at(points.point(q));
      values[0][q] = value.getReal();
      values[1][q] = value.getImaginary();
    }
    return values;
  }

  /** Replaces the fine points along the axis that has the given stride by the Gauss points. */
  private static double[] projected(double[] values, int stride, double[] fine, double[] gauss) {
    int n = gauss.length;
    int lines = values.length / fine.length / stride;
    double[] result = new double[lines * n * stride];
    for (int i = 0; i < n; i++) {
      double[] weights = weights(gauss, i, fine);
      for (int k = 0; k < values.length; k++) {
        int line = k / stride / fine.length;
        result[(line * n + i) * stride + k % stride] +=
            weights[k / stride % fine.length] * values[k];
      }
    }
    return result;
  }

  /** ℓ_i at the fine points, scaled to sum to 1 so that a constant stays as it is. */
  private static double[] weights(double[] gauss, int i, double[] fine) {
    double[] weights = new double[fine.length];
    Arrays.fill(weights, 1);
    for (int j = 0; j < gauss.length && fine.length > 1; j++) {
      for (int k = 0; k < fine.length && j != i; k++) {
        weights[k] *= (fine[k] - gauss[j]) / (gauss[i] - gauss[j]);
      }
    }
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The largest size over the least one that is not zero; infinite if a value is not finite. */
  private static double contrast(double[][] values) {
    var sizes =
        IntStream.range(0, values[0].length)
            .mapToDouble(k -> Math.hypot(values[0][k], values[1][k]))
            .filter(size -> size != 0)
            .summaryStatistics();
    return Double.isFinite(sizes.getSum())
        ? sizes.getMax() / sizes.getMin()
        : Double.POSITIVE_INFINITY;
  }

  private static double[] midpoints(int count) {
    return IntStream.range(0, count).mapToDouble(k -> (k + 0.5) / count).toArray();
  }

  private static int stride(double[][] axes, int axis) {
    return axis == 0 ? 1 : axes[axis - 1].length * stride(axes, axis - 1);
  }

  private static double distance(double[][] values, int first, int second) {
    return Math.abs(values[0][first] - values[0][second])
        + Math.abs(values[1][first] - values[1][second]);
  }
}
