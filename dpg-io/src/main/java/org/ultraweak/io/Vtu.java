package org.ultraweak.io;

import java.nio.file.Path;
import java.util.List;
import org.ultraweak.core.form.Variable;
import org.ultraweak.core.geometry.Sections;
import org.ultraweak.core.mesh.Mesh;
import org.ultraweak.core.modes.Modes;
import org.ultraweak.core.solve.Solution;
import org.ultraweak.io.mesh.LagrangeCells;
import org.ultraweak.io.mesh.ModeCells;

/**
 * Writes a solution for ParaView. Each element is a Lagrange cell of its own order that shares no
 * points, so jumps stay visible. A variable E gives the arrays E_abs, E_re and E_im.
 *
 * <pre>{@code
 * Acoustics air = new Acoustics(2, 2);
 * var given = Boundaries.everywhere(BoundaryCondition.essential(air.pressure(), Coefficient.ONE));
 * Mesh square = Mesh.of(Sections.rectangle(1, 1, 2, 2), 4);
 * Solution solution = Problem.of(air.system(Coefficient.ONE), square, given).solve();
 * Vtu.write(Path.of("pressure.vtu"), solution, air.pressure());
 * }</pre>
 */
public final class Vtu {
  private Vtu() {}

  /**
   * Writes the variables' fields, whole or not at all. A vector of two components gets a zero: as
   * its second on a layered mesh, which lies in y = 0, and else as its third. A tensor has nine
   * entries, row by row.
   *
   * @throws org.ultraweak.core.BadInputException if that takes more than five million points, or
   *     the place cannot hold a file
   * @throws java.io.UncheckedIOException if writing fails, as on a full disk
   */
  public static void write(Path file, Solution solution, Variable... variables) {
    var cells = new LagrangeCells(List.of(variables));
    Mesh mesh = solution.mesh();
    for (int number = 0; number < mesh.elements().size(); number++) {
      int element = number;
      if (mesh.isVolume()) {
        cells.add(solution, element);
        continue;
      }
      int r = mesh.isLayered() ? Math.max(2, mesh.elements().get(element).order().z()) : 0;
      double[] w = r == 0 ? new double[1] : Sections.steps(0, 1, r);
      cells.add(mesh, element, r, (u, v) -> solution.at(element, u, v, w));
    }
    cells.write(file);
  }

  /**
   * Writes the forward profiles of modes on a mesh of their section, whole or not at all. The mode
   * TE00 and the variable E give the arrays TE00_E_abs, TE00_E_re and TE00_E_im. An interval is
   * drawn as a strip.
   *
   * @param variables those of the modes' system, in its order
   * @throws org.ultraweak.core.BadInputException if that takes more than five million points, or
   *     the place cannot hold a file
   */
  public static void write(Path file, Mesh section, Modes modes, Variable... variables) {
    ModeCells.of(section, modes, List.of(variables)).write(file);
  }
}
