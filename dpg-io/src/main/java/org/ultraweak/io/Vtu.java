package org.ultraweak.io;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;
import org.ultraweak.io.mesh.VtuFile;

/**
 * Writes a solution for ParaView. Each element is a Lagrange cell of its own order that shares no
 * points, so jumps stay visible. A variable E gives the arrays E_abs, E_re and E_im.
 */
public final class Vtu {
  /** A cell's map may be singular at its very corner. */
  private static final double INWARDS = 1e-9;

  private Vtu() {}

  /**
   * Writes the variables' fields, whole or not at all. A vector of two components gets a zero: as
   * its second on a layered mesh, which lies in y = 0, and else as its third.
   *
   * @throws org.ultraweak.core.BadInputException if that takes more than five million points
   */
  public static void write(Path file, Solution solution, Variable... variables) {
    List<Variable> shown = List.of(variables);
    var cells =
        new VtuFile(
            shown.stream()
                .map(v -> new VtuFile.PointArray(v.name(), v.size() == 2 ? 3 : v.size()))
                .toList());
    for (int element = 0; element < solution.mesh().elements().size(); element++) {
      add(cells, solution, element, shown);
    }
    cells.write(file);
  }

  private static void add(VtuFile cells, Solution solution, int number, List<Variable> variables) {
    Element element = solution.mesh().elements().get(number);
    Shape shape = solution.mesh().shape(element);
    boolean layered = solution.mesh().isLayered();
    Order order = element.order();
    // Order 2 at least, to show a curved cell as curved.
    int p = Math.max(2, order.u());
    int q = shape == Shape.INTERVAL ? 0 : Math.max(2, order.v());
    int r = layered ? Math.max(2, order.z()) : 0;
    double[] u = new double[(p + 1) * (q + 1)];
    double[] v = new double[u.length];
    for (int j = 0; j <= q; j++) {
      double t = fraction(j, q);
      for (int i = 0; i <= p; i++) {
        double s = Math.min(fraction(i, p), shape == Shape.TRIANGLE ? 1 - t : 1);
        u[i + (p + 1) * j] = s + INWARDS * (shape.centre() - s);
        v[i + (p + 1) * j] = q == 0 ? 0 : t + INWARDS * (shape.centre() - t);
      }
    }
    double[] w = new double[r + 1];
    for (int k = 0; k <= r; k++) {
      w[k] = fraction(k, r);
    }
    List<Values> nodes = solution.at(number, u, v, w);
    int[] orders = q == 0 ? new int[] {p, r} : r == 0 ? new int[] {p, q} : new int[] {p, q, r};
    cells.cell(
        cellOf(shape, layered),
        orders,
        (reference, position, components) -> {
          int index = 0;
          for (int d = orders.length - 1; d >= 0; d--) {
            index = index * (orders[d] + 1) + (int) Math.round(reference[d] * orders[d]);
          }
          Values node = nodes.get(index);
          position[0] = node.point().x();
          position[1] = node.point().y();
          position[2] = node.point().z();
          fill(node, variables, layered, components);
        });
  }

  private static double fraction(int step, int steps) {
    return steps == 0 ? 0 : (double) step / steps;
  }

  private static VtuFile.CellType cellOf(Shape shape, boolean layered) {
    if (shape == Shape.TRIANGLE) {
      return layered ? VtuFile.CellType.WEDGE : VtuFile.CellType.TRIANGLE;
    }
    return layered && shape == Shape.QUADRILATERAL
        ? VtuFile.CellType.HEXAHEDRON
        : VtuFile.CellType.QUADRILATERAL;
  }

  private static void fill(Values node, List<Variable> variables, boolean layered, Complex[] all) {
    int next = 0;
    for (Variable variable : variables) {
      boolean plane = variable.size() == 2;
      for (int c = 0; c < variable.size(); c++) {
        all[next + (plane && layered ? 2 * c : c)] = node.component(variable, c);
      }
      next += plane ? 3 : variable.size();
    }
  }
}
