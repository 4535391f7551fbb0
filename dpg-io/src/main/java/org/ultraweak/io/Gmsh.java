package org.ultraweak.io;

import java.nio.file.Path;
import java.util.List;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.io.mesh.MshMesh;
import org.ultraweak.io.mesh.MshVolume;

/**
 * Reads plane and solid meshes in Gmsh's formats 2.2 and 4.1, text or binary, straight or curved.
 *
 * <pre>{@code
 * Section section = Gmsh.read(Path.of("section.msh"));
 * Volume solid = Gmsh.volume(Path.of("solid.msh"));
 * }</pre>
 */
public final class Gmsh {
  /** More than a large workstation can solve on. */
  private static final int MOST_SOLIDS = 500_000;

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

  /**
   * The file's tetrahedra, prisms and hexahedra, with isoparametric maps. Physical volumes name the
   * regions and physical surfaces the boundaries, by the rules of {@link #read}.
   *
   * @throws BadInputException if the file is missing or damaged, or holds a pyramid, more than
   *     500,000 cells, or cells that are inverted, overlap, or touch without sharing nodes
   */
  public static Volume volume(Path file) {
    return MshVolume.read(file, MOST_SOLIDS, List.of()).volume();
  }

  /**
   * Whether a file is one for {@link #volume} rather than {@link #read}: it has solid elements, or
   * surfaces that do not lie in one plane z = constant.
   *
   * @throws BadInputException if the file is missing, damaged or too large
   */
  public static boolean isVolume(Path file) {
    return MshVolume.isIn(file, MOST_SOLIDS);
  }
}
