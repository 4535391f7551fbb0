package org.ultraweak.io;

import java.nio.file.Path;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;

/** Reads plane meshes in Gmsh's formats 2.2 and 4.1, text or binary, of order 1 to 10. */
public final class Gmsh {
  static final int MAX_MEGABYTES = 250;
  static final int MAX_NODES = 5_000_000;
  static final int MAX_ELEMENTS = 2_500_000;

  private Gmsh() {}

  /**
   * The file's triangles and quadrilaterals, with isoparametric maps. Physical surfaces name the
   * regions and physical curves the boundaries. A group without a name goes by its number, and an
   * element in several groups by the smallest group.
   *
   * @throws BadInputException if the file is missing or damaged, or holds no valid plane mesh
   */
  public static Section read(Path file) {
    var mesh = new MshMesh(file, TextFiles.bytes(file, MAX_MEGABYTES));
    Section.Builder section = Section.builder();
    for (double[] vertex : mesh.vertices) {
      section.vertex(vertex[0], vertex[1]);
    }
    for (MshMesh.Cell cell : mesh.cells) {
      if (cell.map().p() == 1) {
        section.cell(cell.region(), cell.corners());
      } else {
        section.cell(cell.region(), cell.corners(), cell.map());
      }
    }
    for (MshMesh.Edge edge : mesh.edges) {
      section.boundary(edge.name(), edge.from(), edge.to());
    }
    return section.build();
  }
}
