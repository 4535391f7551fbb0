package org.ultraweak.core.basis;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.topology.AffineMap;

/**
 * Quadrature points and weights on a reference cell.
 *
 * @param w empty unless the cell is the tetrahedron
 */
public record QuadratureRule(double[] u, double[] v, double[] w, double[] weights) {
  private static final double[] NONE = {};

  public QuadratureRule(double[] u, double[] v, double[] weights) {
    this(u, v, NONE, weights);
  }

  /**
   * The product of Gauss rules with n points in u and m in v. On the triangle it is collapsed by
   * Duffy's map, and exact to degree 2n − 2.
   */
  public static QuadratureRule gauss(Shape shape, int n, int m) {
    GaussIntegratorFactory factory = new GaussIntegratorFactory();
    GaussIntegrator first = factory.legendre(shape.dimension() > 0 ? n : 1, 0, 1);
    GaussIntegrator second = factory.legendre(shape.dimension() > 1 ? m : 1, 0, 1);
    int count = first.getNumberOfPoints();
    int size = count * second.getNumberOfPoints();
    QuadratureRule rule = new QuadratureRule(new double[size], new double[size], new double[size]);
    for (int k = 0; k < size; k++) {
      rule.v[k] = second.getPoint(k / count);
      double shrink = shape == Shape.TRIANGLE ? 1 - rule.v[k] : 1;
      rule.u[k] = first.getPoint(k % count) * shrink;
      rule.weights[k] = first.getWeight(k % count) * second.getWeight(k / count) * shrink;
    }
    return rule;
  }

  /** The rule on one of a cell's entities, in the cell's coordinates. */
  public static QuadratureRule gauss(Shape shape, int entity, int n, int m) {
    AffineMap place = AffineMap.of(shape, entity);
    return gauss(shape.of(entity), place.us() != 0 ? n : m, m).mapped(place);
  }

  /** Stroud's conical product of Gauss–Jacobi rules with n points each, exact to degree 2n − 1. */
  public static QuadratureRule onTetrahedron(int n) {
    double[][] first = jacobi(n, 0);
    double[][] second = jacobi(n, 1);
    double[][] third = jacobi(n, 2);
    int size = n * n * n;
    var rule =
        new QuadratureRule(new double[size], new double[size], new double[size], new double[size]);
    for (int k = 0; k < size; k++) {
      rule.w[k] = third[0][k / n / n];
      rule.v[k] = second[0][k / n % n] * (1 - rule.w[k]);
      rule.u[k] = first[0][k % n] * (1 - rule.v[k] - rule.w[k]);
      rule.weights[k] = first[1][k % n] * second[1][k / n % n] * third[1][k / n / n];
    }
    return rule;
  }

  /** The rule of the triangle on the tetrahedron's face with these corners. */
  public static QuadratureRule onFace(int[] corners, int n) {
    QuadratureRule plane = gauss(Shape.TRIANGLE, n, n);
    double[][] x = new double[3][plane.size()];
    for (int axis = 0; axis < 3; axis++) {
      int origin = SolidShape.TETRAHEDRON.coordinate(corners[0], axis);
      int alongU = SolidShape.TETRAHEDRON.coordinate(corners[1], axis) - origin;
      int alongV = SolidShape.TETRAHEDRON.coordinate(corners[2], axis) - origin;
      Arrays.setAll(x[axis], k -> origin + alongU * plane.u[k] + alongV * plane.v[k]);
    }
    return new QuadratureRule(x[0], x[1], x[2], plane.weights);
  }

  /** Whether the points have three coordinates. */
  public boolean isSolid() {
    return w.length > 0;
  }

  /** A single point of weight 1. */
  public static QuadratureRule at(double u, double v) {
    return new QuadratureRule(new double[] {u}, new double[] {v}, new double[] {1});
  }

  /** The images of the points, with the same weights. */
  public QuadratureRule mapped(AffineMap map) {
    QuadratureRule image = new QuadratureRule(new double[size()], new double[size()], weights);
    Arrays.setAll(image.u, k -> map.u(u[k], v[k]));
    Arrays.setAll(image.v, k -> map.v(u[k], v[k]));
    return image;
  }

  public int size() {
    return weights.length;
  }

  /** The points and the weights for (1 − t)^α on [0, 1], by the method of Golub and Welsch. */
  private static double[][] jacobi(int n, int alpha) {
    double[] diagonal = new double[n];
    double[] beside = new double[n - 1];
    for (int k = 0; k < n; k++) {
      double s = 2 * k + alpha;
      diagonal[k] = alpha == 0 ? 0.5 : 0.5 - 0.5 * alpha * alpha / (s * (s + 2));
      if (k > 0) {
        beside[k - 1] = k * (k + alpha) / (s * Math.sqrt(s * s - 1));
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(diagonal, beside);
    double[] weights = new double[n];
    Arrays.setAll(weights, k -> Math.pow(eigen.getEigenvector(k).getEntry(0), 2) / (alpha + 1));
    return new double[][] {eigen.getRealEigenvalues(), weights};
  }
}
