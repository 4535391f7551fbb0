package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The forms σ ∧ ζ on a product element, for σ from a family of its cell and ζ from one of its axis,
 * with σ running fastest. Hexahedra and prisms get their exact sequence this way.
 */
public record TensorProduct(ShapeFamily across, ShapeFamily along) {
  public static List<TensorProduct> orthonormal(ReferenceCell cell, int form, Order order) {
    if (cell.isTetrahedron()) {
      return List.of(TetrahedronBasis.orthonormal(form, order.u()));
    }
    List<TensorProduct> products = new ArrayList<>();
    for (int inZ = 0; inZ < 2; inZ++) {
      pairUp(
          Basis.orthonormal(cell.across(), form - inZ, order.u(), order.v()),
          Basis.orthonormal(cell.along(), inZ, order.z(), 0),
          products);
    }
    return products;
  }

  /** The conforming basis without its interior functions, which spans the traces. */
  public static List<TensorProduct> traces(ReferenceCell cell, int form, Order order) {
    return cell.isTetrahedron()
        ? TetrahedronBasis.traces(form, order.u())
        : conforming(cell.across(), cell.along(), form, order).stream()
            .filter(product -> !product.entity().equals(cell.interior()))
            .toList();
  }

  /** The conforming basis of a product. */
  public static List<TensorProduct> conforming(Shape cell, Shape axis, int form, Order order) {
    List<TensorProduct> products = new ArrayList<>();
    for (int inZ = 0; inZ < 2; inZ++) {
      pairUp(
          Basis.conforming(cell, form - inZ, order.u(), order.v()),
          Basis.conforming(axis, inZ, order.z(), 0),
          products);
    }

    return products;
  }

  public int size() {
    return across.size() * along.size();
  }

  /** The local numbers of the entity that the functions belong to. */
  public ProductEntity entity() {
    return new ProductEntity(across.entity(), along.entity());
  }

  /**
   * The labels that the functions' traces have in the basis of their entity, which has this shape.
   */
  public int[] labelsOn(Shape entity) {
    boolean upright = entity == Shape.QUADRILATERAL && along.entity() == Shape.INTERVAL.interior();
    int[] labels = new int[size()];
    for (int k = 0; k < labels.length; k++) {
      int i = across.labels()[k % across.size()];
      int j = along.labels()[k / across.size()];
      labels[k] = upright ? SquareBasis.label(across.form(), i, j) : i + j;
    }
    return labels;
  }

  private static void pairUp(
      List<ShapeFamily> across, List<ShapeFamily> along, List<TensorProduct> products) {
    for (ShapeFamily a : across) {
      along.forEach(b -> products.add(new TensorProduct(a, b)));
    }
  }
}
