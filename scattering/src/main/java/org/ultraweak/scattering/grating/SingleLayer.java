package org.ultraweak.scattering.grating;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ultraweak.scattering.meshing.Arc;
import org.ultraweak.scattering.special.PeriodicGreen;

/**
 * The potential ∫ G(x, y) σ dt over the panels and its gradient, as weights on the values of σ at
 * each panel's Gauss nodes. σ is the density per unit of the panel's parameter t, and node k is
 * number k mod order of panel k / order.
 */
final class SingleLayer {
  /** The weights hold six numbers for each node: G, ∂x G and ∂y G, each as re and im. */
  static final int STRIDE = 6;

  private final PeriodicGreen green;
  private final double period;
  private final List<Arc> panels;
  private final double[] lengths;
  private final int order;
  private final GaussIntegrator nodes;
  private final GaussIntegrator near;
  private final GaussIntegrator singular;
  private final double[] barycentric;

  SingleLayer(PeriodicGreen green, double period, List<Arc> panels, int order) {
    this.green = green;
    this.period = period;
    this.panels = panels;
    this.order = order;
    lengths = panels.stream().mapToDouble(Arc::length).toArray();
    GaussIntegratorFactory rules = new GaussIntegratorFactory();
    nodes = rules.legendre(order);
    near = rules.legendre(order + 3);
    singular = rules.legendre(2 * order + 8, 0, 1);
    barycentric = new double[order];
    for (int j = 0; j < order; j++) {
      double t = nodes.getPoint(j);
      barycentric[j] = (j % 2 == 0 ? 1 : -1) * Math.sqrt((1 - t * t) * nodes.getWeight(j));
    }
  }

  int size() {
    return order * panels.size();
  }

  Arc panel(int node) {
    return panels.get(node / order);
  }

  double parameter(int node) {
    return nodes.getPoint(node % order);
  }

  double weight(int node) {
    return nodes.getWeight(node % order);
  }

  double position(int node, int axis) {
    return panel(node).at(axis, parameter(node));
  }

  /** The weights at a point off the surface. */
  double[] at(double x, double y) {
    return new KernelRow(x, y).weights(-1);
  }

  /** The weights at a node, where the gradient is a principal value. */
  double[] at(int node) {
    return new KernelRow(position(node, 0), position(node, 1)).weights(node);
  }

  /** The weights for one target, as they are summed. */
  private final class KernelRow {
    private final double x;
    private final double y;
    private final double[] weights = new double[STRIDE * size()];
    private final double[] jet = new double[PeriodicGreen.JET];
    private final double[] lagrange = new double[order];

    KernelRow(double x, double y) {
      this.x = x;
      this.y = y;
    }

    double[] weights(int node) {
      for (int panel = 0; panel < panels.size(); panel++) {
        if (node >= 0 && panel == node / order) {
          integrateAround(panel, parameter(node));
        } else if (distance(panel, 0) > 1.5 * lengths[panel]) {
          for (int j = 0; j < order; j++) {
            evaluate(panel, nodes.getPoint(j));
            add(panel * order + j, nodes.getWeight(j));
          }
        } else {
          integrateNear(panel, -1, 1);
        }
      }
      return weights;
    }

    /** Halves the interval until the target is far from each part, compared with its length. */
    private void integrateNear(int panel, double from, double to) {
      double half = (to - from) / 2;
      if (half > 1e-9 && distance(panel, from + half) < half * lengths[panel]) {
        integrateNear(panel, from, from + half);
        integrateNear(panel, from + half, to);
        return;
      }
      for (int k = 0; k < near.getNumberOfPoints(); k++) {
        double s = from + half * (1 + near.getPoint(k));
        evaluate(panel, s);
        spread(panel, s, half * near.getWeight(k));
      }
    }

    /** Points t ± δu⁴ tame the logarithm, and their symmetry takes the principal value. */
    private void integrateAround(int panel, double t) {
      double reach = 1 - Math.abs(t);
      Arc arc = panels.get(panel);
      for (int k = 0; k < singular.getNumberOfPoints(); k++) {
        double u = singular.getPoint(k);
        for (int side = -1; side <= 1; side += 2) {
          double step = side * reach * u * u * u * u;
          kernel(-step * arc.slope(0, t + step, t), -step * arc.slope(1, t + step, t));
          spread(panel, t + step, 4 * reach * u * u * u * singular.getWeight(k));
        }
      }
      if (reach < 1) {
        integrateNear(panel, t > 0 ? -1 : t + reach, t > 0 ? t - reach : 1);
      }
    }

    private double distance(int panel, double t) {
      double dx = x - panels.get(panel).at(0, t);
      double dy = y - panels.get(panel).at(1, t);
      dx -= period * Math.rint(dx / period);
      return Math.sqrt(dx * dx + dy * dy);
    }

    private void evaluate(int panel, double t) {
      kernel(x - panels.get(panel).at(0, t), y - panels.get(panel).at(1, t));
    }

    /** Leaves G, ∂x G and ∂y G at the head of the jet. */
    private void kernel(double dx, double dy) {
      green.evaluate(dx, dy * dy, jet);
      jet[PeriodicGreen.GS] *= 2 * dy;
      jet[PeriodicGreen.GS + 1] *= 2 * dy;
    }

    /** Shares a weight at t among the panel's nodes, by barycentric interpolation. */
    private void spread(int panel, double t, double weight) {
      double sum = 0;
      for (int j = 0; j < order; j++) {
        double offset = t - nodes.getPoint(j);
        lagrange[j] = barycentric[j] / (offset == 0 ? 1e-100 : offset);
        sum += lagrange[j];
      }
      for (int j = 0; j < order; j++) {
        add(panel * order + j, weight * lagrange[j] / sum);
      }
    }

    private void add(int node, double weight) {
      for (int k = 0; k < STRIDE; k++) {
        weights[STRIDE * node + k] += weight * jet[k];
      }
    }
  }
}
