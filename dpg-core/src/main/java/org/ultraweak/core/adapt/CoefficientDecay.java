package org.ultraweak.core.adapt;

import java.util.Arrays;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.ElementField;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;

/**
 * How the orthonormal coefficients of an element's fields fall with the degree along one axis. They
 * fall geometrically for an analytic function, and ever more slowly beside a singularity.
 */
final class CoefficientDecay {
  /** For each degree, the summed squares of the coefficients of all components. */
  private final double[] energy;

  /**
   * Along axis 0 (u), 1 (v) or 2 (z). Across a triangle and in a tetrahedron the total degree
   * counts.
   */
  CoefficientDecay(ElementField field, int axis) {
    Order order = field.placement().element().order();
    Shape cell = field.placement().cell().across();
    int across =
        switch (cell) {
          case TRIANGLE -> order.u() * (order.u() + 1) / 2;
          case QUADRILATERAL -> order.u() * order.v();
          default -> order.u();
        };
    energy = new double[order.along(axis)];
    Vector coefficients = field.coefficients();
    for (int k = field.reference().fieldCount() - 1; k >= 0; k--) {
      int degree =
          field.placement().cell().isTetrahedron()
              ? totalDegree(k % (across * (order.u() + 2) / 3))
              : axis == 2 ? k / across % order.z() : degree(cell, order, axis, k % across);
      double re = coefficients.re()[k];
      double im = coefficients.im()[k];
      energy[degree] += re * re + im * im;
    }
  }

  /** The size of the highest degree, or what the lower ones predict if symmetry hides it. */
  double last() {
    int top = energy.length - 1;
    if (top < 2 || energy[top - 1] == 0) {
      return from(top);
    }
    int start = Math.max(top - 3, 0);
    double step = Math.pow(from(top - 1) / from(start), 1.0 / (top - 1 - start));
    return Math.max(from(top), step * Math.sqrt(energy[top - 1]));
  }

  /** The factor from one degree to the next at the top, or 0 if there are too few to tell. */
  double rate() {
    int top = energy.length - 1;
    int start = top - 2;
    return start < 1 || last() == 0 ? 0 : Math.sqrt(last() / from(start));
  }

  /** The norm of the part of this degree and above. */
  private double from(int degree) {
    return Math.sqrt(Arrays.stream(energy, degree, energy.length).sum());
  }

  /** There are (n + 1)(n + 2)(n + 3)/6 polynomials of degree up to n on a tetrahedron. */
  private static int totalDegree(int function) {
    int n = 0;
    while ((n + 1) * (n + 2) * (n + 3) / 6 <= function) {
      n++;
    }
    return n;
  }

  private static int degree(Shape cell, Order order, int axis, int function) {
    if (cell == Shape.TRIANGLE) {
      return (int) ((Math.sqrt(8 * function + 1) - 1) / 2);
    }
    return axis == 0 ? function % order.u() : function / order.u();
  }
}
