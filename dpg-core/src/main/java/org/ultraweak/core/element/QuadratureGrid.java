package org.ultraweak.core.element;

import java.util.Arrays;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;

/** The product of a rule across the section, whose points run fastest, and a rule along z. */
public record QuadratureGrid(QuadratureRule across, QuadratureRule along) {
  /** Changes the reference coordinate along the axis u (0), v (1) or w (2). */
  interface Shift {
    double of(int axis, double coordinate);
  }

  /** Gauss points on an entity of an element, so many more along each axis than the order. */
  public static QuadratureGrid gauss(
      Shape cell, Shape axis, ProductEntity entity, Order order, int more) {
    return new QuadratureGrid(
        QuadratureRule.gauss(cell, entity.across(), order.u() + more, order.v() + more),
        QuadratureRule.gauss(axis, entity.along(), order.z() + more, 1));
  }

  public static QuadratureGrid at(double u, double v, double w) {
    return new QuadratureGrid(QuadratureRule.at(u, v), QuadratureRule.at(w, 0));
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
      sum += weight(q) * MatrixField.at(values, q);
    }
    return sum;
  }

  /** The grid with its points moved, and the same weights. */
  QuadratureGrid moved(Shift shift) {
    return new QuadratureGrid(
        new QuadratureRule(
            moved(across.u(), 0, shift), moved(across.v(), 1, shift), across.weights()),
        new QuadratureRule(moved(along.u(), 2, shift), along.v(), along.weights()));
  }

  private static double[] moved(double[] coordinates, int axis, Shift shift) {
    return Arrays.stream(coordinates).map(t -> shift.of(axis, t)).toArray();
  }
}
