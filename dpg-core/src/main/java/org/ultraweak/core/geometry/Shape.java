package org.ultraweak.core.geometry;

/**
 * A reference cell: the unit interval, the unit square, or the triangle with corners (0, 0), (1, 0)
 * and (0, 1). Its entities are numbered: corners counter-clockwise from the origin, then edges,
 * then the cell itself.
 */
public enum Shape {
  /** A vertex. */
  POINT(0, "", ""),
  /** The interval from 0 to 1. */
  INTERVAL(1, "0010", ""),
  /** The triangle with the corners (0, 0), (1, 0) and (0, 1). */
  TRIANGLE(2, "001001", "011202"),
  /** The unit square. */
  QUADRILATERAL(2, "00101101", "01123203");

  private final int dimension;
  private final String coordinates;
  private final String edgeEnds;

  Shape(int dimension, String coordinates, String edgeEnds) {
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.edgeEnds = edgeEnds;
  }

  /** The dimension of the cell: 0, 1 or 2. */
  public int dimension() {
    return dimension;
  }

  /** The number of corners. */
  public int corners() {
    return coordinates.length() / 2;
  }

  /**
   * The entity number of the cell itself. It comes last, so it also counts the corners and edges.
   */
  public int interior() {
    return corners() + edgeEnds.length() / 2;
  }

  /** The reference coordinate of a corner along axis 0 (u) or 1 (v). */
  public int coordinate(int corner, int axis) {
    return coordinates.charAt(2 * corner + axis) - '0';
  }

  /** The corner at which an edge starts (end 0) or stops (end 1). */
  public int end(int edge, int end) {
    return edgeEnds.charAt(2 * (edge - corners()) + end) - '0';
  }

  /** The shape of one of this cell's entities. */
  public Shape of(int entity) {
    return entity == interior() ? this : entity < corners() ? POINT : INTERVAL;
  }

  /** Whether the inner entity is the outer one, or lies on its boundary. */
  public boolean contains(int outer, int inner) {
    return outer == inner
        || outer == interior()
        || (outer >= corners() && (inner == end(outer, 0) || inner == end(outer, 1)));
  }

  /** The reference coordinate of the centre, which is the same for u and v. */
  public double centre() {
    return this == TRIANGLE ? 1.0 / 3 : 0.5;
  }

  /** How far reference coordinates lie outside the cell; at most 0 inside it. */
  public double distance(double u, double v) {
    return switch (this) {
      case POINT -> 0;
      case INTERVAL -> Math.max(-u, u - 1);
      case TRIANGLE -> Math.max(Math.max(-u, -v), u + v - 1);
      case QUADRILATERAL -> Math.max(Math.max(-u, u - 1), Math.max(-v, v - 1));
    };
  }
}
