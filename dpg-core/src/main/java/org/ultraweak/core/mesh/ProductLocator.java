package org.ultraweak.core.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ultraweak.core.geometry.Point;
import org.ultraweak.core.geometry.Shape;
import org.ultraweak.core.topology.Forest;
import org.ultraweak.core.topology.ProductEntity;
import org.ultraweak.core.topology.Topology;

/** Finds the element around a point: by a grid of boxes, Newton's method, and down the forests. */
final class ProductLocator implements Locator {
  /** Points this far outside, in reference coordinates, still count as inside. */
  private static final double TOLERANCE = 1e-9;

  private record CellPoint(int cell, double u, double v) {}

  private final StripIndex section;
  private final StripIndex axis;
  private final Map<ProductEntity, Integer> numbers = new HashMap<>();

  ProductLocator(Topology topology, List<Element> elements) {
    section = new StripIndex(topology.section());
    axis = new StripIndex(topology.axis());
    for (int e = 0; e < elements.size(); e++) {
      numbers.put(new ProductEntity(elements.get(e).cell(), elements.get(e).interval()), e);
    }
  }

  @Override
  public Optional<Location> locate(Point point) {
    List<CellPoint> intervals = axis.cellsAround(point.z(), 0);
    for (CellPoint cell : section.cellsAround(point.x(), point.y())) {
      for (CellPoint interval : intervals) {
        Integer element = numbers.get(new ProductEntity(cell.cell, interval.cell));
        if (element != null) {
          return Optional.of(new Location(element, cell.u, cell.v, interval.u));
        }
      }
    }
    return Optional.empty();
  }

  /** The unrefined cells of a forest, sorted into strips along x by their bounding boxes. */
  private static final class StripIndex {
    private static final int SAMPLES = 4;

    private record BoundingBox(int cell, double left, double right, double bottom, double top) {}

    private final Forest forest;
    private final List<List<BoundingBox>> strips = new ArrayList<>();
    private final double left;
    private final double width;

    StripIndex(Forest forest) {
      this.forest = forest;
      List<BoundingBox> boxes = new ArrayList<>();
      for (int cell : forest.rootCells()) {
        boxes.add(box(cell));
      }
      left = boxes.stream().mapToDouble(BoundingBox::left).min().orElseThrow();
      width = boxes.stream().mapToDouble(BoundingBox::right).max().orElseThrow() - left;
      while (strips.size() * strips.size() < boxes.size()) {
        strips.add(new ArrayList<>());
      }
      for (BoundingBox box : boxes) {
        strips.subList(strip(box.left), strip(box.right) + 1).forEach(strip -> strip.add(box));
      }
    }

    /** All cells that hold the point, on every level. */
    List<CellPoint> cellsAround(double x, double y) {
      List<CellPoint> hits = new ArrayList<>();
      for (BoundingBox box : strips.get(strip(x))) {
        int dimension = forest.shape(box.cell).dimension();
        if (dimension == 0) {
          hits.add(new CellPoint(box.cell, 0, 0));
        } else if (x >= box.left
            && x <= box.right
            && (dimension == 1 || (y >= box.bottom && y <= box.top))) {
          invert(box.cell, x, dimension == 1 ? 0 : y, hits);
        }
      }
      return hits;
    }

    private int strip(double x) {
      return Math.max(0, Math.min(strips.size() - 1, (int) ((x - left) / width * strips.size())));
    }

    private void invert(int root, double x, double y, List<CellPoint> hits) {
      double[] m = new double[6];
      double u = forest.shape(root).centre();
      double v = u;
      for (int step = 0; step < 30; step++) {
        forest.evaluate(root, u, v, m);
        double det = m[2] * m[5] - m[3] * m[4];
        double du = (m[5] * (x - m[0]) - m[3] * (y - m[1])) / det;
        double dv = (m[2] * (y - m[1]) - m[4] * (x - m[0])) / det;
        // A curved map may fold over far outside its cell.
        u = Math.max(-0.1, Math.min(1.1, u + du));
        v = Math.max(-0.1, Math.min(1.1, v + dv));
        if (Math.abs(du) + Math.abs(dv) < 1e-8) {
          descend(root, root, u, v, hits);
          return;
        }
      }
    }

    private void descend(int root, int cell, double u, double v, List<CellPoint> hits) {
      double[] local = forest.within(cell, root).preimage(u, v);
      if (forest.shape(cell).distance(local[0], local[1]) <= TOLERANCE) {
        hits.add(new CellPoint(cell, local[0], local[1]));
        for (int part : forest.parts(cell)) {
          descend(root, part, u, v, hits);
        }
      }
    }

    private BoundingBox box(int cell) {
      double[] low = {Double.MAX_VALUE, Double.MAX_VALUE};
      double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE};
      double[] out = new double[6];
      for (int i = 0; i <= SAMPLES; i++) {
        for (int j = 0; j <= (forest.shape(cell) == Shape.TRIANGLE ? SAMPLES - i : SAMPLES); j++) {
          forest.evaluate(cell, (double) i / SAMPLES, (double) j / SAMPLES, out);
          for (int c = 0; c < 2; c++) {
            low[c] = Math.min(low[c], out[c]);
            high[c] = Math.max(high[c], out[c]);
          }
        }
      }
      double bulge = 0.1 * Math.max(high[0] - low[0], high[1] - low[1]);
      return new BoundingBox(
          cell, low[0] - bulge, high[0] + bulge, low[1] - bulge, high[1] + bulge);
    }
  }
}
