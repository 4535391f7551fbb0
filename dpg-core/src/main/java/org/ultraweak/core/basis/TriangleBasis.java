package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.geometry.Shape;

/** The hierarchical basis of the triangle. Its traces on an edge are the interval's basis. */
final class TriangleBasis {
  private static final Shape SHAPE = Shape.TRIANGLE;

  private TriangleBasis() {}

  static List<ShapeFamily> conforming(int form, int p) {
    if (form == 2) {
      return List.of(Dubiner.orthonormal(2, p));
    }
    List<ShapeFamily> families = new ArrayList<>();
    for (int corner = 0; corner < 3 && form == 0; corner++) {
      families.add(vertex(corner));
    }
    for (int edge = 3; edge < 6; edge++) {
      families.add(edge(form, edge, p));
    }
    families.add(form == 0 ? bubbles(p) : edgeFreeVectors(p));
    return families;
  }

  private static ShapeFamily vertex(int corner) {
    return new ShapeFamily(
        0,
        corner,
        new int[1],
        (u, v) -> {
          double[][] table = ShapeFamily.table(1, 0, 1, 2);
          DualNumber.barycentric(u, v)[corner].store(table, 0);
          return table;
        });
  }

  /** Homogeneous integrated Legendre polynomials; or the Whitney form and their gradients. */
  private static ShapeFamily edge(int form, int edge, int p) {
    return new ShapeFamily(
        form,
        edge,
        form == 0 ? IntervalBasis.degrees(2, p) : IntervalBasis.degrees(0, p - 1),
        (u, v) -> {
          DualNumber[] lambda = DualNumber.barycentric(u, v);
          DualNumber a = lambda[SHAPE.end(edge, 0)];
          DualNumber b = lambda[SHAPE.end(edge, 1)];
          DualNumber square = a.plus(1, b).times(a.plus(1, b));
          DualNumber[] legendre = DualNumber.legendre(p, a, b);
          double[][] table = ShapeFamily.table(p - 1 + form, 0, 1, 2, 3);
          for (int n = 2; n <= p; n++) {
            DualNumber bubble = legendre[n].plus(-1, square.times(legendre[n - 2]));
            bubble.times(0.5 / Math.sqrt(2 * n - 1)).store(table, n - 2 + form);
          }
          if (form == 1) {
            DualNumber.ONE.storeTimesWhitney(a, b, table, 0);
          }
          table[form == 0 ? 3 : 0] = new double[0];
          return table;
        });
  }

  private static ShapeFamily bubbles(int p) {
    int n = Dubiner.count(p - 3);
    return new ShapeFamily(
        0,
        SHAPE.interior(),
        IntervalBasis.degrees(0, n - 1),
        (u, v) -> {
          DualNumber[] lambda = DualNumber.barycentric(u, v);
          DualNumber cubic = lambda[0].times(lambda[1]).times(lambda[2]);
          DualNumber[] all = Dubiner.polynomials(p - 3, lambda);
          double[][] table = ShapeFamily.table(n, 0, 1, 2);
          for (int k = 0; k < n; k++) {
            cubic.times(all[k]).store(table, k);
          }
          return table;
        });
  }

  private static ShapeFamily edgeFreeVectors(int p) {
    int n = Dubiner.count(p - 2);
    return new ShapeFamily(
        1,
        SHAPE.interior(),
        IntervalBasis.degrees(0, 2 * n - 1),
        (u, v) -> {
          DualNumber[] lambda = DualNumber.barycentric(u, v);
          DualNumber[] all = Dubiner.polynomials(p - 2, lambda);
          double[][] table = ShapeFamily.table(2 * n, 1, 2, 3);
          for (int k = 0; k < n; k++) {
            lambda[2].times(all[k]).storeTimesWhitney(lambda[0], lambda[1], table, 2 * k);
            lambda[0].times(all[k]).storeTimesWhitney(lambda[1], lambda[2], table, 2 * k + 1);
          }
          return table;
        });
  }
}
