package org.ultraweak.core.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the cells of a volume around a point, by a tree of bounding boxes and Newton's method. */
final class CellIndex {
  /** Points this far outside, in reference coordinates, still count as inside. */
  private static final double TOLERANCE = 1e-9;

  /** A box grows by this many times what its cell bulges at the sampled points. */
  private static final double BULGE = 1.5;

  private final List<Volume.Cell> cells;

  /** The cells in the order of the tree's leaves. A node's range is halved between its children. */
  private final int[] order;

  /** The least and the greatest x, y and z of node k, whose children are 2k + 1 and 2k + 2. */
  private final double[][] boxes;

  CellIndex(List<Volume.Cell> cells) {
    this.cells = cells;
    order = IntStream.range(0, cells.size()).toArray();
    boxes = new double[4 * Integer.highestOneBit(cells.size())][];
    build(0, 0, order.length, cells.stream().map(CellIndex::box).toList());
  }

  /** All cells that hold the point. */
  Stream<Volume.Position> around(Point point) {
    double[] p = {point.x(), point.y(), point.z()};
    IntStream.Builder candidates = IntStream.builder();
    collect(0, 0, order.length, p, candidates);
    return candidates.build().boxed().flatMap(cell -> within(cell, p).stream());
  }

  private Optional<Volume.Position> within(int cell, double[] point) {
    return Optional.ofNullable(VolumeMaps.preimage(cells.get(cell), point))
        .filter(at -> cells.get(cell).shape().distance(at[0], at[1], at[2]) <= TOLERANCE)
        .map(at -> new Volume.Position(cell, at[0], at[1], at[2]));
  }

  private void collect(int node, int from, int to, double[] point, IntStream.Builder found) {
    for (int i = 0; i < 3; i++) {
      if (!(point[i] >= boxes[node][i] && point[i] <= boxes[node][3 + i])) {
        return;
      }
    }
    if (to - from == 1) {
      found.add(order[from]);
    } else {
      collect(2 * node + 1, from, (from + to) >>> 1, point, found);
      collect(2 * node + 2, (from + to) >>> 1, to, point, found);
    }
  }

  private void build(int node, int from, int to, List<double[]> own) {
    double[] box = own.get(order[from]).clone();
    for (int k = from + 1; k < to; k++) {
      include(box, own.get(order[k]), 0);
      include(box, own.get(order[k]), 3);
    }
    boxes[node] = box;
    if (to - from > 1) {
      int axis = 0;
      for (int i = 1; i < 3; i++) {
        axis = box[3 + i] - box[i] > box[3 + axis] - box[axis] ? i : axis;
      }
      // Each cell below its place along the axis, so that a plain sort orders them.
      long[] keys = new long[to - from];
      for (int k = from; k < to; k++) {
        double[] b = own.get(order[k]);
        double share = ((b[axis] + b[3 + axis]) / 2 - box[axis]) / (box[3 + axis] - box[axis]);
        keys[k - from] = ((long) (share * (1 << 30)) << 32) | order[k];
      }
      Arrays.sort(keys);
      for (int k = from; k < to; k++) {
        order[k] = (int) keys[k - from];
      }
      build(2 * node + 1, from, (from + to) >>> 1, own);
      build(2 * node + 2, (from + to) >>> 1, to, own);
    }
  }

  /** The box of the corners, widened by how far the cell departs from the straight one. */
  private static double[] box(Volume.Cell cell) {
    SolidShape shape = cell.shape();
    double[][] corners = new double[shape.corners()][12];
    for (int k = 0; k < corners.length; k++) {
      cell.map()
          .evaluate(
              shape.coordinate(k, 0), shape.coordinate(k, 1), shape.coordinate(k, 2), corners[k]);
    }
    double[] box = new double[6];
    Arrays.setAll(box, i -> corners[0][i % 3]);
    Arrays.stream(corners).forEach(corner -> include(box, corner, 0));
    double margin = 1e-6 * (box[3] - box[0] + box[4] - box[1] + box[5] - box[2]);
    VolumeMap straight = VolumeMaps.straight(shape, corners);
    double[] curved = new double[12];
    double[] plain = new double[12];
    for (double[] at : VolumeChecks.samples(shape)) {
      cell.map().evaluate(at[0], at[1], at[2], curved);
      straight.evaluate(at[0], at[1], at[2], plain);
      for (int i = 0; i < 3; i++) {
        margin = Math.max(margin, BULGE * Math.abs(curved[i] - plain[i]));
      }
    }
    for (int i = 0; i < 3; i++) {
      box[i] -= margin;
      box[3 + i] += margin;
    }
    return box;
  }

  private static void include(double[] box, double[] point, int first) {
    for (int i = 0; i < 3; i++) {
      box[i] = Math.min(box[i], point[first + i]);
      box[3 + i] = Math.max(box[3 + i], point[first + i]);
    }
  }
}
