package org.ultraweak.core.basis;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.AffineMap;

/** Quadrature points and weights on a reference cell. */
public record QuadratureRule(double[] u, double[] v, double[] weights) {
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
}
