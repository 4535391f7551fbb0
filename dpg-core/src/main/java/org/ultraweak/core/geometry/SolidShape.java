package org.ultraweak.core.geometry;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The reference cell of a {@link Volume}. Its base is a {@link Shape} in the plane w = 0. Its
 * corners are those of the base, and then those at w = 1, which is the order of Gmsh and of VTK's
 * tetrahedra and hexahedra.
 */
public enum SolidShape {
  /** The corners (0, 0, 0), (1, 0, 0), (0, 1, 0) and (0, 0, 1). */
  TETRAHEDRON(Shape.TRIANGLE, 4, "021 013 123 032"),
  /** The reference triangle times the unit interval. */
  PRISM(Shape.TRIANGLE, 6, "021 345 0143 1254 0352"),
  /** The unit cube. */
  HEXAHEDRON(Shape.QUADRILATERAL, 8, "0321 4567 0154 1265 2376 0473");

  private final Shape base;
  private final int corners;
  private final String faces;

  SolidShape(Shape base, int corners, String faces) {
    this.base = base;
    this.corners = corners;
    this.faces = faces;
  }

  /** The face in the plane w = 0. */
  public Shape base() {
    return base;
  }

  /** The number of corners. */
  public int corners() {
    return corners;
  }

  /** The reference coordinate of a corner along axis 0 (u), 1 (v) or 2 (w). */
  public int coordinate(int corner, int axis) {
    return axis == 2 ? corner / base.corners() : base.coordinate(corner % base.corners(), axis);
  }

  /** The corners of each face, counter-clockwise as seen from outside. */
  public List<int[]> faces() {
    return Pattern.compile(" ")
        .splitAsStream(faces)
        .map(face -> face.chars().map(c -> c - '0').toArray())
        .toList();
  }

  /** The reference coordinate of the centre along axis 0 (u), 1 (v) or 2 (w). */
  public double centre(int axis) {
    return this == TETRAHEDRON ? 0.25 : axis == 2 ? 0.5 : base.centre();
  }

  /** How far reference coordinates lie outside the cell; at most 0 inside it. */
  public double distance(double u, double v, double w) {
    return Math.max(base.distance(u, v), Math.max(-w, this == TETRAHEDRON ? u + v + w - 1 : w - 1));
  }
}
