package org.ultraweak.core.sampling;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss points of [0, 1], and their Lagrange polynomials in barycentric form. */
final class GaussNodes {
  final double[] nodes;
  private final double[] weights;

  GaussNodes(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
    nodes = new double[count];
    weights = new double[count];
    Arrays.setAll(nodes, rule::getPoint);
    // The barycentric weights are ±√(t (1 − t) w) (Wang and Xiang, Math. Comp. 81, 2012).
    Arrays.setAll(
        weights,
        j -> (j % 2 == 0 ? 1 : -1) * Math.sqrt(nodes[j] * (1 - nodes[j]) * rule.getWeight(j)));
  }

  /** The value of each polynomial at t. */
  double[] lagrange(double t) {
    double[] values = new double[nodes.length];
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] = weights[j] / (t == nodes[j] ? 1e-100 : t - nodes[j]);
      sum += values[j];
    }
    for (int j = 0; j < values.length; j++) {
      values[j] /= sum;
    }
    return values;
  }
}
