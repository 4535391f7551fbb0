package org.ultraweak.io.mesh;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Mode;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.outline.Outline;

/** Samples modes on the elements of a section, as the cells of a VTU file. */
public final class ModeCells {
  /** Nodes take their values this share inside, so that each side of an interface keeps its own. */
  private static final double INWARDS = 1e-6;

  /** The height of the strip that stands for an interval, as a share of its length. */
  private static final double STRIP = 0.1;

  private ModeCells() {}

  /** With an array for each variable of each mode. A vector of two components gets a third. */
  public static VtuFile of(Mesh section, Modes modes, List<Variable> variables) {
    List<VtuFile.PointArray> arrays = new ArrayList<>();
    for (Mode mode : modes.list()) {
      variables.forEach(
          v -> arrays.add(new VtuFile.PointArray(mode.name() + "_" + v.name(), width(v))));
    }
    VtuFile file = new VtuFile(arrays);
    double height = section.dimension() == 1 ? STRIP * Outline.of(section).extent(0) : 0;
    for (Element element : section.elements()) {
      Shape shape = section.shape(element);
      int order = Math.max(2, Math.max(element.order().u(), element.order().v()));
      file.cell(
          shape == Shape.TRIANGLE ? VtuFile.CellType.TRIANGLE : VtuFile.CellType.QUADRILATERAL,
          new int[] {order, height > 0 ? 1 : order},
          (reference, position, values) -> {
            double u = reference[0] + INWARDS * (shape.centre() - reference[0]);
            double v = height > 0 ? 0 : reference[1] + INWARDS * (shape.centre() - reference[1]);
            Point point = section.point(element, u, v, 0);
            position[0] = point.x();
            position[1] = point.y() + height * reference[1];
            Matrix fields = modes.forward().at(point);
            int next = 0;
            for (int m = 0; m < fields.columns(); m++) {
              int row = 0;
              for (Variable variable : variables) {
                for (int c = 0; c < variable.size(); c++) {
                  values[next + c] = fields.get(row++, m);
                }
                next += width(variable);
              }
            }
          });
    }
    return file;
  }

  private static int width(Variable variable) {
    return variable.size() == 2 ? 3 : variable.size();
  }
}
