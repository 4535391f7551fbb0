package org.ultraweak.waveguide;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.CellMap;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.Volume;
import org.ultraweak.core.geometry.VolumeMap;

/**
 * A face of a cell on the boundary of a body. In a plane domain it is an edge, whose second axis is
 * z.
 *
 * @param corners the numbers of its vertices, counter-clockwise as seen from outside
 * @param inside the centre of its cell, with the cell's region
 * @param cell the map of that cell
 * @param axes the reference coordinates in the cell of the facet's first corner, and then the steps
 *     from there along its two axes
 */
record Facet(String boundary, int[] corners, Point inside, VolumeMap cell, double[][] axes)
    implements Serializable {

  /** The facets of a solid. */
  static List<Facet> of(Volume volume) {
    List<Facet> facets = new ArrayList<>();
    for (Volume.Face face : volume.faces()) {
      Volume.Cell cell = volume.cells().get(face.cell());
      int[] own = cell.shape().faces().get(face.face());
      double[][] axes = new double[3][3];
      for (int a = 0; a < 3; a++) {
        axes[0][a] = cell.shape().coordinate(own[0], a);
        axes[1][a] = cell.shape().coordinate(own[1], a) - axes[0][a];
        axes[2][a] = cell.shape().coordinate(own[own.length - 1], a) - axes[0][a];
      }
      int[] corners = IntStream.of(own).map(k -> cell.corners()[k]).toArray();
      facets.add(new Facet(face.boundary(), corners, cell.centre(), cell.map(), axes));
    }
    return facets;
  }

  /** The facets of a plane domain. An inner edge is passed in both directions. */
  static List<Facet> of(Section section) {
    Map<List<Integer>, Facet> outer = new LinkedHashMap<>();
    for (Section.Cell cell : section.cells()) {
      Shape shape = cell.shape();
      VolumeMap map = extruded(cell.map());
      double[] m = new double[12];
      map.evaluate(shape.centre(), shape.centre(), 0, m);
      for (int k = 0; k < shape.corners(); k++) {
        int next = (k + 1) % shape.corners();
        int from = cell.corners()[k];
        int to = cell.corners()[next];
        double[][] axes = {new double[3], new double[3], {0, 0, 1}};
        for (int a = 0; a < 2; a++) {
          axes[0][a] = shape.coordinate(k, a);
          axes[1][a] = shape.coordinate(next, a) - axes[0][a];
        }
        if (outer.remove(List.of(to, from)) == null) {
          Point centre = new Point(m[0], m[1], 0, cell.region());
          outer.put(
              List.of(from, to),
              new Facet(section.boundary(from, to), new int[] {from, to}, centre, map, axes));
        }
      }
    }
    return List.copyOf(outer.values());
  }

  Shape shape() {
    return List.of(Shape.INTERVAL, Shape.TRIANGLE, Shape.QUADRILATERAL).get(corners.length - 2);
  }

  /** The point at reference coordinates, and then its derivatives along u and v. */
  Vector3D[] at(double u, double v) {
    double[] r = new double[3];
    Arrays.setAll(r, a -> axes[0][a] + u * axes[1][a] + v * axes[2][a]);
    double[] m = new double[12];
    cell.evaluate(r[0], r[1], r[2], m);
    return new Vector3D[] {new Vector3D(m[0], m[1], m[2]), along(axes[1], m), along(axes[2], m)};
  }

  Vector3D corner(int k) {
    return at(shape().coordinate(k, 0), shape().coordinate(k, 1))[0];
  }

  /** The outward normal at its centre, as long as the element of area. */
  Vector3D normal() {
    Vector3D[] jet = at(shape().centre(), corners.length == 2 ? 0 : shape().centre());
    return jet[1].crossProduct(jet[2]);
  }

  /** Its corners, and points along its edges and inside it. */
  Stream<Vector3D> points() {
    return IntStream.range(0, corners.length == 2 ? 4 : 16)
        .filter(k -> corners.length != 3 || k % 4 + k / 4 < 4)
        .mapToObj(k -> at(k % 4 / 3.0, Math.floorDiv(k, 4) / 3.0)[0]);
  }

  /** The sides by which it meets other facets: edges by their two vertices, or single vertices. */
  List<List<Integer>> sides() {
    int n = corners.length;
    return IntStream.range(0, n)
        .mapToObj(k ->
            IntStream.of(corners[k], corners[n == 2 ? k : (k + 1) % n]).sorted().boxed().toList())
        .toList();
  }

  private static Vector3D along(double[] step, double[] m) {
    double[] image = new double[3];
    Arrays.setAll(
        image, i -> m[3 + 3 * i] * step[0] + m[4 + 3 * i] * step[1] + m[5 + 3 * i] * step[2]);
    return new Vector3D(image);
  }

  private static VolumeMap extruded(CellMap map) {
    return (u, v, w, out) -> {
      double[] m = new double[6];
      map.evaluate(u, v, m);
      System.arraycopy(
          new double[] {m[0], m[1], w, m[2], m[3], 0, m[4], m[5], 0, 0, 0, 1}, 0, out, 0, 12);
    };
  }
}
