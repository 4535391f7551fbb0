package org.ultraweak.core.element;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ultraweak.core.basis.QuadratureRule;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The product of a rule across the section, whose points run fastest, and a rule along z. In a
 * tetrahedron the first rule has all points, and the second has one.
 */
public record QuadratureGrid(QuadratureRule across, QuadratureRule along) {
  /** Changes the reference coordinate along the axis u (0), v (1) or w (2). */
  interface Shift {
    double of(int axis, double coordinate);
  }

  /** Gauss points on an entity of an element, so many more along each axis than the order. */
  public static QuadratureGrid gauss(
      ReferenceCell cell, ProductEntity entity, Order order, int more) {
    if (cell.isTetrahedron()) {
      // Inside, a Gauss–Jacobi rule gains the degrees that the collapsed rule of a triangle loses.
      int n = order.u() + more;
      return new QuadratureGrid(
          entity.equals(cell.interior())
              ? QuadratureRule.onTetrahedron(n - 1)
              : QuadratureRule.onFace(cell.corners(entity), n),
          QuadratureRule.at(0, 0));
    }
    return new QuadratureGrid(
        QuadratureRule.gauss(cell.across(), entity.across(), order.u() + more, order.v() + more),
        QuadratureRule.gauss(cell.along(), entity.along(), order.z() + more, 1));
  }

  public static QuadratureGrid at(double u, double v, double w) {
    return new QuadratureGrid(QuadratureRule.at(u, v), QuadratureRule.at(w, 0));
  }

  public int size() {
    return across.size() * along.size();
  }

  /** The same points, laid out as a cell needs them. */
  QuadratureGrid on(ReferenceCell cell) {
    if (!cell.isTetrahedron() || across.isSolid()) {
      return this;
    }
    return new QuadratureGrid(
        new QuadratureRule(all(this::u), all(this::v), all(this::w), all(this::weight)),
        QuadratureRule.at(0, 0));
  }

  double u(int point) {
    return across.u()[point % across.size()];
  }

  double v(int point) {
    return across.v()[point % across.size()];
  }

  double w(int point) {
    return across.isSolid() ? across.w()[point] : along.u()[point / across.size()];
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
            moved(across.u(), 0, shift),
            moved(across.v(), 1, shift),
            moved(across.w(), 2, shift),
            across.weights()),
        new QuadratureRule(moved(along.u(), 2, shift), along.v(), along.weights()));
  }

  private double[] all(IntToDoubleFunction value) {
    return IntStream.range(0, size()).mapToDouble(value).toArray();
  }

  private static double[] moved(double[] coordinates, int axis, Shift shift) {
    return Arrays.stream(coordinates).map(t -> shift.of(axis, t)).toArray();
  }
}
