package org.ultraweak.scattering.meshing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ultraweak.core.BadInputException;
import org.ultraweak.scattering.meshing.Triangulation.DirectedEdge;
import org.ultraweak.scattering.meshing.Triangulation.Triangle;

/**
 * Delaunay refinement with few cells, for high orders. Each round halves the borders that spoil a
 * triangle, adds points in large or thin triangles, and triangulates again.
 */
final class DelaunayMesher {
  private static final int MOST_POINTS = 2000;
  private static final int MOST_ROUNDS = 40;

  /** The largest height of a circumcentre over the shortest edge, in lengths of that edge. */
  private static final double THIN = 2;

  private final Map<String, Double> sizes;
  private final List<double[]> corners;
  private final List<double[]> inner = new ArrayList<>();
  private final Set<ConstraintArc> toHalve = new HashSet<>();
  private List<ConstraintArc> borders;

  private DelaunayMesher(
      List<ConstraintArc> borders, Map<String, Double> sizes, List<double[]> corners) {
    this.borders = borders;
    this.sizes = sizes;
    this.corners = corners;
  }

  /**
   * @param sizes the longest edge in each region
   * @param corners points of which no triangle may touch two
   */
  static Triangulation of(
      List<ConstraintArc> borders, Map<String, Double> sizes, List<double[]> corners) {
    DelaunayMesher mesher = new DelaunayMesher(borders, sizes, corners);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      do {
        mesher.halveMarked();
        mesher.borders.stream().filter(mesher::isCoarse).forEach(mesher.toHalve::add);
      } while (!mesher.toHalve.isEmpty());
      Triangulation mesh = new Triangulation(mesher.borders, mesher.inner);
      int points = mesher.inner.size();
      mesh.triangles().forEach(triangle -> mesher.improve(mesh, triangle));
      if (mesher.toHalve.isEmpty() && mesher.inner.size() == points) {
        return mesh;
      }
    }
    throw tooLarge();
  }

  private void halveMarked() {
    borders =
        borders.stream()
            .flatMap(b -> (toHalve.contains(b) ? b.halves() : List.of(b)).stream())
            .toList();
    // A point that lay behind a curved border's chord must not be left outside the new chords.
    inner.removeIf(point -> toHalve.stream().anyMatch(border -> crowds(point, border)));
    toHalve.clear();
    if (borders.size() + inner.size() > MOST_POINTS) {
      throw tooLarge();
    }
  }

  private boolean isCoarse(ConstraintArc border) {
    Arc arc = border.arc();
    double[] a = border.at(-1);
    double[] b = border.at(1);
    double size =
        Math.min(
            size(border.left()), size(border.right() == null ? border.left() : border.right()));
    if (border.rigid()) {
      return false;
    }
    if (arc.length() > size || arc.turning() > 0.8 || joinsCorners(a, b)) {
      return true;
    }
    // Its chord must stay clear of the other borders.
    double sagitta = PlaneGeometry.distance(border.at(0), a, b);
    return !arc.isStraight()
        && borders.stream()
            .filter(other -> !touches(other, a, b))
            .anyMatch(other -> PlaneGeometry.distance(other.at(-1), a, b) < 2 * sagitta);
  }

  private void improve(Triangulation mesh, Triangle triangle) {
    List<DirectedEdge> edges = triangle.edges();
    boolean warped = new CurvedTriangle(edges.stream().map(mesh::arc).toList()).evenness() < 0.3;
    double size = size(triangle.region());
    for (int k = 0; k < 3; k++) {
      double[] a = mesh.point(edges.get(k).from());
      double[] b = mesh.point(edges.get(k).to());
      double[] apex = mesh.point(edges.get((k + 1) % 3).to());
      double length = PlaneGeometry.distance(a, b);
      ConstraintArc border = mesh.border(edges.get(k));
      if (border == null && joinsCorners(a, b)) {
        add(PlaneGeometry.between(a, b, 0.5), 1e-3 * length);
      } else if (border != null && !border.rigid()) {
        boolean flat = PlaneGeometry.cotangent(a, b, apex) < -1 && length > size / 64;
        if (flat || (warped && !border.arc().isStraight())) {
          toHalve.add(border);
        }
      }
      boolean wedge =
          mesh.border(edges.get((k + 1) % 3)) != null
              && mesh.border(edges.get((k + 2) % 3)) != null;
      boolean shortest =
          length <= Math.min(PlaneGeometry.distance(a, apex), PlaneGeometry.distance(b, apex));
      if (shortest && !wedge) {
        insertOver(mesh, a, b, PlaneGeometry.cotangent(a, b, apex) / 2, size);
      }
    }
  }

  /**
   * Splits a large or thin triangle at its circumcentre, which lies a height times |ab| over its
   * shortest edge ab. For a very thin one a nearer point serves, which grades the mesh faster.
   */
  private void insertOver(Triangulation mesh, double[] a, double[] b, double height, double size) {
    double length = PlaneGeometry.distance(a, b);
    boolean thin = height > THIN && length > size / 1000;
    if (!thin && length * Math.hypot(height, 0.5) < 0.65 * size) {
      return;
    }
    double[] point = PlaneGeometry.over(a, b, Math.min(height, 0.8 * THIN));
    List<ConstraintArc> crowded = borders.stream().filter(border -> crowds(point, border)).toList();
    if (crowded.isEmpty() && mesh.triangles().stream().anyMatch(t -> mesh.holds(t, point))) {
      add(point, 0.9 * PlaneGeometry.distance(point, a));
    }
    crowded.stream()
        .filter(
            border -> !border.rigid() && border.arc().length() > Math.max(size / 16, 3 * length))
        .forEach(toHalve::add);
  }

  private void add(double[] point, double room) {
    if (inner.stream().allMatch(other -> PlaneGeometry.distance(other, point) > room)) {
      inner.add(point);
    }
  }

  /** Whether a point sees a border's chord at over 90°. */
  private static boolean crowds(double[] point, ConstraintArc border) {
    return PlaneGeometry.dot(point, border.at(-1), border.at(1)) < 0;
  }

  private static boolean touches(ConstraintArc border, double[] a, double[] b) {
    double nearest =
        Math.min(
            PlaneGeometry.distance(border.at(-1), a), PlaneGeometry.distance(border.at(-1), b));
    return nearest < 1e-6 * PlaneGeometry.distance(a, b);
  }

  private boolean joinsCorners(double[] a, double[] b) {
    double near = 1e-6 * PlaneGeometry.distance(a, b);
    return corners.stream().anyMatch(corner -> PlaneGeometry.distance(corner, a) < near)
        && corners.stream().anyMatch(corner -> PlaneGeometry.distance(corner, b) < near);
  }

  private double size(String region) {
    return sizes.getOrDefault(region, Double.POSITIVE_INFINITY);
  }

  private static BadInputException tooLarge() {
    return new BadInputException(
        "the shape needs a mesh of over "
            + MOST_POINTS
            + " vertices; make it fewer wavelengths across, or simplify its finest details");
  }
}
