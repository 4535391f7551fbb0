package org.ultraweak.scattering;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;

/** Quadrature on the cells of a plane mesh. */
public final class GaussPoints {
  private GaussPoints() {}

  /** The n by n points {x, y, weight} of a cell; a weight is negative where it is folded. */
  public static List<double[]> of(Mesh mesh, Element element, int n) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(n, 0, 1);
    List<double[]> points = new ArrayList<>();
    double[] m = new double[6];
    for (int k = 0; k < n * n; k++) {
      double u = rule.getPoint(k % n);
      double side = mesh.shape(element) == Shape.TRIANGLE ? 1 - u : 1;
      mesh.topology().section().evaluate(element.cell(), u, side * rule.getPoint(k / n), m);
      double weight = side * rule.getWeight(k % n) * rule.getWeight(k / n);
      points.add(new double[] {m[0], m[1], weight * (m[2] * m[5] - m[3] * m[4])});
    }
    return points;
  }
}
