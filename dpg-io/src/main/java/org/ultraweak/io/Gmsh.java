package org.ultraweak.io;

import java.nio.file.Path;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.mesh.MshMesh;
import org.ultraweak.io.text.TextFiles;

/** Reads plane meshes in Gmsh's formats 2.2 and 4.1, text or binary, of order 1 to 10. */
public final class Gmsh {
  private static final int MAX_MEGABYTES = 250;

  private Gmsh() {}

  /**
   * The file's triangles and quadrilaterals, with isoparametric maps. Physical surfaces name the
   * regions and physical curves the boundaries. A group without a name goes by its number, and an
   * element in several groups by the smallest group.
   *
   * @throws BadInputException if the file is missing or damaged, or holds no valid plane mesh
   */
  public static Section read(Path file) {
    return new MshMesh(file, TextFiles.bytes(file, MAX_MEGABYTES)).section();
  }
}
