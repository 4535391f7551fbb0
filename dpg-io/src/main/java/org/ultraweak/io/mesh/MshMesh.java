package org.ultraweak.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ultraweak.core.Warning;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.mesh.CellOverlap.Polygon;
import org.ultraweak.io.mesh.MshFile.MshElement;
import org.ultraweak.io.mesh.PhysicalGroups.NamedElement;

/** The plane mesh that a file describes: each cell once and counter-clockwise, no unused vertex. */
public final class MshMesh {

  /** A cell with the number of its element, and whether that was listed clockwise. */
  record MshCell(long number, String region, int[] corners, LagrangeMap map, boolean flipped) {}

  /** A named edge of a cell. */
  record NamedEdge(String name, int from, int to) {}

  private record Side(int from, int to) {
    /** A record's own hash, 31 from + to, collides often in a regular mesh. */
    @Override
    public int hashCode() {
      return from * 0x9E3779B1 + to;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Side side && from == side.from && to == side.to;
    }
  }

  final List<double[]> vertices = new ArrayList<>();
  final List<MshCell> cells = new ArrayList<>();
  final List<NamedEdge> edges = new ArrayList<>();
  private final Map<Long, Integer> vertexOfNode = new HashMap<>();
  private final Map<Side, MshCell> cellOnTheLeft = new HashMap<>();

  private final MshFile file;

  private final List<Warning> warnings = new ArrayList<>();

  /**
   * Reads a file.
   *
   * @param mostCells a larger mesh is refused as soon as that shows
   * @param requests the names of groups that the caller is going to use, one set for each use
   */
  public static MshMesh read(Path file, int mostCells, List<Set<String>> requests) {
    return new MshMesh(new MshFile(MshScanner.of(file), 2, mostCells), requests);
  }

  MshMesh(MshFile file, List<Set<String>> requests) {
    this.file = file;
    var surfaces = new PhysicalGroups(file, 2, requests);
    var curves = new PhysicalGroups(file, 1, requests);
    List<NamedElement> faces = surfaces.elements();
    file.requireAtMost(faces.size());
    if (faces.isEmpty()) {
      throw file.error(
          file.elements.isEmpty()
              ? "there are no elements: the file is truncated, or was saved before meshing (gmsh -2)"
              : "there are no triangles or quadrilaterals; mesh with gmsh -2, and if the model has"
                  + " physical groups, put the surfaces in a Physical Surface too");
    }
    if (!file.isPlane()) {
      throw file.error(
          "the cells do not lie in one plane z = constant; draw the cross-section in the xy-plane");
    }
    faces.forEach(this::addCell);
    refuseOverlap();
    for (NamedElement line : curves.elements()) {
      int from = vertexOfNode.getOrDefault(line.element().nodes()[0], -1);
      int to = vertexOfNode.getOrDefault(line.element().nodes()[1], -1);
      boolean onCell =
          cellOnTheLeft.containsKey(new Side(from, to))
              || cellOnTheLeft.containsKey(new Side(to, from));
      if (onCell && !line.name().isEmpty()) {
        edges.add(new NamedEdge(line.name(), from, to));
      }
    }
    warnings.addAll(surfaces.warnings());
    warnings.addAll(curves.warnings());
  }

  public Section section() {
    Section.Builder section = Section.builder();
    for (double[] vertex : vertices) {
      section.vertex(vertex[0], vertex[1]);
    }
    for (MshCell cell : cells) {
      if (cell.map().p() == 1) {
        section.cell(cell.region(), cell.corners());
      } else {
        section.cell(cell.region(), cell.corners(), cell.map());
      }
    }
    for (NamedEdge edge : edges) {
      section.boundary(edge.name(), edge.from(), edge.to());
    }
    return section.build();
  }

  /** Where groups share elements and a request may have meant otherwise. */
  public List<Warning> diagnostics() {
    return List.copyOf(warnings);
  }

  private void addCell(NamedElement face) {
    MshElement element = face.element();
    double[][] positions = file.positions(element);
    LagrangeMap map = LagrangeMap.through(element.type(), positions);
    int orientation = map.orientation();
    int n = element.type().corners();
    if (orientation == 0 || Arrays.stream(element.nodes(), 0, n).distinct().count() < n) {
      String cure =
          map.p() == 1
              ? "it is flat or not convex; mesh again"
              : "its Jacobian changes sign; refine there or set Mesh.HighOrderOptimize = 1";
      throw file.error(
          "element " + element.number() + near(positions[0]) + " is inverted: " + cure);
    }
    boolean flipped = orientation < 0;
    int[] corners = new int[n];
    for (int c = 0; c < n; c++) {
      int source = flipped ? (n - c) % n : c;
      corners[c] = vertexOfNode.computeIfAbsent(element.nodes()[source], node -> vertices.size());
      if (corners[c] == vertices.size()) {
        vertices.add(positions[source]);
      }
    }
    var cell =
        new MshCell(element.number(), face.name(), corners, flipped ? map.flipped() : map, flipped);
    cells.add(cell);
    for (int c = 0; c < n; c++) {
      join(cell, corners[c], corners[(c + 1) % n]);
    }
  }

  /** An inverted straight cell looks merely clockwise, but lies on its neighbour's side. */
  private void join(MshCell cell, int from, int to) {
    double[] a = vertices.get(from);
    double[] b = vertices.get(to);
    MshCell rival = cellOnTheLeft.put(new Side(from, to), cell);
    if (rival != null) {
      String cause = rival.flipped == cell.flipped ? "" : ", so one is inverted";
      throw file.error(pair(rival, cell) + near(a) + " overlap" + cause + "; mesh again");
    }
    MshCell neighbour = cellOnTheLeft.get(new Side(to, from));
    if (neighbour != null && cell.map.p() + neighbour.map.p() > 2) {
      double[] here = middle(cell, from);
      double[] there = middle(neighbour, to);
      double gap = Math.hypot(here[0] - there[0], here[1] - there[1]);
      if (gap > 1e-6 * Math.hypot(a[0] - b[0], a[1] - b[1])) {
        throw file.error(
            pair(neighbour, cell)
                + near(a)
                + " share two corners but not the edge between them;"
                + " refine there");
      }
    }
  }

  private void refuseOverlap() {
    Map<Integer, Side> arriving = new HashMap<>();
    Map<Integer, Side> leaving = new HashMap<>();
    for (Side side : cellOnTheLeft.keySet()) {
      if (isBoundary(side.from, side.to)) {
        arriving.put(side.to, side);
        leaving.put(side.from, side);
      }
    }
    List<Polygon> all = new ArrayList<>();
    List<Polygon> boundary = new ArrayList<>();
    for (MshCell cell : cells) {
      int n = cell.corners.length;
      double[][] corners = new double[n][];
      Arrays.setAll(corners, c -> vertices.get(cell.corners[c]));
      boolean onBoundary = false;
      double slack = 0;
      for (int c = 0; c < n; c++) {
        int from = cell.corners[c];
        int to = cell.corners[(c + 1) % n];
        Side before = arriving.get(from);
        Side after = leaving.get(to);
        boolean open = before != null && after != null && isBoundary(from, to);
        onBoundary |= open;
        if (cell.map.p() > 1) {
          slack =
              Math.max(
                  slack,
                  Math.abs(
                      CellOverlap.leftOf(corners[c], corners[(c + 1) % n], middle(cell, from))));
        } else if (open && before != null && after != null) {
          slack = Math.max(slack, sagitta(before, after));
        }
      }
      all.add(Polygon.of(cell, corners, slack));
      if (onBoundary) {
        boundary.add(all.get(all.size() - 1));
      }
    }
    List<Polygon> found = CellOverlap.find(boundary, all).orElse(null);
    if (found != null) {
      throw file.error(
          pair(found.get(0).cell(), found.get(1).cell())
              + near(found.get(0).corners()[0])
              + " overlap; cut the surfaces along each other with BooleanFragments, and mesh again");
    }
  }

  private boolean isBoundary(int from, int to) {
    return !cellOnTheLeft.containsKey(new Side(to, from));
  }

  /**
   * How far the curve that a straight boundary edge stands for may lie from it, judged by the turns
   * to the edges before and after. Surfaces that touch along a curve with different nodes overlap
   * by as much. A turn of over a radian is a corner.
   */
  private double sagitta(Side before, Side after) {
    double[] a = vertices.get(before.to);
    double[] b = vertices.get(after.from);
    double turn =
        Math.min(turn(vertices.get(before.from), a, b), turn(a, b, vertices.get(after.to)));
    return turn > 1 ? 0 : Math.hypot(b[0] - a[0], b[1] - a[1]) * turn / 6;
  }

  private static double turn(double[] a, double[] b, double[] c) {
    double change = Math.atan2(c[1] - b[1], c[0] - b[0]) - Math.atan2(b[1] - a[1], b[0] - a[0]);
    return Math.abs(Math.IEEEremainder(change, 2 * Math.PI));
  }

  /** The middle of the cell's edge that starts at a vertex. */
  private static double[] middle(MshCell cell, int vertex) {
    double[][] middles =
        cell.corners.length == 3
            ? new double[][] {{0.5, 0}, {0.5, 0.5}, {0, 0.5}}
            : new double[][] {{0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}};
    int c = 0;
    while (cell.corners[c] != vertex) {
      c++;
    }
    double[] out = new double[6];
    cell.map.evaluate(middles[c][0], middles[c][1], out);
    return out;
  }

  private static String pair(MshCell one, MshCell other) {
    return "elements " + one.number + " and " + other.number;
  }

  private static String near(double[] position) {
    return " near (" + (float) position[0] + ", " + (float) position[1] + ")";
  }
}
