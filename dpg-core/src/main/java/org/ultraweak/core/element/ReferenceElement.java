package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.Topology;

/**
 * The bases of all elements of one shape and order, tabulated at their quadrature points.
 *
 * @param traces the families of each trace slot, in the order of their functions' numbers
 */
public record ReferenceElement(
    Signature key,
    QuadratureGrid grid,
    List<ShapeTable> tests,
    List<ShapeTable> fields,
    List<List<TensorProduct>> traces,
    List<Face> faces) {
  /** One Gauss point more than an affine element with constant coefficients needs. */
  private static final int MORE_POINTS = 2;

  /** What the tables depend on; the lists hold the degree of the forms in each slot. */
  public record Signature(
      Shape cell,
      Shape axis,
      Order order,
      int enrichment,
      int components,
      List<Integer> tests,
      List<Integer> traces) {
    int dimension() {
      return cell.dimension() + axis.dimension();
    }

    /** Whether an entity lies in the closure of a face. */
    public boolean touches(ProductEntity face, ProductEntity entity) {
      return cell.contains(face.across(), entity.across())
          && axis.contains(face.along(), entity.along());
    }

    List<TensorProduct> traceFamilies(int form) {
      return TensorProduct.conforming(cell, axis, form, order, false);
    }

    List<ShapeTable> testBlocks(QuadratureGrid grid) {
      return blocks(tests, order.plus(enrichment), grid);
    }

    List<ShapeTable> fieldBlocks(QuadratureGrid grid) {
      return blocks(
          IntStream.range(0, components).mapToObj(c -> dimension()).toList(), order, grid);
    }

    /** The traces that do not vanish on a face, numbered as among all traces. */
    List<ShapeTable> traceBlocks(ProductEntity face, QuadratureGrid grid) {
      List<ShapeTable> blocks = new ArrayList<>();
      for (int slot = 0, first = 0; slot < traces.size(); slot++) {
        for (TensorProduct family : traceFamilies(traces.get(slot))) {
          if (touches(face, family.entity())) {
            blocks.add(ShapeTable.of(family, first, slot, grid));
          }
          first += family.size();
        }
      }
      return blocks;
    }

    private List<ShapeTable> blocks(List<Integer> forms, Order degree, QuadratureGrid grid) {
      List<ShapeTable> blocks = new ArrayList<>();
      for (int slot = 0, first = 0; slot < forms.size(); slot++) {
        for (TensorProduct family :
            TensorProduct.orthonormal(cell, axis, forms.get(slot), degree)) {
          blocks.add(ShapeTable.of(family, first, slot, grid));
          first += family.size();
        }
      }
      return blocks;
    }
  }

  record Face(
      ProductEntity entity, QuadratureGrid grid, List<ShapeTable> tests, List<ShapeTable> traces) {}

  public static ReferenceElement of(Signature key) {
    int more = key.enrichment + MORE_POINTS;
    QuadratureGrid grid =
        QuadratureGrid.gauss(
            key.cell,
            key.axis,
            new ProductEntity(key.cell.interior(), key.axis.interior()),
            key.order,
            more);
    List<Face> faces = new ArrayList<>();
    for (ProductEntity face : Topology.faces(key.cell, key.axis)) {
      QuadratureGrid points = QuadratureGrid.gauss(key.cell, key.axis, face, key.order, more);
      faces.add(new Face(face, points, key.testBlocks(points), key.traceBlocks(face, points)));
    }
    return new ReferenceElement(
        key,
        grid,
        key.testBlocks(grid),
        key.fieldBlocks(grid),
        key.traces.stream().map(key::traceFamilies).toList(),
        faces);
  }

  public int testCount() {
    return tests.stream().mapToInt(ShapeTable::size).sum();
  }

  public int fieldCount() {
    return fields.stream().mapToInt(ShapeTable::size).sum();
  }

  public int traceCount() {
    return traces.stream().flatMap(List::stream).mapToInt(TensorProduct::size).sum();
  }
}
