package org.ultraweak.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.io.mesh.MshFile.Element;

/** The plane mesh that a file describes: each cell once and counter-clockwise, no unused vertex. */
public final class MshMesh {
  /** A cell with the number of its element, and whether that was listed clockwise. */
  record Cell(long number, String region, int[] corners, LagrangeMap map, boolean flipped) {}

  /** A named edge of a cell. */
  record Edge(String name, int from, int to) {}

  private record Named(Element element, String name) {}

  private record Side(int from, int to) {}

  final List<double[]> vertices = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  private final Map<Long, Integer> vertexOfNode = new HashMap<>();
  private final Map<Side, Cell> cellOnTheLeft = new HashMap<>();
  private final Path path;
  private final MshFile file;

  /** Reads the content of a file; the path is for messages. */
  public MshMesh(Path path, byte[] content) {
    this.path = path;
    this.file = new MshFile(new MshScanner(path, content));
    List<Named> faces = distinct(2);
    if (faces.isEmpty()) {
      throw error(
          file.elements.isEmpty()
              ? "there are no elements: the file is truncated, or was saved before meshing (gmsh -2)"
              : "there are no triangles or quadrilaterals; mesh with gmsh -2, and if the model has"
                  + " physical groups, put the surfaces in a Physical Surface too");
    }
    requirePlane(faces);
    faces.forEach(this::addCell);
    for (Named line : distinct(1)) {
      int from = vertexOfNode.getOrDefault(line.element.nodes()[0], -1);
      int to = vertexOfNode.getOrDefault(line.element.nodes()[1], -1);
      boolean onCell =
          cellOnTheLeft.containsKey(new Side(from, to))
              || cellOnTheLeft.containsKey(new Side(to, from));
      if (onCell && !line.name.isEmpty()) {
        edges.add(new Edge(line.name, from, to));
      }
    }
  }

  public Section section() {
    Section.Builder section = Section.builder();
    for (double[] vertex : vertices) {
      section.vertex(vertex[0], vertex[1]);
    }
    for (Cell cell : cells) {
      if (cell.map().p() == 1) {
        section.cell(cell.region(), cell.corners());
      } else {
        section.cell(cell.region(), cell.corners(), cell.map());
      }
    }
    for (Edge edge : edges) {
      section.boundary(edge.name(), edge.from(), edge.to());
    }
    return section.build();
  }

  /**
   * Each element of a dimension once, though format 2.2 repeats it for each of its groups. It is
   * named after its smallest group, so that "core" wins over "everything".
   */
  private List<Named> distinct(int dimension) {
    record Listed(Element element, Set<Integer> groups) {}
    Map<List<Long>, Listed> byCorners = new LinkedHashMap<>();
    Map<Integer, Integer> sizes = new HashMap<>();
    for (Element element : file.elements) {
      if (element.type().dimension() == dimension) {
        var corners = Arrays.stream(element.nodes(), 0, element.type().corners()).sorted();
        Listed listed =
            byCorners.computeIfAbsent(
                corners.boxed().toList(), key -> new Listed(element, new TreeSet<>()));
        for (int group : element.groups()) {
          sizes.merge(group, listed.groups.add(group) ? 1 : 0, Integer::sum);
        }
      }
    }
    return byCorners.values().stream()
        .map(listed -> new Named(listed.element, smallest(dimension, listed.groups, sizes)))
        .toList();
  }

  private String smallest(int dimension, Collection<Integer> groups, Map<Integer, Integer> sizes) {
    return groups.stream()
        .min(Comparator.comparingInt(group -> sizes.getOrDefault(group, 0)))
        .map(group -> file.name(dimension, group))
        .orElse("");
  }

  private double[][] positions(Element element) {
    double[][] positions = new double[element.nodes().length][];
    for (int i = 0; i < positions.length; i++) {
      double[] position = file.nodes.get(element.nodes()[i]);
      if (position == null) {
        throw error(
            "element "
                + element.number()
                + " uses node "
                + element.nodes()[i]
                + ", which is not listed; save the mesh again");
      }
      positions[i] = position;
    }
    return positions;
  }

  private void requirePlane(List<Named> faces) {
    double[] first = positions(faces.get(0).element)[0];
    double width = 0;
    double depth = 0;
    for (Named face : faces) {
      for (double[] at : positions(face.element)) {
        width = Math.max(width, Math.abs(at[0] - first[0]) + Math.abs(at[1] - first[1]));
        depth = Math.max(depth, Math.abs(at[2] - first[2]));
      }
    }
    if (depth > 1e-6 * width) {
      throw error(
          "the cells do not lie in one plane z = constant; draw the cross-section in the xy-plane");
    }
  }

  private void addCell(Named face) {
    Element element = face.element;
    double[][] positions = positions(element);
    LagrangeMap map = LagrangeMap.through(element.type(), positions);
    int orientation = map.orientation();
    int n = element.type().corners();
    if (orientation == 0 || Arrays.stream(element.nodes(), 0, n).distinct().count() < n) {
      String cure =
          map.p() == 1
              ? "it is flat or not convex; mesh again"
              : "its Jacobian changes sign; refine there or set Mesh.HighOrderOptimize = 1";
      throw error("element " + element.number() + near(positions[0]) + " is inverted: " + cure);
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
        new Cell(element.number(), face.name, corners, flipped ? map.flipped() : map, flipped);
    cells.add(cell);
    for (int c = 0; c < n; c++) {
      join(cell, corners[c], corners[(c + 1) % n]);
    }
  }

  /** An inverted straight cell looks merely clockwise, but lies on its neighbour's side. */
  private void join(Cell cell, int from, int to) {
    double[] a = vertices.get(from);
    double[] b = vertices.get(to);
    Cell rival = cellOnTheLeft.put(new Side(from, to), cell);
    if (rival != null) {
      String cause = rival.flipped == cell.flipped ? "" : ", so one is inverted";
      throw error(pair(rival, cell) + near(a) + " overlap" + cause + "; mesh again");
    }
    Cell neighbour = cellOnTheLeft.get(new Side(to, from));
    if (neighbour != null && cell.map.p() + neighbour.map.p() > 2) {
      double[] here = middle(cell, from);
      double[] there = middle(neighbour, to);
      double gap = Math.hypot(here[0] - there[0], here[1] - there[1]);
      if (gap > 1e-6 * Math.hypot(a[0] - b[0], a[1] - b[1])) {
        throw error(
            pair(neighbour, cell)
                + near(a)
                + " share two corners but not the edge between them;"
                + " refine there");
      }
    }
  }

  /** The middle of the cell's edge that starts at a vertex. */
  private static double[] middle(Cell cell, int vertex) {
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

  private static String pair(Cell one, Cell other) {
    return "elements " + one.number + " and " + other.number;
  }

  private static String near(double[] position) {
    return " near (" + (float) position[0] + ", " + (float) position[1] + ")";
  }

  private BadInputException error(String message) {
    return new BadInputException(path + ": " + message);
  }
}
