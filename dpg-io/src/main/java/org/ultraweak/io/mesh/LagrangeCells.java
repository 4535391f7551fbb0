package org.ultraweak.io.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Location;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.core.solve.Values;

/** Turns elements and their fields into the cells of a VTU file. */
public final class LagrangeCells {
  /** Nodes move inwards by this share, since a cell's map may be singular at its very corner. */
  private static final double INWARDS = 1e-9;

  private final List<Variable> variables;
  private final VtuFile file;

  /**
   * Starts a file for these variables. A vector of two components is written with three, and a
   * tensor with nine.
   */
  public LagrangeCells(List<Variable> variables) {
    this.variables = variables;
    file =
        new VtuFile(
            variables.stream().map(v -> new VtuFile.PointArray(v.name(), width(v))).toList());
  }

  /**
   * Adds an element as a cell of its own order across.
   *
   * @param r the order along z, or 0 for a cell of a plane section
   * @param field gives the values at each (u[i], v[i]) on r + 1 equidistant planes, with i fastest
   */
  public void add(
      Mesh mesh, int number, int r, BiFunction<double[], double[], List<Values>> field) {
    Element element = mesh.elements().get(number);
    Shape shape = mesh.shape(element);
    // Order 2 at least, to show a curved cell as curved.
    int p = Math.max(2, element.order().u());
    int q = shape == Shape.INTERVAL ? 0 : Math.max(2, element.order().v());
    double[] u = new double[(p + 1) * (q + 1)];
    double[] v = new double[u.length];
    for (int k = 0; k < u.length; k++) {
      double t = q == 0 ? 0 : (double) Math.floorDiv(k, p + 1) / q;
      double s = Math.min((double) (k % (p + 1)) / p, shape == Shape.TRIANGLE ? 1 - t : 1);
      u[k] = s + INWARDS * (shape.centre() - s);
      v[k] = q == 0 ? 0 : t + INWARDS * (shape.centre() - t);
    }
    List<Values> nodes = field.apply(u, v);
    int[] orders = q == 0 ? new int[] {p, r} : r == 0 ? new int[] {p, q} : new int[] {p, q, r};
    file.cell(
        cellType(shape, r > 0),
        orders,
        (reference, position, components) -> {
          int index = 0;
          for (int d = orders.length - 1; d >= 0; d--) {
            index = index * (orders[d] + 1) + (int) Math.round(reference[d] * orders[d]);
          }
          fill(nodes.get(index), r > 0, position, components);
        });
  }

  /** Adds an element of a volume mesh as a cell of its own order. */
  public void add(Solution solution, int number) {
    Element element = solution.mesh().elements().get(number);
    SolidShape shape = solution.mesh().solid(element);
    int p = Math.max(2, element.order().u());
    boolean simplex = shape == SolidShape.TETRAHEDRON;
    VtuFile.CellType type = simplex ? VtuFile.CellType.TETRAHEDRON : cellType(shape.base(), true);
    file.cell(
        type,
        new int[] {p},
        (reference, position, components) -> {
          double[] at = new double[3];
          Arrays.setAll(at, d -> reference[d] + INWARDS * (shape.centre(d) - reference[d]));
          fill(solution.at(new Location(number, at[0], at[1], at[2])), false, position, components);
        });
  }

  /** Writes the file, whole or not at all. */
  public void write(Path path) {
    file.write(path);
  }

  private static VtuFile.CellType cellType(Shape shape, boolean layered) {
    if (shape == Shape.TRIANGLE) {
      return layered ? VtuFile.CellType.WEDGE : VtuFile.CellType.TRIANGLE;
    }
    return layered && shape == Shape.QUADRILATERAL
        ? VtuFile.CellType.HEXAHEDRON
        : VtuFile.CellType.QUADRILATERAL;
  }

  private static int width(Variable variable) {
    return variable.isTensor() ? 9 : variable.size() == 2 ? 3 : variable.size();
  }

  private void fill(Values node, boolean layered, double[] position, Complex[] all) {
    position[0] = node.point().x();
    position[1] = node.point().y();
    position[2] = node.point().z();
    int next = 0;
    for (Variable variable : variables) {
      int n = variable.dimension();
      // The axes of a layered mesh in the plane are x and z.
      int stride = n == 2 && layered ? 2 : 1;
      for (int c = 0; c < (variable.isTensor() ? n * n : variable.size()); c++) {
        if (variable.isTensor()) {
          all[next + stride * (3 * (c / n) + c % n)] = node.entry(variable, c / n, c % n);
        } else {
          all[next + stride * c] = node.component(variable, c);
        }
      }
      next += width(variable);
    }
  }
}
