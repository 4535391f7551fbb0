package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ultraweak.core.basis.Product;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.mesh.Order;
import org.ultraweak.core.topology.Pair;
import org.ultraweak.core.topology.Topology;

/**
 * The bases of all elements of one shape and order, tabulated at their quadrature points.
 *
 * @param traces the families of each trace slot, in the order of their functions' numbers
 */
public record Reference(
    Key key,
    Grid grid,
    List<Block> tests,
    List<Block> fields,
    List<List<Product>> traces,
    List<Face> faces) {
  /** One Gauss point more than an affine element with constant coefficients needs. */
  private static final int MORE_POINTS = 2;

  /** What the tables depend on; the lists hold the degree of the forms in each slot. */
  public record Key(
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
    public boolean touches(Pair face, Pair entity) {
      return cell.contains(face.across(), entity.across())
          && axis.contains(face.along(), entity.along());
    }

    List<Product> traceFamilies(int form) {
      return Product.conforming(cell, axis, form, order, false);
    }

    List<Block> testBlocks(Grid grid) {
      return blocks(tests, order.plus(enrichment), grid);
    }

    List<Block> fieldBlocks(Grid grid) {
      return blocks(
          IntStream.range(0, components).mapToObj(c -> dimension()).toList(), order, grid);
    }

    /** The traces that do not vanish on a face, numbered as among all traces. */
    List<Block> traceBlocks(Pair face, Grid grid) {
      List<Block> blocks = new ArrayList<>();
      for (int slot = 0, first = 0; slot < traces.size(); slot++) {
        for (Product family : traceFamilies(traces.get(slot))) {
          if (touches(face, family.entity())) {
            blocks.add(Block.of(family, first, slot, grid));
          }
          first += family.size();
        }
      }
      return blocks;
    }

    private List<Block> blocks(List<Integer> forms, Order degree, Grid grid) {
      List<Block> blocks = new ArrayList<>();
      for (int slot = 0, first = 0; slot < forms.size(); slot++) {
        for (Product family : Product.orthonormal(cell, axis, forms.get(slot), degree)) {
          blocks.add(Block.of(family, first, slot, grid));
          first += family.size();
        }
      }
      return blocks;
    }
  }

  record Face(Pair entity, Grid grid, List<Block> tests, List<Block> traces) {}

  public static Reference of(Key key) {
    int more = key.enrichment + MORE_POINTS;
    Grid grid =
        Grid.gauss(
            key.cell,
            key.axis,
            new Pair(key.cell.interior(), key.axis.interior()),
            key.order,
            more);
    List<Face> faces = new ArrayList<>();
    for (Pair face : Topology.faces(key.cell, key.axis)) {
      Grid points = Grid.gauss(key.cell, key.axis, face, key.order, more);
      faces.add(new Face(face, points, key.testBlocks(points), key.traceBlocks(face, points)));
    }
    return new Reference(
        key,
        grid,
        key.testBlocks(grid),
        key.fieldBlocks(grid),
        key.traces.stream().map(key::traceFamilies).toList(),
        faces);
  }

  public int testCount() {
    return tests.stream().mapToInt(Block::size).sum();
  }

  public int fieldCount() {
    return fields.stream().mapToInt(Block::size).sum();
  }

  public int traceCount() {
    return traces.stream().flatMap(List::stream).mapToInt(Product::size).sum();
  }
}
