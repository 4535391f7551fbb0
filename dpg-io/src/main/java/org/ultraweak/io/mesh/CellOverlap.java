package org.ultraweak.io.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ultraweak.io.mesh.MshMesh.MshCell;

/**
 * Finds cells that overlap without sharing an edge, as those of two surfaces do that were meshed
 * apart. The rim of a region that is covered twice consists of boundary edges, so it is enough to
 * test the cells on the boundary against all others. The test is that of the separating axis.
 */
final class CellOverlap {
  private static final int LEAF = 4;

  /**
   * A cell as the polygon through its corners.
   *
   * @param box the least x and y, then the greatest
   * @param slack how far the cell's true edges may lie from the polygon's
   */
  record Polygon(MshCell cell, double[][] corners, double[] box, double slack) {
    static Polygon of(MshCell cell, double[][] corners, double slack) {
      double[] box = {corners[0][0], corners[0][1], corners[0][0], corners[0][1]};
      for (double[] corner : corners) {
        include(box, corner[0], corner[1]);
      }
      // The last term allows for coordinates that were saved with few digits.
      return new Polygon(cell, corners, box, slack + 1e-3 * width(corners, corners));
    }
  }

  private CellOverlap() {}

  /** Two cells that overlap, the first of them from the boundary. */
  static Optional<List<Polygon>> find(List<Polygon> boundary, List<Polygon> all) {
    if (boundary.isEmpty()) {
      return Optional.empty();
    }
    double[] box = boundary.get(0).box.clone();
    for (Polygon polygon : boundary) {
      include(box, polygon.box[0], polygon.box[1]);
      include(box, polygon.box[2], polygon.box[3]);
    }
    List<Polygon> near = all.stream().filter(polygon -> meet(box, polygon.box)).toList();
    if (boundary.size() <= LEAF) {
      return boundary.stream()
          .flatMap(a -> near.stream().filter(b -> overlap(a, b)).map(b -> List.of(a, b)))
          .findFirst();
    }
    int axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
    List<Polygon> sorted =
        boundary.stream().sorted(Comparator.comparingDouble(p -> p.box[axis])).toList();
    int half = sorted.size() / 2;
    return find(sorted.subList(0, half), near)
        .or(() -> find(sorted.subList(half, sorted.size()), near));
  }

  // Polygons of one cell share their array of corners, and two equal cells do overlap.
  @SuppressWarnings("ReferenceEquality")
  private static boolean overlap(Polygon a, Polygon b) {
    return a.corners != b.corners
        && meet(a.box, b.box)
        && Math.min(width(a.corners, b.corners), width(b.corners, a.corners)) > a.slack + b.slack;
  }

  /**
   * How far b reaches past the edge of a that it reaches past least. It is not positive if an edge
   * separates them.
   */
  private static double width(double[][] a, double[][] b) {
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < a.length; c++) {
      double deepest = Double.NEGATIVE_INFINITY;
      for (double[] point : b) {
        deepest = Math.max(deepest, leftOf(a[c], a[(c + 1) % a.length], point));
      }
      least = Math.min(least, deepest);
    }
    return least;
  }

  /** The signed distance of a point from the line through two others. */
  static double leftOf(double[] from, double[] to, double[] point) {
    double dx = to[0] - from[0];
    double dy = to[1] - from[1];
    return (dx * (point[1] - from[1]) - dy * (point[0] - from[0])) / Math.sqrt(dx * dx + dy * dy);
  }

  private static boolean meet(double[] a, double[] b) {
    return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
  }

  private static void include(double[] box, double x, double y) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
}
