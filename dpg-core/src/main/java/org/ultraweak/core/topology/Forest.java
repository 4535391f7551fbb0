package org.ultraweak.core.topology;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ultraweak.core.geometry.CellMap;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Shape;

/**
 * The vertices, edges and cells of a section, and all that refinement has cut from them. Each new
 * entity has as parent the smallest one that holds it in its interior. Entities are only ever
 * added, so a refined mesh works on a copy and old numbers stay valid.
 */
public final class Forest implements Serializable {
  public static final int NONE = -1;
  private static final long serialVersionUID = 1;

  /** {@code boundary} lists the entities of the closure in the order of {@link Shape}. */
  private record Entity(
      Shape shape, int[] boundary, int parent, AffineMap inParent, int root, AffineMap inRoot)
      implements Serializable {}

  private final List<Entity> entities;

  /** The halves and then the midpoint of an edge; the parts of a plane cell. */
  private final Map<Integer, int[]> children;

  private final Map<Integer, Section.Cell> cells;
  private final Map<Integer, String> sideNames;

  /** The forest of a single point: the axis of a plane mesh. */
  Forest() {
    this(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    add(Shape.POINT, new int[0], NONE, AffineMap.IDENTITY);
    cells.put(0, new Section.Cell(Shape.POINT, "", new int[0], (u, v, out) -> Arrays.fill(out, 0)));
  }

  public Forest(Section section) {
    this(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    Map<Integer, Integer> vertices = new HashMap<>();
    Map<Set<Integer>, Integer> edges = new HashMap<>();
    for (Section.Cell cell : section.cells()) {
      Shape shape = cell.shape();
      int[] given = cell.corners();
      int[] corners = new int[given.length];
      Arrays.setAll(
          corners,
          k ->
              vertices.computeIfAbsent(
                  given[k], v -> add(Shape.POINT, new int[0], NONE, AffineMap.IDENTITY)));
      int[] boundary = Arrays.copyOf(corners, shape.interior());
      for (int e = given.length; e < boundary.length; e++) {
        boundary[e] =
            edge(
                edges,
                corners[shape.end(e, 0)],
                corners[shape.end(e, 1)],
                NONE,
                AffineMap.IDENTITY);
        sideNames.put(
            boundary[e], section.boundary(given[shape.end(e, 0)], given[shape.end(e, 1)]));
      }
      for (int k = 0; k < 2 && shape == Shape.INTERVAL; k++) {
        sideNames.put(corners[k], section.boundary(given[k], given[k]));
      }
      cells.put(add(shape, boundary, NONE, AffineMap.IDENTITY), cell);
    }
  }

  private Forest(
      List<Entity> entities,
      Map<Integer, int[]> children,
      Map<Integer, Section.Cell> cells,
      Map<Integer, String> sideNames) {
    this.entities = entities;
    this.children = children;
    this.cells = cells;
    this.sideNames = sideNames;
  }

  public Forest copy() {
    return new Forest(new ArrayList<>(entities), new HashMap<>(children), cells, sideNames);
  }

  public int[] rootCells() {
    return cells.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  public Shape shape(int entity) {
    return entities.get(entity).shape;
  }

  /** The entity with the given local number in the closure of another. */
  public int part(int entity, int local) {
    int[] boundary = entities.get(entity).boundary;
    return local == boundary.length ? entity : boundary[local];
  }

  /** Whether a cell runs along one of its edges against the edge's own direction. */
  public boolean flipped(int entity, int local) {
    Shape shape = shape(entity);
    return local >= shape.corners()
        && local < shape.interior()
        && part(part(entity, local), 0) != part(entity, shape.end(local, 0));
  }

  public int parent(int entity) {
    return entities.get(entity).parent;
  }

  public int root(int entity) {
    return entities.get(entity).root;
  }

  /** Where an entity lies in one of its ancestors. */
  public AffineMap within(int entity, int ancestor) {
    Entity e = entities.get(entity);
    if (ancestor == e.root) {
      return e.inRoot;
    }
    return entity == ancestor ? AffineMap.IDENTITY : within(e.parent, ancestor).after(e.inParent);
  }

  public String region(int cell) {
    return geometry(cell).region();
  }

  String sideName(int rootSide) {
    return sideNames.getOrDefault(rootSide, Section.WALL);
  }

  /** As {@link CellMap#evaluate}, for any cell of the forest. */
  public void evaluate(int cell, double u, double v, double[] out) {
    AffineMap a = entities.get(cell).inRoot;
    boolean plane = shape(cell).dimension() == 2;
    geometry(cell).map().evaluate(a.u(u, v), plane ? a.v(u, v) : 0, out);
    for (int k = 2; k < 6; k += 2) {
      out[k] *= a.us();
      out[k + 1] *= plane ? a.vt() : 1;
    }
  }

  /** The cells that an earlier split made of a cell, if any. */
  public int[] parts(int cell) {
    int[] parts = children.getOrDefault(cell, new int[0]);
    return shape(cell) == Shape.INTERVAL && parts.length > 0 ? Arrays.copyOf(parts, 2) : parts;
  }

  /** The first half, the second half and the midpoint of an edge, made when first asked for. */
  public int[] bisect(int edge) {
    int[] known = children.get(edge);
    if (known != null) {
      return known;
    }
    double[][] at = {{0, 0}, {0.5, 0}, {1, 0}};
    int middle = add(Shape.POINT, new int[0], edge, AffineMap.onto(at[1]));
    int first =
        add(Shape.INTERVAL, new int[] {part(edge, 0), middle}, edge, AffineMap.onto(at[0], at[1]));
    int second =
        add(Shape.INTERVAL, new int[] {middle, part(edge, 1)}, edge, AffineMap.onto(at[1], at[2]));
    int[] made = {first, second, middle};
    children.put(edge, made);
    return made;
  }

  /**
   * Cuts a triangle in four, or halves a quadrilateral along axis 0 (u) or 1 (v). A cell is cut one
   * way only, for all layers: one that is cut already keeps its parts.
   */
  int[] split(int cell, int axis) {
    Shape shape = shape(cell);
    if (shape == Shape.INTERVAL) {
      bisect(cell);
    } else if (!children.containsKey(cell)) {
      // Corners by their numbers, and the midpoints of edges by the edges' numbers.
      int[][] parts =
          shape == Shape.TRIANGLE
              ? new int[][] {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {4, 5, 3}}
              : axis == 0
                  ? new int[][] {{0, 4, 6, 3}, {4, 1, 2, 6}}
                  : new int[][] {{0, 1, 5, 7}, {7, 5, 2, 3}};
      Map<Set<Integer>, Integer> edges = new HashMap<>();
      children.put(cell, Arrays.stream(parts).mapToInt(nodes -> cut(cell, nodes, edges)).toArray());
    }
    return parts(cell);
  }

  private int cut(int cell, int[] nodes, Map<Set<Integer>, Integer> edges) {
    Shape shape = shape(cell);
    int[] boundary = new int[shape.interior()];
    double[][] at = new double[nodes.length][];
    for (int k = 0; k < nodes.length; k++) {
      AffineMap place = AffineMap.of(shape, nodes[k]);
      at[k] = new double[] {place.u(0.5, 0), place.v(0.5, 0)};
      boundary[k] = part(cell, nodes[k]);
      if (nodes[k] >= shape.corners()) {
        int[] halves = bisect(boundary[k]);
        remember(edges, halves[0]);
        remember(edges, halves[1]);
        boundary[k] = halves[2];
      }
      remember(edges, part(cell, nodes.length + k));
    }
    for (int e = nodes.length; e < boundary.length; e++) {
      int from = shape.end(e, 0);
      int to = shape.end(e, 1);
      boundary[e] =
          edge(edges, boundary[from], boundary[to], cell, AffineMap.onto(at[from], at[to]));
    }
    return add(shape, boundary, cell, AffineMap.onto(at));
  }

  private void remember(Map<Set<Integer>, Integer> edges, int edge) {
    edges.put(Set.of(part(edge, 0), part(edge, 1)), edge);
  }

  private int edge(
      Map<Set<Integer>, Integer> edges, int from, int to, int parent, AffineMap inParent) {
    return edges.computeIfAbsent(
        Set.of(from, to), key -> add(Shape.INTERVAL, new int[] {from, to}, parent, inParent));
  }

  private int add(Shape shape, int[] boundary, int parent, AffineMap inParent) {
    int id = entities.size();
    AffineMap inRoot = parent == NONE ? inParent : entities.get(parent).inRoot.after(inParent);
    entities.add(
        new Entity(shape, boundary, parent, inParent, parent == NONE ? id : root(parent), inRoot));
    return id;
  }

  private Section.Cell geometry(int cell) {
    return Objects.requireNonNull(cells.get(root(cell)));
  }
}
