package org.ultraweak.core.topology;

import java.io.Serializable;
import org.ultraweak.core.geometry.Shape;

/** (s, t) → (u0 + us·s + ut·t, v0 + vs·s + vt·t): where one reference cell lies in another. */
public record AffineMap(double u0, double v0, double us, double ut, double vs, double vt)
    implements Serializable {
  public static final AffineMap IDENTITY = new AffineMap(0, 0, 1, 0, 0, 1);

  /** The map of a point, an interval or a plane cell onto these corners, each as {u, v}. */
  public static AffineMap onto(double[]... corners) {
    double[] origin = corners[0];
    double[] first = corners.length > 1 ? corners[1] : origin;
    double[] last = corners.length > 2 ? corners[corners.length - 1] : origin;
    return new AffineMap(
        origin[0],
        origin[1],
        first[0] - origin[0],
        last[0] - origin[0],
        first[1] - origin[1],
        last[1] - origin[1]);
  }

  /** The map of one of a shape's entities into the shape. */
  public static AffineMap of(Shape shape, int entity) {
    if (entity == shape.interior()) {
      return IDENTITY;
    }
    return entity < shape.corners()
        ? onto(corner(shape, entity))
        : onto(corner(shape, shape.end(entity, 0)), corner(shape, shape.end(entity, 1)));
  }

  static double[] corner(Shape shape, int corner) {
    return new double[] {shape.coordinate(corner, 0), shape.coordinate(corner, 1)};
  }

  public double u(double s, double t) {
    return u0 + us * s + ut * t;
  }

  public double v(double s, double t) {
    return v0 + vs * s + vt * t;
  }

  /** This map applied to the result of another. */
  public AffineMap after(AffineMap inner) {
    return new AffineMap(
        u(inner.u0, inner.v0),
        v(inner.u0, inner.v0),
        us * inner.us + ut * inner.vs,
        us * inner.ut + ut * inner.vt,
        vs * inner.us + vt * inner.vs,
        vs * inner.ut + vt * inner.vt);
  }

  /** The point {s, t} that maps to (u, v), for a part of a cell, whose axes are the cell's. */
  public double[] preimage(double u, double v) {
    return new double[] {us == 0 ? 0 : (u - u0) / us, vt == 0 ? 0 : (v - v0) / vt};
  }
}
