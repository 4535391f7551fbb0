package org.ultraweak.core.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Volume;

/**
 * Longest-edge bisection of tetrahedra, after M.-C. Rivara, Int. J. Numer. Meth. Eng. 40 (1997).
 *
 * <p>All cells around an edge are cut at once, so the mesh is conforming after every step. An edge
 * is cut only when it is the longest of all of them, which keeps them from growing thin. Longer
 * edges are cut first. The new vertex lies in the middle of the edge in reference coordinates, so
 * the parts fill a curved cell exactly.
 */
final class Bisection {
  final List<double[]> vertices;
  final List<VolumeCell> cells;
  private final Volume volume;

  /** For each vertex, the whole cells in use that have it. */
  private final List<List<Integer>> around = new ArrayList<>();

  /** An edge by its vertices, the lesser first. */
  private record Edge(int from, int to) {}

  Bisection(
      Volume volume, List<double[]> vertices, List<VolumeCell> cells, List<? extends Prism> used) {
    this.volume = volume;
    this.vertices = new ArrayList<>(vertices);
    this.cells = new ArrayList<>(cells);
    vertices.forEach(vertex -> around.add(new ArrayList<>()));
    used.forEach(element -> enter(element.cell()));
  }

  /** Bisects a cell unless that is done, and then its halves, for so many generations. */
  void refine(int cell, int generations) {
    if (generations > 0
        && isTetrahedron(cell)
        && (cells.get(cell).firstHalf() >= 0 || cut(longest(cell)))) {
      refine(cells.get(cell).firstHalf(), generations - 1);
      refine(cells.get(cell).firstHalf() + 1, generations - 1);
    }
  }

  /** Cuts an edge, unless that leads to an edge of a cell that is no tetrahedron. */
  private boolean cut(Edge first) {
    Deque<Edge> path = new ArrayDeque<>(List.of(first));
    while (!path.isEmpty()) {
      Edge edge = path.getFirst();
      List<Integer> patch =
          around.get(edge.from).stream().filter(cell -> place(cell, edge.to) >= 0).toList();
      if (!patch.stream().allMatch(this::isTetrahedron)) {
        return false;
      }
      Optional<Edge> longer =
          patch.stream().map(this::longest).filter(e -> !e.equals(edge)).findFirst();
      if (longer.isPresent()) {
        path.push(longer.get());
      } else {
        split(path.pop(), patch);
      }
    }
    return true;
  }

  private void split(Edge edge, List<Integer> patch) {
    VolumeCell any = cells.get(patch.get(0));
    double[] at = any.between(place(patch.get(0), edge.from), place(patch.get(0), edge.to));
    Point p = volume.cells().get(any.root()).point(at[0], at[1], at[2]);
    int middle = vertices.size();
    vertices.add(new double[] {p.x(), p.y(), p.z()});
    around.add(new ArrayList<>());
    for (Integer number : patch) {
      VolumeCell cell = cells.get(number);
      int a = Math.min(place(number, edge.from), place(number, edge.to));
      int b = Math.max(place(number, edge.from), place(number, edge.to));
      Arrays.stream(cell.corners())
          .forEach(vertex -> around.get(vertex).remove(/* element */ number));
      cells.set(number, cell.halvedInto(cells.size()));
      for (VolumeCell half : List.of(cell.half(a, b, middle), cell.half(b, a, middle))) {
        cells.add(half);
        enter(cells.size() - 1);
      }
    }
  }

  /**
   * Equal lengths are told apart by the vertices' numbers, so that all cells agree on the order.
   */
  private Edge longest(int cell) {
    int[] corners = cells.get(cell).corners().clone();
    Arrays.sort(corners);
    Edge longest = new Edge(corners[0], corners[1]);
    for (int a = 0; a < 4; a++) {
      for (int b = a + 1; b < 4; b++) {
        Edge edge = new Edge(corners[a], corners[b]);
        longest = length(edge) > length(longest) ? edge : longest;
      }
    }
    return longest;
  }

  private double length(Edge edge) {
    return MathArrays.distance(vertices.get(edge.from), vertices.get(edge.to));
  }

  private void enter(int cell) {
    Arrays.stream(cells.get(cell).corners()).forEach(vertex -> around.get(vertex).add(cell));
  }

  private boolean isTetrahedron(int cell) {
    return cells.get(cell).corners().length == 4;
  }

  /** Which of a cell's corners a vertex is, or −1. */
  private int place(int cell, int vertex) {
    int[] corners = cells.get(cell).corners();
    int k = corners.length - 1;
    while (k >= 0 && corners[k] != vertex) {
      k--;
    }
    return k;
  }
}
