package org.ultraweak.io.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Volume;

/**
 * A face of a solid's boundary, or one between two regions, as a polygon that follows its curved
 * edges.
 *
 * @param vertices the numbers of its corners, counter-clockwise as seen from outside its cell
 * @param rim the same number of points for each edge, starting at the first corner
 * @param boundary its name, or empty between two regions
 * @param region that of its cell
 */
record Facet(int[] vertices, List<Vector3D> rim, String boundary, String region) {
  /** The faces of the boundary, and each face between two regions once from either side. */
  static List<Facet> of(Volume volume) {
    int steps = volume.faces().size() > 4000 ? 1 : 4;
    List<Facet> facets = new ArrayList<>();
    for (Volume.Face face : volume.faces()) {
      Volume.Cell cell = volume.cells().get(face.cell());
      facets.add(of(cell, cell.shape().faces().get(face.face()), face.boundary(), steps));
    }
    if (volume.regions().size() > 1) {
      Map<List<Integer>, Map.Entry<Volume.Cell, int[]>> open = new HashMap<>();
      for (Volume.Cell cell : volume.cells()) {
        for (int[] face : cell.shape().faces()) {
          var key = Arrays.stream(face).map(c -> cell.corners()[c]).sorted().boxed().toList();
          var other = open.remove(key);
          if (other == null) {
            open.put(key, Map.entry(cell, face));
          } else if (!other.getKey().region().equals(cell.region())) {
            facets.add(of(cell, face, "", steps));
            facets.add(of(other.getKey(), other.getValue(), "", steps));
          }
        }
      }
    }
    return facets;
  }

  private static Facet of(Volume.Cell cell, int[] face, String boundary, int steps) {
    List<Vector3D> rim = new ArrayList<>();
    for (int k = 0; k < steps * face.length; k++) {
      int from = face[k / steps];
      int to = face[(k / steps + 1) % face.length];
      double t = (double) (k % steps) / steps;
      double[] at = new double[3];
      Arrays.setAll(
          at, a -> (1 - t) * cell.shape().coordinate(from, a) + t * cell.shape().coordinate(to, a));
      rim.add(vector(cell.point(at[0], at[1], at[2])));
    }
    int[] vertices = Arrays.stream(face).map(c -> cell.corners()[c]).toArray();
    return new Facet(vertices, rim, boundary, cell.region());
  }

  static Vector3D vector(Point point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }

  /** The centroid of some facets. */
  static Vector3D centre(List<Facet> facets) {
    Vector3D sum = Vector3D.ZERO;
    double area = 0;
    for (Facet facet : facets) {
      sum = sum.add(facet.area().getNorm(), facet.centre());
      area += facet.area().getNorm();
    }
    return sum.scalarMultiply(1 / area);
  }

  /** The edges at which some facets end, turn by more than 40°, or differ in a property. */
  static List<List<Vector3D>> creases(List<Facet> facets, Function<Facet, ?> property) {
    record Side(Facet facet, List<Vector3D> points) {}
    Map<List<Integer>, Side> open = new HashMap<>();
    List<List<Vector3D>> creases = new ArrayList<>();
    for (Facet facet : facets) {
      int n = facet.vertices.length;
      for (int k = 0; k < n; k++) {
        int a = facet.vertices[k];
        int b = facet.vertices[(k + 1) % n];
        List<Integer> key = List.of(Math.min(a, b), Math.max(a, b));
        Side other = open.remove(key);
        if (other == null) {
          open.put(key, new Side(facet, facet.edge(k)));
        } else if (!property.apply(facet).equals(property.apply(other.facet))
            || Vector3D.angle(facet.normalAt(a), other.facet.normalAt(a)) > 0.7) {
          creases.add(other.points);
        }
      }
    }
    open.values().forEach(side -> creases.add(side.points));
    return creases;
  }

  boolean isInterface() {
    return boundary.isEmpty();
  }

  Vector3D centre() {
    return rim.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / rim.size());
  }

  /** The outward normal times the area. */
  Vector3D area() {
    Vector3D sum = Vector3D.ZERO;
    for (int k = 2; k < rim.size(); k++) {
      sum =
          sum.add(
              0.5,
              rim.get(k - 1).subtract(rim.get(0)).crossProduct(rim.get(k).subtract(rim.get(0))));
    }
    return sum;
  }

  /** The points of the edge from corner k to the next. */
  private List<Vector3D> edge(int k) {
    int steps = rim.size() / vertices.length;
    List<Vector3D> points = new ArrayList<>(rim.subList(k * steps, (k + 1) * steps));
    points.add(rim.get((k + 1) * steps % rim.size()));
    return points;
  }

  /** The normal at a corner, where the two edges give it even on a coarse curved face. */
  private Vector3D normalAt(int vertex) {
    int k = 0;
    while (vertices[k] != vertex) {
      k++;
    }
    int n = rim.size();
    int at = k * n / vertices.length;
    Vector3D corner = rim.get(at);
    return rim.get((at + 1) % n)
        .subtract(corner)
        .crossProduct(rim.get((at + n - 1) % n).subtract(corner));
  }
}
