package org.ultraweak.io.guide;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.mesh.VtuFile;

/** A window of z in which the physical field, carrier and all, goes to a VTU file. */
public record BoxVtu(double from, double to, double wavelength) {

  private static final int CELLS_ACROSS = 4;
  private static final int CELLS_PER_WAVELENGTH = 2;
  private static final int ORDER = 5;

  /** Samples E and H on Lagrange cells over a window of the section. */
  public void write(Function<Point, Vector> fields, ModeWindow window, Path path) {
    double[] x = window.x();
    double[] y = window.y();
    boolean slab = y.length == 0;
    int rows = slab ? 1 : CELLS_ACROSS;
    int layers = (int) Math.ceil(CELLS_PER_WAVELENGTH * (to - from) / wavelength - 1e-6);
    VtuFile file =
        new VtuFile(List.of(VtuFile.PointArray.vector("E"), VtuFile.PointArray.vector("H")));
    for (int cell = 0; cell < CELLS_ACROSS * rows * Math.max(1, layers); cell++) {
      int i = cell % CELLS_ACROSS;
      int j = cell / CELLS_ACROSS % rows;
      int k = cell / CELLS_ACROSS / rows;
      file.cell(
          slab ? VtuFile.CellType.QUADRILATERAL : VtuFile.CellType.HEXAHEDRON,
          slab ? new int[] {ORDER, ORDER} : new int[] {ORDER, ORDER, ORDER},
          (reference, position, values) -> {
            position[0] = x[0] + (x[1] - x[0]) * (i + reference[0]) / CELLS_ACROSS;
            position[1] = slab ? 0 : y[0] + (y[1] - y[0]) * (j + reference[1]) / CELLS_ACROSS;
            position[2] =
                Math.min(
                    to, from + (to - from) * (k + reference[slab ? 1 : 2]) / Math.max(1, layers));
            Vector field = fields.apply(new Point(position[0], position[1], position[2]));
            for (int c = 0; c < values.length; c++) {
              values[c] = field.get(c);
            }
          });
    }
    file.write(path);
  }
}
