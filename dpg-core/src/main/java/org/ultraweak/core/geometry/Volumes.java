package org.ultraweak.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ultraweak.core.BadInputException;

/**
 * Boxes in cells of any kind, and balls with an exact sphere.
 *
 * <pre>{@code
 * double[] halves = Sections.steps(-1, 1, 2);
 * Volume cube = Volumes.box(SolidShape.TETRAHEDRON, halves, halves, halves);
 * Volume fichera = cube.restricted(p -> p.x() < 0 || p.y() < 0 || p.z() < 0);
 * Volume ball = Volumes.ball(1, 2);
 * }</pre>
 */
public final class Volumes {
  private static final List<String> SIDES =
      List.of("left", "right", "bottom", "top", "back", "front");

  private Volumes() {}

  /**
   * The grid on the given planes. Each of its boxes is one hexahedron, two prisms along z, or six
   * tetrahedra around its diagonal. The boundaries are "left" and "right" along x, "bottom" and
   * "top" along y, and "back" and "front" along z.
   *
   * @throws BadInputException unless each array has two or more coordinates, finite and rising
   */
  public static Volume box(SolidShape shape, double[] x, double[] y, double[] z) {
    double[][] planes = {x, y, z};
    Arrays.stream(planes).forEach(Sections::requireRising);
    Volume.Builder builder = Volume.builder();
    int[] stride = {1, x.length, x.length * y.length};
    int count = stride[2] * z.length;
    for (int k = 0; k < count; k++) {
      builder.vertex(x[k % x.length], y[k / stride[1] % y.length], z[k / stride[2]]);
    }
    IntBinaryOperator level = (vertex, axis) -> vertex / stride[axis] % planes[axis].length;
    List<int[]> faces = shape.faces();
    for (int k = 0; k < count; k++) {
      int origin = k;
      if (IntStream.range(0, 3).allMatch(a -> level.applyAsInt(origin, a) + 1 < planes[a].length)) {
        for (String part : parts(shape)) {
          int[] corners = part.chars().map(c -> origin + offset(c - '0', stride)).toArray();
          builder.cell("", corners);
          for (int side = 0; side < 6; side++) {
            int axis = side / 2;
            int plane = side % 2 * (planes[axis].length - 1);
            for (int[] face : faces) {
              int[] vertices = Arrays.stream(face).map(c -> corners[c]).toArray();
              if (Arrays.stream(vertices).allMatch(v -> level.applyAsInt(v, axis) == plane)) {
                builder.boundary(SIDES.get(side), vertices);
              }
            }
          }
        }
      }
    }
    return builder.build();
  }

  /**
   * The ball around the origin in 48n³ tetrahedra, with the boundary "sphere". They are those of a
   * cube's grid, mirrored in each coordinate plane, and moved along their rays by a map that takes
   * the cube's surface to the sphere.
   *
   * @param n the number of cells along a radius
   * @throws BadInputException unless both arguments are positive
   */
  public static Volume ball(double radius, int n) {
    if (!(radius > 0 && Double.isFinite(radius)) || n < 1) {
      throw new BadInputException("a ball needs a positive radius, and at least one cell along it");
    }
    Volume.Builder builder = Volume.builder();
    int side = 2 * n + 1;
    int[] stride = {1, side, side * side};
    List<double[]> grid = new ArrayList<>();
    for (int k = 0; k < side * side * side; k++) {
      grid.add(
          IntStream.of(k % side, k / side % side, k / stride[2])
              .mapToDouble(i -> (i - n) / (double) n)
              .toArray());
      double[] p = grid.get(k);
      double[] image = new double[12];
      inflation(radius, largest(p)).evaluate(p[0], p[1], p[2], image);
      builder.vertex(image[0], image[1], image[2]);
    }
    int centre = n * (stride[0] + stride[1] + stride[2]);
    for (int octant = 0; octant < 8; octant++) {
      int[] outwards = new int[3];
      for (int axis = 0; axis < 3; axis++) {
        outwards[axis] = (octant >> axis) % 2 == 0 ? stride[axis] : -stride[axis];
      }
      for (int k = 0; k < n * n * n; k++) {
        int origin =
            centre + k % n * outwards[0] + k / n % n * outwards[1] + k / n / n * outwards[2];
        for (String part : parts(SolidShape.TETRAHEDRON)) {
          addToBall(
              builder,
              part.chars().map(c -> origin + offset(c - '0', outwards)).toArray(),
              grid,
              radius);
        }
      }
    }
    return builder.build();
  }

  private static void addToBall(
      Volume.Builder builder, int[] corners, List<double[]> grid, double radius) {
    double[][] p = Arrays.stream(corners).mapToObj(grid::get).toArray(double[][]::new);
    VolumeMap straight = VolumeMaps.straight(SolidShape.TETRAHEDRON, p);
    double[] middle = new double[12];
    straight.evaluate(0.25, 0.25, 0.25, middle);
    int axis = largest(middle);
    builder.cell("", corners, VolumeMaps.composed(straight, inflation(radius, axis)));
    int[] outer = Arrays.stream(corners).filter(v -> Math.abs(grid.get(v)[axis]) == 1).toArray();
    if (outer.length == 3) {
      builder.boundary("sphere", outer);
    }
  }

  /**
   * p → R p / √(1 + |p|² − t²) with t = |p_axis|. In the pyramid where t is the largest coordinate
   * this is analytic, and at t = 1 it is the projection on the sphere.
   */
  private static VolumeMap inflation(double radius, int axis) {
    return (x, y, z, out) -> {
      double[] p = {x, y, z};
      double square = 1 + x * x + y * y + z * z - p[axis] * p[axis];
      double scale = radius / Math.sqrt(square);
      for (int i = 0; i < 3; i++) {
        out[i] = scale * p[i];
        for (int j = 0; j < 3; j++) {
          out[3 + 3 * i + j] = scale * ((i == j ? 1 : 0) - (j == axis ? 0 : p[i] * p[j] / square));
        }
      }
    };
  }

  private static int largest(double[] p) {
    int axis = Math.abs(p[1]) > Math.abs(p[0]) ? 1 : 0;
    return Math.abs(p[2]) > Math.abs(p[axis]) ? 2 : axis;
  }

  /** The cells of a box, by corners whose bits say at which end of x, y and z they lie. */
  private static List<String> parts(SolidShape shape) {
    return switch (shape) {
      case TETRAHEDRON -> List.of("0137", "0157", "0237", "0267", "0457", "0467");
      case PRISM -> List.of("013457", "320764");
      case HEXAHEDRON -> List.of("01324576");
    };
  }

  private static int offset(int bits, int[] stride) {
    return bits % 2 * stride[0] + bits / 2 % 2 * stride[1] + bits / 4 * stride[2];
  }
}
