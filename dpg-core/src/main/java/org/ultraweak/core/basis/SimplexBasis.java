package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The hierarchical bases of the triangle and the tetrahedron. The traces on an edge are the
 * interval's basis, and those on a face are the triangle's.
 */
final class SimplexBasis {
  private static final Shape SHAPE = Shape.TRIANGLE;

  private SimplexBasis() {}

  static List<ShapeFamily> ofTriangle(int form, int p) {
    if (form == 2) {
      return List.of(Dubiner.orthonormal(2, p));
    }
    List<ShapeFamily> families = new ArrayList<>();
    for (int entity = form == 0 ? 0 : SHAPE.corners(); entity <= SHAPE.interior(); entity++) {
      int[] corners = ReferenceCell.TETRAHEDRON.corners(new ProductEntity(entity, 0));
      families.add(of(new Barycentric(2, corners), entity, form, p));
    }
    return families;
  }

  /**
   * The functions that belong to a vertex, an edge or a triangle, which has at least the form's
   * degree as its dimension.
   */
  static ShapeFamily of(Barycentric lambda, int entity, int form, int p) {
    return switch (lambda.corners().length) {
      case 1 -> vertex(lambda, entity);
      case 2 -> edge(lambda, entity, form, p);
      default -> face(lambda, entity, form, p);
    };
  }

  private static ShapeFamily vertex(Barycentric lambda, int entity) {
    return new ShapeFamily(
        0,
        entity,
        new int[1],
        (u, v, w) -> {
          double[][] table = lambda.table(0, 1);
          lambda.at(u, v, w)[0].store(table, 0);
          return table;
        });
  }

  /** Homogeneous integrated Legendre polynomials; or the Whitney form and their gradients. */
  private static ShapeFamily edge(Barycentric lambda, int entity, int form, int p) {
    return new ShapeFamily(
        form,
        entity,
        form == 0 ? IntervalBasis.degrees(2, p) : IntervalBasis.degrees(0, p - 1),
        (u, v, w) -> {
          DualNumber[] ends = lambda.at(u, v, w);
          DualNumber sum = ends[0].plus(1, ends[1]);
          DualNumber[] legendre = DualNumber.legendre(p, ends[0], ends[1]);
          double[][] table = lambda.table(form, p - 1 + form);
          for (int n = 2; n <= p; n++) {
            DualNumber bubble = legendre[n].plus(-1, sum.times(sum).times(legendre[n - 2]));
            bubble.times(0.5 / Math.sqrt(2 * n - 1)).store(table, n - 2 + form);
          }
          if (form == 1) {
            DualNumber.ONE.storeTimesWhitney(ends[0], ends[1], table, 0);
          }
          return table;
        });
  }

  /** Dubiner's polynomials times the forms of least degree that vanish on the triangle's edges. */
  private static ShapeFamily face(Barycentric lambda, int entity, int form, int p) {
    int degree = p - 3 + form;
    int n = Dubiner.count(degree) * (form == 1 ? 2 : 1);
    return new ShapeFamily(
        form,
        entity,
        IntervalBasis.degrees(0, n - 1),
        (u, v, w) -> {
          DualNumber[] l = lambda.at(u, v, w);
          DualNumber[] all = Dubiner.polynomials(degree, l);
          double[][] table = lambda.table(form, n);
          for (int k = 0; k < all.length; k++) {
            if (form == 0) {
              l[0].times(l[1]).times(l[2]).times(all[k]).store(table, k);
            } else if (form == 1) {
              l[2].times(all[k]).storeTimesWhitney(l[0], l[1], table, 2 * k);
              l[0].times(all[k]).storeTimesWhitney(l[1], l[2], table, 2 * k + 1);
            } else {
              for (int c = 0; c < 3; c++) {
                l[c].times(all[k]).addTimesWedge(l[(c + 1) % 3], l[(c + 2) % 3], table, k);
              }
            }
          }
          return table;
        });
  }
}
