package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ultraweak.core.basis.TensorProduct;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.ReferenceCell;

/**
 * The bases of all elements of one shape and order, tabulated at their quadrature points.
 *
 * @param traces the families of each trace slot, in the order of their functions' numbers
 * @param integrals those of pairs of its tables, which straight elements share
 */
public record ReferenceElement(
    Signature key,
    QuadratureGrid grid,
    List<ShapeTable> tests,
    List<ShapeTable> fields,
    List<List<TensorProduct>> traces,
    List<Face> faces,
    TableIntegrals integrals) {
  /** One Gauss point more than an affine element with constant coefficients needs. */
  private static final int MORE_POINTS = 2;

  /** What the tables depend on; the lists hold the degree of the forms in each slot. */
  public record Signature(
      ReferenceCell cell,
      Order order,
      int enrichment,
      int components,
      List<Integer> tests,
      List<Integer> traces) {

    List<TensorProduct> traceFamilies(int form) {
      return TensorProduct.traces(cell, form, order);
    }

    List<ShapeTable> testBlocks(QuadratureGrid grid) {
      return blocks(tests, order.plus(enrichment), grid);
    }

    List<ShapeTable> fieldBlocks(QuadratureGrid grid) {
      return blocks(
          IntStream.range(0, components).mapToObj(c -> cell.dimension()).toList(), order, grid);
    }

    /** The traces that do not vanish on a face, numbered as among all traces. */
    List<ShapeTable> traceBlocks(ProductEntity face, QuadratureGrid grid) {
      List<ShapeTable> blocks = new ArrayList<>();
      for (int slot = 0, first = 0; slot < traces.size(); slot++) {
        for (TensorProduct family : traceFamilies(traces.get(slot))) {
          if (cell.touches(face, family.entity())) {
            blocks.add(ShapeTable.of(family, first, slot, grid));
          }
          first += family.size();
        }
      }
      return blocks;
    }

    private List<ShapeTable> blocks(List<Integer> forms, Order degree, QuadratureGrid grid) {
      List<ShapeTable> blocks = new ArrayList<>();
      Map<Integer, List<ShapeTable>> byForm = new HashMap<>();
      for (int slot = 0, first = 0; slot < forms.size(); slot++) {
        List<ShapeTable> tables =
            byForm.computeIfAbsent(
                forms.get(slot),
                form ->
                    TensorProduct.orthonormal(cell, form, degree).stream()
                        .map(family -> ShapeTable.of(family, 0, 0, grid))
                        .toList());
        for (ShapeTable table : tables) {
          blocks.add(table.movedBy(first).inSlot(slot));
          first += table.size();
        }
      }
      return blocks;
    }
  }

  record Face(
      ProductEntity entity, QuadratureGrid grid, List<ShapeTable> tests, List<ShapeTable> traces) {}

  public static ReferenceElement of(Signature key) {
    int more = key.enrichment + MORE_POINTS;
    QuadratureGrid grid = QuadratureGrid.gauss(key.cell, key.cell.interior(), key.order, more);
    List<Face> faces = new ArrayList<>();
    for (ProductEntity face : key.cell.faces()) {
      QuadratureGrid points = QuadratureGrid.gauss(key.cell, face, key.order, more);
      faces.add(new Face(face, points, key.testBlocks(points), key.traceBlocks(face, points)));
    }
    List<ShapeTable> tests = key.testBlocks(grid);
    List<ShapeTable> fields = key.fieldBlocks(grid);
    Stream<List<ShapeTable>> onFaces =
        faces.stream().flatMap(face -> Stream.of(face.tests, face.traces));
    return new ReferenceElement(
        key,
        grid,
        tests,
        fields,
        key.traces.stream().map(key::traceFamilies).toList(),
        faces,
        new TableIntegrals(
            Stream.concat(Stream.of(tests, fields), onFaces).flatMap(List::stream).toList()));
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
