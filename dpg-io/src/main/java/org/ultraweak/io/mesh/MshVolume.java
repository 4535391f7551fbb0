package org.ultraweak.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.VolumeMap;
import org.ultraweak.io.mesh.MshFile.MshElement;
import org.ultraweak.io.mesh.PhysicalGroups.Corners;
import org.ultraweak.io.mesh.PhysicalGroups.NamedElement;

/** The solid that a file describes: each cell once, and no unused vertex. */
public final class MshVolume {
  private final MshFile file;
  private final Volume.Builder builder = Volume.builder();
  private final Map<Long, Integer> vertexOfNode = new HashMap<>();
  private final Map<MshType, LagrangeSolid> solids = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> inside = new HashSet<>();
  private final Volume volume;

  /**
   * Reads a file.
   *
   * @param mostCells a larger mesh is refused as soon as that shows
   * @param requests the names of groups that the caller is going to use, one set for each use
   */
  public static MshVolume read(Path file, int mostCells, List<Set<String>> requests) {
    return new MshVolume(new MshFile(MshScanner.of(file), 3, mostCells), requests);
  }

  /** Whether a file is meant as a solid: it has solid elements, or is not in a plane z = const. */
  public static boolean isIn(Path path, int mostCells) {
    var file = new MshFile(MshScanner.of(path), 3, mostCells);
    return file.elements.stream().anyMatch(e -> e.type().dimension() == 3) || !file.isPlane();
  }

  MshVolume(MshFile file, List<Set<String>> requests) {
    this.file = file;
    var volumes = new PhysicalGroups(file, 3, requests);
    var surfaces = new PhysicalGroups(file, 2, requests);
    List<NamedElement> cells = volumes.elements();
    file.requireAtMost(cells.size());
    if (cells.isEmpty()) {
      throw file.error(
          file.elements.isEmpty()
              ? "there are no elements: the file is truncated, or was saved before meshing (gmsh -3)"
              : "there are no tetrahedra, prisms or hexahedra; mesh with gmsh -3, and if the model"
                  + " has physical groups, put the volumes in a Physical Volume too");
    }
    cells.forEach(this::addCell);
    if (solids.keySet().stream().anyMatch(type -> type.order() > 1)) {
      requireCommonEdges(cells);
    }
    List<NamedElement> named =
        surfaces.elements().stream().filter(face -> !face.name().isEmpty()).toList();
    for (NamedElement face : named) {
      int[] corners =
          Arrays.stream(face.element().nodes(), 0, face.element().type().corners())
              .mapToInt(node -> vertexOfNode.getOrDefault(node, -1))
              .toArray();
      if (Arrays.stream(corners).allMatch(vertex -> vertex >= 0)) {
        builder.boundary(face.name(), corners);
      }
    }
    volume = inFile("", builder::build);
    warnings.addAll(volumes.warnings());
    warnings.addAll(surfaces.warnings());
    warnOfInnerSurfaces(cells, named, requests);
  }

  public Volume volume() {
    return volume;
  }

  /** Whether a requested surface has cells on both sides anywhere. */
  public boolean isInside(String surface) {
    return PhysicalGroups.has(inside, surface);
  }

  /**
   * Where groups share elements or a surface lies inside, and the user may have meant otherwise.
   */
  public List<Warning> diagnostics() {
    return List.copyOf(warnings);
  }

  private void addCell(NamedElement cell) {
    MshElement element = cell.element();
    double[][] positions = file.positions(element);
    if (element.type().isPyramid()) {
      throw file.error(
          "element "
              + element.number()
              + near(positions[0])
              + " is a pyramid, which Gmsh puts where tetrahedra meet quadrilaterals; remove"
              + " Recombine there, or mesh that volume with prisms or hexahedra too");
    }
    int[] corners = new int[element.type().corners()];
    for (int c = 0; c < corners.length; c++) {
      double[] at = positions[c];
      corners[c] =
          vertexOfNode.computeIfAbsent(
              element.nodes()[c], node -> builder.vertex(at[0], at[1], at[2]));
    }
    if (Arrays.stream(corners).distinct().count() < corners.length) {
      throw file.error(
          "element " + element.number() + near(positions[0]) + " has a corner twice; mesh again");
    }
    Optional<VolumeMap> curved = solid(element).curved(positions);
    inFile(
        curved.isPresent() ? ", or set Mesh.HighOrderOptimize = 1" : "",
        () ->
            curved.isPresent()
                ? builder.cell(cell.name(), corners, curved.get())
                : builder.cell(cell.name(), corners));
  }

  private LagrangeSolid solid(MshElement element) {
    return solids.computeIfAbsent(element.type(), LagrangeSolid::new);
  }

  /** Cells that share two corners but not the curve between them leave a gap. */
  private void requireCommonEdges(List<NamedElement> cells) {
    Map<Corners, double[]> middles = new HashMap<>();
    for (NamedElement cell : cells) {
      MshElement element = cell.element();
      double[][] positions = file.positions(element);
      LagrangeSolid solid = solid(element);
      for (int e = 0; e < solid.edges().size(); e++) {
        int[] ends = solid.edges().get(e);
        double[] here = solid.middle(positions, e);
        double[] there = middles.putIfAbsent(Corners.of(element, ends), here);
        if (there != null
            && distance(here, there) > 1e-6 * distance(positions[ends[0]], positions[ends[1]])) {
          throw file.error(
              "two elements"
                  + near(here)
                  + " share two corners but not the edge between them; mesh all volumes at one"
                  + " order, or refine there");
        }
      }
    }
  }

  /**
   * A surface with cells on both sides is no boundary. That may surprise whoever asks for it, or
   * drew it within one region, as a thin wall.
   */
  private void warnOfInnerSurfaces(
      List<NamedElement> cells, List<NamedElement> named, List<Set<String>> requests) {
    Map<Corners, List<String>> regions = new HashMap<>();
    named.forEach(face -> regions.put(Corners.of(face.element()), new ArrayList<>(2)));
    Map<MshType, List<int[]>> faces = new HashMap<>();
    for (NamedElement cell : cells) {
      for (int[] face : faces.computeIfAbsent(cell.element().type(), t -> t.solid().faces())) {
        List<String> beside = regions.get(Corners.of(cell.element(), face));
        if (beside != null) {
          beside.add(cell.name());
        }
      }
    }

    for (NamedElement face : named) {
      List<String> beside = regions.getOrDefault(Corners.of(face.element()), List.of());
      if (beside.size() == 2
          && (beside.get(0).equals(beside.get(1))
              || requests.stream().anyMatch(request -> PhysicalGroups.has(request, face.name())))
          && inside.add(face.name())) {
        warnings.add(
            Warning.of(
                "inner-surface",
                "the surface \"%s\" has cells on both sides%s, so it is no wall or port there and"
                    + " waves pass through it.",
                "For a wall, give it a thickness and cut it out with BooleanDifference. Otherwise"
                    + " take it out of the Physical Surface.",
                face.name(),
                near(file.positions(face.element())[0])));
      }
    }
  }

  /** Puts the file's name before the builder's message, and a further cure after it. */
  private <T> T inFile(String cure, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw file.error(e.getMessage() + cure);
    }
  }

  private static double distance(double[] a, double[] b) {
    return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
  }

  private static String near(double[] at) {
    return " near (" + (float) at[0] + ", " + (float) at[1] + ", " + (float) at[2] + ")";
  }
}
