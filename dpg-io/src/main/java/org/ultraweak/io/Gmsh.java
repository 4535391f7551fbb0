package org.ultraweak.io;

import java.nio.file.Path;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.mesh.MshMesh;

/**
 * Reads plane meshes in Gmsh's formats 2.2 and 4.1, text or binary, of order 1 to 10.
 *
 * <pre>{@code
 * Section section = Gmsh.read(Path.of("section.msh"));
 * }</pre>
 */
public final class Gmsh {
  private Gmsh() {}

  /**
   * The file's triangles and quadrilaterals, with isoparametric maps. Physical surfaces name the
   * regions and physical curves the boundaries. A group without a name goes by its number, and an
   * element in several groups by the smallest group.
   *
   * @throws BadInputException if the file is missing or damaged, or holds no valid plane mesh
   */
  public static Section read(Path file) {
    return MshMesh.read(file, Integer.MAX_VALUE, List.of()).section();
  }
}
