package org.ultraweak.scattering.meshing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.NumericalException;

/**
 * The constrained Delaunay triangulation of some borders' chords and some inner points. A front
 * advances from the borders: each open edge takes the visible vertex that sees it widest.
 */
final class Triangulation {
  /** A directed edge between two vertices. */
  record DirectedEdge(int from, int to) {
    DirectedEdge reversed() {
      return new DirectedEdge(to, from);
    }
  }

  /** Vertices in anticlockwise order. */
  record Triangle(int a, int b, int c, String region) {
    List<DirectedEdge> edges() {
      return List.of(new DirectedEdge(a, b), new DirectedEdge(b, c), new DirectedEdge(c, a));
    }
  }

  private final List<double[]> vertices = new ArrayList<>();
  private final List<Triangle> triangles = new ArrayList<>();
  private final Map<DirectedEdge, ConstraintArc> borders = new HashMap<>();

  /** The edges that still lack a triangle on their left, with the region there. */
  private final Map<DirectedEdge, String> front = new LinkedHashMap<>();

  Triangulation(List<ConstraintArc> outline, List<double[]> inner) {
    for (ConstraintArc border : outline) {
      double near = 1e-6 * PlaneGeometry.distance(border.at(-1), border.at(1));
      DirectedEdge edge = new DirectedEdge(vertex(border.at(-1), near), vertex(border.at(1), near));
      borders.put(edge, border);
      front.put(edge, border.left());
      if (border.right() != null) {
        front.put(edge.reversed(), border.right());
      }
    }
    vertices.addAll(inner);
    while (!front.isEmpty()) {
      Map.Entry<DirectedEdge, String> open = front.entrySet().iterator().next();
      DirectedEdge base = open.getKey();
      Triangle triangle = new Triangle(base.from, base.to, apex(base), open.getValue());
      triangles.add(triangle);
      for (DirectedEdge edge : triangle.edges()) {
        if (front.remove(edge) == null) {
          front.put(edge.reversed(), triangle.region);
        }
      }
    }
  }

  List<Triangle> triangles() {
    return triangles;
  }

  double[] point(int vertex) {
    return vertices.get(vertex);
  }

  boolean holds(Triangle triangle, double[] point) {
    return triangle.edges().stream()
        .allMatch(e ->
            PlaneGeometry.area(point(e.from), point(e.to), point)
                > -1e-12 * PlaneGeometry.dot(point, point(e.from), point(e.from)));
  }

  /** The border along an edge, whichever way it runs. */
  @Nullable ConstraintArc border(DirectedEdge edge) {
    return borders.getOrDefault(edge, borders.get(edge.reversed()));
  }

  /** The path from an edge's first vertex to its second. */
  Arc arc(DirectedEdge edge) {
    ConstraintArc border = border(edge);
    if (border != null) {
      return borders.containsKey(edge) ? border.arc() : border.arc().part(1, -1);
    }
    return Arc.line(point(edge.from)[0], point(edge.from)[1], point(edge.to)[0], point(edge.to)[1]);
  }

  /** The index of the vertex within a distance of a point, which is added if there is none. */
  private int vertex(double[] point, double near) {
    for (int k = 0; k < vertices.size(); k++) {
      if (PlaneGeometry.distance(point(k), point) < near) {
        return k;
      }
    }
    vertices.add(point);
    return vertices.size() - 1;
  }

  private int apex(DirectedEdge base) {
    double[] a = point(base.from);
    double[] b = point(base.to);
    double flat = 1e-9 * PlaneGeometry.dot(a, b, b);
    return IntStream.range(0, vertices.size())
        .filter(k ->
            PlaneGeometry.area(a, b, point(k)) > flat && triangles.size() < 3 * vertices.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> PlaneGeometry.cotangent(a, b, point(k))))
        .filter(k -> isClear(a, point(k)) && isClear(b, point(k)))
        .findFirst()
        .orElseThrow(() ->
            new NumericalException(
                "the shape cannot be meshed near (%s, %s); widen its narrowest gaps"
                    .formatted((float) a[0], (float) a[1])));
  }

  private boolean isClear(double[] from, double[] to) {
    return front.keySet().stream()
        .noneMatch(e -> PlaneGeometry.crosses(from, to, point(e.from), point(e.to)));
  }
}
