package org.ultraweak.core.basis;

import java.util.ArrayList;
import java.util.List;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;

/**
 * The forms σ ∧ ζ on a product element, for σ from a family of its cell and ζ from one of its axis,
 * with σ running fastest. Hexahedra and prisms get their exact sequence this way.
 */
public record TensorProduct(ShapeFamily across, ShapeFamily along) {
  public static List<TensorProduct> orthonormal(Shape cell, Shape axis, int form, Order order) {
    List<TensorProduct> products = new ArrayList<>();
    for (int inZ = 0; inZ < 2; inZ++) {
      pairUp(
          Basis.orthonormal(cell, form - inZ, order.u(), order.v()),
          Basis.orthonormal(axis, inZ, order.z(), 0),
          products);
    }
    return products;
  }

  /** The conforming basis; without its interior functions it spans the traces. */
  public static List<TensorProduct> conforming(
      Shape cell, Shape axis, int form, Order order, boolean interior) {
    List<TensorProduct> products = new ArrayList<>();
    for (int inZ = 0; inZ < 2; inZ++) {
      pairUp(
          Basis.conforming(cell, form - inZ, order.u(), order.v()),
          Basis.conforming(axis, inZ, order.z(), 0),
          products);
    }
    ProductEntity inside = new ProductEntity(cell.interior(), axis.interior());
    products.removeIf(product -> !interior && product.entity().equals(inside));
    return products;
  }

  public int size() {
    return across.size() * along.size();
  }

  /** The local numbers of the entity that the functions belong to. */
  public ProductEntity entity() {
    return new ProductEntity(across.entity(), along.entity());
  }

  private static void pairUp(
      List<ShapeFamily> across, List<ShapeFamily> along, List<TensorProduct> products) {
    for (ShapeFamily a : across) {
      along.forEach(b -> products.add(new TensorProduct(a, b)));
    }
  }
}
