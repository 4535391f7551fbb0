package org.ultraweak.io.domain;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.io.text.Digits;

/**
 * A plane with two orthonormal axes u and v, along which coordinates count from the origin of
 * space.
 *
 * @param level its coordinate along u × v
 * @param place says where it lies, as in "at y = 5 mm"
 */
record SlicePlane(
    Vector3D u, Vector3D v, double level, String place, String uLabel, String vLabel) {
  /** The plane of a plane domain. */
  static SlicePlane xy(String unit) {
    return new SlicePlane(
        Vector3D.PLUS_I, Vector3D.PLUS_J, 0, "", label("x", unit), label("y", unit));
  }

  /**
   * The plane through a point with two orthonormal directions. One that is normal to a coordinate
   * axis takes the other two as its own.
   *
   * @param name of what lies at the point, for a plane that lies askew
   * @param size of the domain. The plane moves by a tiny share of it, to pass beside the vertices.
   */
  static SlicePlane through(
      Vector3D point, Vector3D along, Vector3D across, String name, double size, String unit) {
    double[] normal = along.crossProduct(across).toArray();
    double shift = 1e-7 * size;
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(normal[axis]) > 1 - 1e-10) {
        int first = axis == 2 ? 0 : 2;
        int second = 3 - axis - first;
        double at = point.toArray()[axis];
        String level = Digits.of(Math.abs(at) < shift ? 0 : at, 4);
        return new SlicePlane(
            axis(first),
            axis(second),
            axis(first).crossProduct(axis(second)).dotProduct(point) + shift,
            ("at " + "xyz".charAt(axis) + " = " + level + " " + unit).strip(),
            label("xyz".substring(first, first + 1), unit),
            label("xyz".substring(second, second + 1), unit));
      }
    }
    return new SlicePlane(
        along,
        across,
        new Vector3D(normal).dotProduct(point) + shift,
        "through " + name,
        label("along " + direction(along), unit),
        label("along " + direction(across), unit));
  }

  static Vector3D axis(int axis) {
    return axis == 0 ? Vector3D.PLUS_I : axis == 1 ? Vector3D.PLUS_J : Vector3D.PLUS_K;
  }

  Vector3D normal() {
    return u.crossProduct(v);
  }

  /** The signed distance of a point. */
  double height(Vector3D point) {
    return normal().dotProduct(point) - level;
  }

  Point point(double alongU, double alongV) {
    Vector3D p = new Vector3D(alongU, u, alongV, v, level, normal());
    return new Point(p.getX(), p.getY(), p.getZ());
  }

  private static String direction(Vector3D d) {
    return "["
        + hundredths(d.getX())
        + ", "
        + hundredths(d.getY())
        + ", "
        + hundredths(d.getZ())
        + "]";
  }

  private static String hundredths(double value) {
    return Digits.of(Math.round(100 * value) / 100.0, 2);
  }

  private static String label(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
