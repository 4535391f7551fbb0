package org.ultraweak.scattering.meshing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.geometry.Section;
import org.ultraweak.scattering.meshing.Triangulation.DirectedEdge;
import org.ultraweak.scattering.meshing.Triangulation.Triangle;

/**
 * The plane region between a curve and an artificial boundary, as curved triangles. Those at a
 * corner of the curve are cut into bands that shrink geometrically, because the field is singular
 * there.
 */
public final class ExteriorDomain {
  /** The boundary on the curve, and the region inside a closed one. */
  public static final String OBSTACLE = "obstacle";

  /** The artificial boundary. */
  public static final String OPEN = "open";

  /** The sides of one period. */
  public static final String LEFT = "left", RIGHT = "right";

  public static final String VACUUM = "vacuum";

  private static final double RATIO = 0.2;

  /** A corner, and the share of the levels of grading that its singularity needs. */
  private record Corner(double[] point, double strength) {}

  /** The vertex that a level of grading puts on the edge from a corner to another vertex. */
  private record Cut(int corner, int towards, int level) {}

  private final List<Corner> corners = new ArrayList<>();
  private final List<ConstraintArc> borders = new ArrayList<>();
  private final Map<String, Double> sizes;
  private @Nullable Triangulation triangulation;

  private ExteriorDomain(Map<String, Double> sizes) {
    this.sizes = sizes;
  }

  /** One period above a profile, up to y = top, with edges up to a size. */
  public static ExteriorDomain above(ArcChain profile, double top, double size) {
    ExteriorDomain domain = new ExteriorDomain(Map.of(VACUUM, size));
    ArcChain curve = profile.halved(arc -> arc.turning() > 0.8);
    int count = curve.arcs().size();
    // The sides rise from the highest vertex, where nothing overhangs.
    int first =
        IntStream.range(0, count)
            .boxed()
            .max(Comparator.comparingDouble(k -> curve.arc(k).at(1, -1)))
            .orElseThrow();
    for (int k = first; k < first + count; k++) {
      domain.borders.add(new ConstraintArc(curve.arc(k), OBSTACLE, VACUUM, null, false));
    }
    for (int k = first; k <= first + count; k++) {
      domain.addCorner(curve.arc(k), -curve.kink(k));
    }
    double x = curve.arc(first).at(0, -1);
    double y = curve.arc(first).at(1, -1);
    int pieces = (int) Math.min(1e4, Math.ceil((top - y) / size));
    for (int k = 0; k < pieces; k++) {
      Arc side = Arc.line(x, y, x, top).part(2.0 * k / pieces - 1, 2.0 * (k + 1) / pieces - 1);
      domain.borders.add(new ConstraintArc(side.part(1, -1), LEFT, VACUUM, null, true));
      domain.borders.add(
          new ConstraintArc(side.shifted(curve.period(), 0), RIGHT, VACUUM, null, true));
    }
    domain.borders.add(
        new ConstraintArc(Arc.line(x + curve.period(), top, x, top), OPEN, VACUUM, null, false));
    return domain;
  }

  /**
   * The disc about the origin around a closed curve, with edges up to a size.
   *
   * @param sizeInside that within the curve, or 0 to leave a hole there
   */
  public static ExteriorDomain around(
      ArcChain outline, double radius, double size, double sizeInside) {
    ExteriorDomain domain = new ExteriorDomain(Map.of(VACUUM, size, OBSTACLE, sizeInside));
    for (int k = 0; k < outline.arcs().size(); k++) {
      Arc arc = outline.arc(k);
      domain.borders.add(
          new ConstraintArc(
              arc.part(1, -1), OBSTACLE, VACUUM, sizeInside > 0 ? OBSTACLE : null, false));
      domain.addCorner(arc, sizeInside > 0 ? Math.abs(outline.kink(k)) : outline.kink(k));
    }
    for (Arc arc : ArcChain.circle(radius).arcs()) {
      domain.borders.add(new ConstraintArc(arc, OPEN, VACUUM, null, false));
    }
    return domain;
  }

  /** The cells, with up to the given number of bands at each corner. */
  public Section section(int levels) {
    Triangulation mesh = triangulation();
    Section.Builder builder = Section.builder();
    Map<Cut, Integer> vertices = new HashMap<>();
    for (Triangle triangle : mesh.triangles()) {
      List<DirectedEdge> edges = new ArrayList<>(triangle.edges());
      for (int k = 0; k < 3 && strength(mesh, edges.get(0)) == 0; k++) {
        Collections.rotate(edges, 1);
      }
      int bands = (int) Math.ceil(levels * strength(mesh, edges.get(0)));
      int corner = edges.get(0).from();
      CurvedTriangle map = new CurvedTriangle(edges.stream().map(mesh::arc).toList());
      // The vertices along the two edges from the corner, from their far ends to the corner.
      int[][] at = new int[2][bands + 2];
      for (int side = 0; side < 2; side++) {
        DirectedEdge edge = side == 0 ? edges.get(0) : edges.get(2).reversed();
        for (int level = 0; level <= bands + 1; level++) {
          int end = level == 0 ? edge.to() : corner;
          Cut cut =
              level % (bands + 1) == 0 ? new Cut(end, end, 0) : new Cut(corner, edge.to(), level);
          double t = level > bands ? -1 : 2 * Math.pow(RATIO, level) - 1;
          at[side][level] =
              vertices.computeIfAbsent(
                  cut, key -> builder.vertex(mesh.arc(edge).at(0, t), mesh.arc(edge).at(1, t)));
        }
        name(builder, mesh.border(edge), at[side]);
      }
      name(builder, mesh.border(edges.get(1)), at[0][0], at[1][0]);
      for (int l = 0; l < bands; l++) {
        int[] quad = {at[0][l + 1], at[0][l], at[1][l], at[1][l + 1]};
        builder.cell(triangle.region(), quad, map.band(Math.pow(RATIO, l + 1), Math.pow(RATIO, l)));
      }
      int[] tip = {at[0][bands + 1], at[0][bands], at[1][bands]};
      builder.cell(triangle.region(), tip, map.tip(Math.pow(RATIO, bands)));
    }
    return builder.build();
  }

  private Triangulation triangulation() {
    if (triangulation == null) {
      triangulation =
          DelaunayMesher.of(borders, sizes, corners.stream().map(Corner::point).toList());
    }
    return triangulation;
  }

  /** The corner at an arc's start, where the angle on the field's side exceeds π by the excess. */
  private void addCorner(Arc arc, double excess) {
    if (excess != 0) {
      double strength = Math.min(1, Math.abs(excess) / 1.2) * (excess > 0 ? 1 : 0.3);
      corners.add(new Corner(new double[] {arc.at(0, -1), arc.at(1, -1)}, strength));
    }
  }

  /** That of the corner at an edge's first vertex, or 0. */
  private double strength(Triangulation mesh, DirectedEdge edge) {
    double[] from = mesh.point(edge.from());
    double near = 1e-6 * PlaneGeometry.distance(from, mesh.point(edge.to()));
    return corners.stream()
        .filter(corner -> PlaneGeometry.distance(corner.point, from) < near)
        .mapToDouble(Corner::strength)
        .sum();
  }

  private static void name(Section.Builder builder, @Nullable ConstraintArc border, int... path) {
    for (int k = 1; border != null && k < path.length; k++) {
      builder.boundary(border.name(), path[k - 1], path[k]);
    }
  }
}
