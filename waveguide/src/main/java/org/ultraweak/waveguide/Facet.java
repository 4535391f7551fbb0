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
 * A face of a cell of a body. In a plane domain it is an edge, whose second axis is z.
 *
 * @param boundary its name, if it lies on one
 * @param corners the numbers of its vertices, counter-clockwise as seen from outside
 * @param inside the centre of its cell, with the cell's region
 * @param cell the map of that cell
 * @param axes the reference coordinates in the cell of the facet's first corner, and then the steps
 *     from there along its two axes
 */
record Facet(String boundary, int[] corners, Point inside, VolumeMap cell, double[][] axes)
    implements Serializable {
  /** The share of its size that is put down to rounding in a mesh file. */
  private static final double ROUNDING = 1e-7;

  /** The outer facets of a solid. */
  static List<Facet> of(Volume volume) {
    return volume.faces().stream()
        .map(face -> of(volume.cells().get(face.cell()), face.face(), face.boundary()))
        .toList();
  }

  /** The outer facets of a plane domain. An inner edge is passed in both directions. */
  static List<Facet> of(Section section) {
    Map<List<Integer>, Facet> outer = new LinkedHashMap<>();
    for (Facet facet : ofCells(section)) {
      int[] ends = facet.corners;
      if (outer.remove(List.of(ends[1], ends[0])) == null) {
        outer.put(List.of(ends[0], ends[1]), facet);
      }
    }
    return List.copyOf(outer.values());
  }

  /** The facets of all cells, so that an inner one comes twice. They have no names. */
  static List<Facet> ofCells(Volume volume) {
    return volume.cells().stream()
        .flatMap(cell ->
            IntStream.range(0, cell.shape().faces().size()).mapToObj(face -> of(cell, face, "")))
        .toList();
  }

  /** The facets of all cells, so that an inner one comes twice. */
  static List<Facet> ofCells(Section section) {
    List<Facet> facets = new ArrayList<>();
    for (Section.Cell cell : section.cells()) {
      Shape shape = cell.shape();
      VolumeMap map = extruded(cell.map());
      double[] m = new double[12];
      map.evaluate(shape.centre(), shape.centre(), 0, m);
      Point centre = new Point(m[0], m[1], 0, cell.region());
      for (int k = 0; k < shape.corners(); k++) {
        int next = (k + 1) % shape.corners();
        int from = cell.corners()[k];
        int to = cell.corners()[next];
        double[][] axes = {new double[3], new double[3], {0, 0, 1}};
        for (int a = 0; a < 2; a++) {
          axes[0][a] = shape.coordinate(k, a);
          axes[1][a] = shape.coordinate(next, a) - axes[0][a];
        }
        facets.add(new Facet(section.boundary(from, to), new int[] {from, to}, centre, map, axes));
      }
    }
    return facets;
  }

  private static Facet of(Volume.Cell cell, int face, String boundary) {
    int[] own = cell.shape().faces().get(face);
    double[][] axes = new double[3][3];
    for (int a = 0; a < 3; a++) {
      axes[0][a] = cell.shape().coordinate(own[0], a);
      axes[1][a] = cell.shape().coordinate(own[1], a) - axes[0][a];
      axes[2][a] = cell.shape().coordinate(own[own.length - 1], a) - axes[0][a];
    }
    int[] corners = IntStream.of(own).map(k -> cell.corners()[k]).toArray();
    return new Facet(boundary, corners, cell.centre(), cell.map(), axes);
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
    Vector3D[] jet = atCentre();
    return jet[1].crossProduct(jet[2]);
  }

  Vector3D centre() {
    return atCentre()[0];
  }

  /** By the midpoint rule. In a plane domain it is the length. */
  double area() {
    return normal().getNorm() / (corners.length == 3 ? 2 : 1);
  }

  /** A point of its cell, with the region, very near to its centre. */
  Point justInside() {
    Vector3D p = new Vector3D(1, centre(), -1e-5 * size(), normal().normalize());
    return new Point(p.getX(), p.getY(), p.getZ(), inside.region());
  }

  /** Whether its edges keep to one plane. */
  boolean isFlat() {
    return curves().stream().allMatch(curve -> sagitta(curve) < ROUNDING * size());
  }

  /**
   * About its mean distance from the round surface that it interpolates, if it is quadratic or
   * cubic, and else 0. A parabola through three points of an arc of radius R and angle θ misses it
   * by Rθ⁴/960 on average, which is s²/15R for the sagitta s. A cubic misses it by Rθ⁴/6480.
   */
  double gapToRoundSurface() {
    double curvature = 0;
    double squares = 0;
    List<Vector3D[]> curves = curves();
    for (Vector3D[] p : curves) {
      double s = sagitta(p);
      double third = new Vector3D(1, p[3].subtract(p[0]), 3, p[1].subtract(p[2])).getNorm();
      double fourth = new Vector3D(1, p[0].add(p[4]), -4, p[1].add(p[3]), 6, p[2]).getNorm();
      double noise = ROUNDING * size();
      curvature = Math.max(curvature, 8 * s / p[0].distanceSq(p[4]));
      squares += s < noise || fourth > noise ? 0 : s * s * (third > noise ? 960.0 / 6480 : 1);
    }
    return squares / curves.size() * curvature / 15;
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

  private Vector3D[] atCentre() {
    return at(shape().centre(), corners.length == 2 ? 0 : shape().centre());
  }

  private double size() {
    return corner(0).distance(corner(1));
  }

  /** Five points at equal steps along each edge. */
  private List<Vector3D[]> curves() {
    List<Vector3D[]> curves = new ArrayList<>();
    Shape shape = shape();
    for (int k = 0; k < (corners.length == 2 ? 1 : corners.length); k++) {
      double u = shape.coordinate(k, 0);
      double v = shape.coordinate(k, 1);
      double du = (shape.coordinate((k + 1) % corners.length, 0) - u) / 4;
      double dv = (shape.coordinate((k + 1) % corners.length, 1) - v) / 4;
      Vector3D[] points = new Vector3D[5];
      Arrays.setAll(points, i -> at(u + i * du, v + i * dv)[0]);
      curves.add(points);
    }
    return curves;
  }

  /** How far the middle of such an edge lies from its chord, along the facet's normal. */
  private double sagitta(Vector3D[] p) {
    return Math.abs(new Vector3D(1, p[2], -0.5, p[0], -0.5, p[4]).dotProduct(normal().normalize()));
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
