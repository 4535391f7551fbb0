package org.ultraweak.core.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.geometry.SolidShape;

/**
 * The reference cell of any element: a product of two shapes, or the tetrahedron.
 *
 * <p>An entity is named by a pair of the two shapes' entities. The tetrahedron counts as a prism
 * whose top has shrunk to the corner (0, 1), so its edges and faces that reach that corner are
 * those of the base paired with the interval's interior.
 */
public record ReferenceCell(Shape across, Shape along, boolean isTetrahedron) {
  public static final ReferenceCell TETRAHEDRON =
      new ReferenceCell(Shape.TRIANGLE, Shape.INTERVAL, true);

  private static final int APEX = 3;

  public static ReferenceCell product(Shape across, Shape along) {
    return new ReferenceCell(across, along, false);
  }

  public static ReferenceCell of(SolidShape solid) {
    return new ReferenceCell(solid.base(), Shape.INTERVAL, solid == SolidShape.TETRAHEDRON);
  }

  public int dimension() {
    return across.dimension() + along.dimension();
  }

  public ProductEntity interior() {
    return new ProductEntity(across.interior(), along.interior());
  }

  /** The faces: first those around the base, then the base and the top. */
  public List<ProductEntity> faces() {
    List<ProductEntity> faces = new ArrayList<>();
    for (int a = 0; a < across.interior(); a++) {
      if (across.of(a).dimension() == across.dimension() - 1) {
        faces.add(new ProductEntity(a, along.interior()));
      }
    }
    for (int b = 0; b < (isTetrahedron ? 1 : along.interior()); b++) {
      faces.add(new ProductEntity(across.interior(), b));
    }
    return faces;
  }

  /** All vertices, edges and faces. */
  public List<ProductEntity> skeleton() {
    List<ProductEntity> entities = new ArrayList<>();
    for (int b = 0; b <= along.interior(); b++) {
      for (int a = 0; a <= (isTetrahedron && b == 1 ? 0 : across.interior()); a++) {
        entities.add(new ProductEntity(a, b));
      }
    }
    return entities.subList(0, entities.size() - 1);
  }

  /** Whether an entity lies in the closure of a face. */
  public boolean touches(ProductEntity face, ProductEntity entity) {
    return (across.contains(face.across(), entity.across())
            || (isTetrahedron && entity.along() == 1))
        && along.contains(face.along(), entity.along());
  }

  /** In a solid, the corners of a vertex, an edge or a face, in the order of its own shape's. */
  public int[] corners(ProductEntity entity) {
    int a = entity.across();
    int n = across.corners();
    int[] base =
        a == across.interior()
            ? IntStream.range(0, n).toArray()
            : a < n ? new int[] {a} : new int[] {across.end(a, 0), across.end(a, 1)};
    if (entity.along() != along.interior()) {
      return Arrays.stream(base).map(corner -> corner + n * entity.along()).toArray();
    }
    int[] corners = Arrays.copyOf(base, isTetrahedron ? base.length + 1 : 2 * base.length);
    for (int k = base.length; k < corners.length; k++) {
      corners[k] = isTetrahedron ? APEX : base[corners.length - 1 - k] + n;
    }
    return corners;
  }

  /** The reference coordinate of the centre along axis 0 (u), 1 (v) or 2 (w). */
  public double centre(int axis) {
    return isTetrahedron ? SolidShape.TETRAHEDRON.centre(axis) : axis < 2 ? across.centre() : 0.5;
  }

  /** How far reference coordinates lie outside the cell; at most 0 inside it. */
  public double distance(double u, double v, double w) {
    return isTetrahedron
        ? SolidShape.TETRAHEDRON.distance(u, v, w)
        : Math.max(across.distance(u, v), Math.max(-w, w - 1));
  }

  /** How far reference coordinates lie from the plane of a face. */
  public double distance(ProductEntity face, double u, double v, double w) {
    double[] normal = normal(face);
    double[] origin = origin(face);
    return Math.abs(
        normal[0] * (u - origin[0]) + normal[1] * (v - origin[1]) + normal[2] * (w - origin[2]));
  }

  /**
   * The normal that a face's own axes give it, along u, v and w. Its length is the face's area per
   * area of its own reference shape.
   */
  public double[] normal(ProductEntity face) {
    if (face.across() == across.interior()) {
      return new double[] {0, 0, 1};
    }
    if (across == Shape.INTERVAL) {
      return new double[] {1, 0, 0};
    }
    AffineMap edge = AffineMap.of(across, face.across());
    double tilt = isTetrahedron ? edge.u0() * edge.vs() - edge.v0() * edge.us() : 0;
    return new double[] {edge.vs(), -edge.us(), tilt};
  }

  /** 1 if the {@link #normal} of a face points outwards, and otherwise −1. */
  public double orientation(ProductEntity face) {
    double[] normal = normal(face);
    double[] origin = origin(face);
    return Math.signum(
        IntStream.range(0, 3).mapToDouble(i -> normal[i] * (origin[i] - centre(i))).sum());
  }

  private double[] origin(ProductEntity face) {
    AffineMap side = AffineMap.of(across, face.across());
    return new double[] {
      side.u0(), side.v0(), face.across() == across.interior() ? face.along() : 0
    };
  }
}
