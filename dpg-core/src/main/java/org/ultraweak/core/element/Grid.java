package org.ultraweak.core.element;

import org.ultraweak.core.basis.Rule;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.Pair;

/** The product of a rule across the section, whose points run fastest, and a rule along z. */
public record Grid(Rule across, Rule along) {
  /** Gauss points on an entity of an element, so many more along each axis than the order. */
  public static Grid gauss(Shape cell, Shape axis, Pair entity, Order order, int more) {
    return new Grid(
        Rule.gauss(cell, entity.across(), order.u() + more, order.v() + more),
        Rule.gauss(axis, entity.along(), order.z() + more, 1));
  }

  public static Grid at(double u, double v, double w) {
    return new Grid(Rule.at(u, v), Rule.at(w, 0));
  }

  public int size() {
    return across.size() * along.size();
  }

  public double weight(int point) {
    return across.weights()[point % across.size()] * along.weights()[point / across.size()];
  }

  /** The integral of a real array over the reference entity. */
  public double integral(double[] values) {
    double sum = 0;
    for (int q = 0; q < size(); q++) {
      sum += weight(q) * Samples.at(values, q);
    }
    return sum;
  }
}
