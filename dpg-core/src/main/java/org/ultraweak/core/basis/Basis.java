package org.ultraweak.core.basis;

import java.util.List;
import org.ultraweak.core.geometry.Shape;

/**
 * The exact sequence of Nédélec's first family on each reference cell, in two bases. Forms of
 * degree 0 have polynomial degree p, and those of the top degree have p − 1.
 */
public final class Basis {
  private Basis() {}

  /** Orthonormal in L² of the reference cell: for broken tests and for fields. */
  public static List<ShapeFamily> orthonormal(Shape shape, int form, int p, int q) {
    return families(shape, form, p, q, false);
  }

  /** Hierarchical, with each function tied to a vertex, an edge or the interior: for traces. */
  public static List<ShapeFamily> conforming(Shape shape, int form, int p, int q) {
    return families(shape, form, p, q, true);
  }

  /** The sign that a conforming function of an edge takes when the edge is reversed. */
  public static int reversal(int form, int label) {
    return (form + label) % 2 == 0 ? 1 : -1;
  }

  /** The function 1, as one of an entity. */
  static ShapeFamily constant(int entity) {
    return new ShapeFamily(0, entity, new int[1], (u, v, w) -> new double[][] {{1}, {}, {}, {}});
  }

  private static List<ShapeFamily> families(
      Shape shape, int form, int p, int q, boolean conforming) {
    if (form < 0 || form > shape.dimension()) {
      return List.of();
    }
    List<ShapeFamily> families =
        switch (shape) {
          case POINT -> List.of(constant(0));
          case INTERVAL -> IntervalBasis.of(form, p, conforming);
          case TRIANGLE ->
              conforming ? SimplexBasis.ofTriangle(form, p) : List.of(Dubiner.orthonormal(form, p));
          case QUADRILATERAL -> SquareBasis.of(form, p, q, conforming);
        };
    return families.stream().filter(family -> family.size() > 0).toList();
  }
}
