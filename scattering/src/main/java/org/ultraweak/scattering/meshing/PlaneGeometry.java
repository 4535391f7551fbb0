package org.ultraweak.scattering.meshing;

/** Geometry of points [x, y]. */
final class PlaneGeometry {
  private PlaneGeometry() {}

  /** Twice the signed area of a triangle: positive if c lies to the left of ab. */
  static double area(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }

  /** Whether the segments ab and cd cross, rather than touch. */
  static boolean crosses(double[] a, double[] b, double[] c, double[] d) {
    return separates(a, b, c, d) && separates(c, d, a, b);
  }

  static double distance(double[] a, double[] b) {
    return Math.sqrt(square(a, b));
  }

  /** The distance from p to the segment ab. */
  static double distance(double[] p, double[] a, double[] b) {
    return distance(p, between(a, b, Math.max(0, Math.min(1, dot(a, b, p) / square(a, b)))));
  }

  static double[] between(double[] a, double[] b, double fraction) {
    return new double[] {a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])};
  }

  /** The cotangent of the angle at c, for c to the left of ab. */
  static double cotangent(double[] a, double[] b, double[] c) {
    return dot(c, a, b) / area(a, b, c);
  }

  /** (a − from) · (b − from). */
  static double dot(double[] from, double[] a, double[] b) {
    return (a[0] - from[0]) * (b[0] - from[0]) + (a[1] - from[1]) * (b[1] - from[1]);
  }

  /** The point to the left of the middle of ab, at a height times its length. */
  static double[] over(double[] a, double[] b, double height) {
    double[] middle = between(a, b, 0.5);
    return new double[] {middle[0] - height * (b[1] - a[1]), middle[1] + height * (b[0] - a[0])};
  }

  private static boolean separates(double[] a, double[] b, double[] c, double[] d) {
    double one = area(a, b, c);
    double other = area(a, b, d);
    return one * other < 0 && Math.min(Math.abs(one), Math.abs(other)) > 1e-10 * square(a, b);
  }

  private static double square(double[] a, double[] b) {
    return dot(a, b, b);
  }
}
