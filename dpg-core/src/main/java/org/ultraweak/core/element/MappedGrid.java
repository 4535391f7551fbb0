package org.ultraweak.core.element;

import java.util.Arrays;
import org.ultraweak.core.mesh.Element;
import org.ultraweak.core.topology.ReferenceCell;
import org.ultraweak.core.topology.Topology;

/** The points of a grid in an element, and the Jacobian there. */
sealed interface MappedGrid {
  /** A Jacobian's entries count as equal, or as zero, within this share of their column. */
  double ROUNDING = 1e-15;

  static MappedGrid of(PlacedElement placement, QuadratureGrid grid) {
    return placement.topology() instanceof Topology product
        ? OfProduct.of(product, placement.element(), grid)
        : OfVolume.of(placement, grid);
  }

  /** Coordinate 0 (x), 1 (y) or 2 (z) of a point, with z from the mesh's origin. */
  double coordinate(int axis, int point);

  /** The derivative of the mesh's coordinates by the reference ones. */
  MatrixField jacobian();

  /** After how many points x and y repeat. */
  int period();

  /**
   * A cell of a section times an interval.
   *
   * @param map x, y and their four derivatives, each at the section's points
   */
  record OfProduct(ReferenceCell cell, double[][] map, double[] heights, double thickness)
      implements MappedGrid {
    static OfProduct of(Topology topology, Element element, QuadratureGrid grid) {
      double[][] map = new double[6][grid.across().size()];
      double[] out = new double[6];
      for (int q = 0; q < grid.across().size(); q++) {
        topology
            .section()
            .evaluate(element.cell(), grid.across().u()[q], grid.across().v()[q], out);
        for (int k = 0; k < 6; k++) {
          map[k][q] = out[k];
        }
      }
      topology.axis().evaluate(element.interval(), 0, 0, out);
      double[] heights = Arrays.stream(grid.along().u()).map(w -> out[0] + w * out[2]).toArray();
      return new OfProduct(topology.reference(element), map, heights, out[2]);
    }

    @Override
    public double coordinate(int axis, int point) {
      return axis == 2 ? heights[point / period()] : map[axis][point % period()];
    }

    @Override
    public MatrixField jacobian() {
      int across = cell.across().dimension();
      int n = cell.dimension();
      MatrixField jacobian = new MatrixField(n, n);
      for (int j = 0; j < across; j++) {
        double noise = ROUNDING * Math.hypot(map[2 + j][0], map[4 + j][0]);
        for (int i = 0; i < across; i++) {
          jacobian.put(i, j, shortest(map[2 + 2 * i + j], noise));
        }
      }
      return n > across ? jacobian.put(across, across, MatrixField.of(thickness)) : jacobian;
    }

    @Override
    public int period() {
      return map[0].length;
    }
  }

  /**
   * A cell of a volume.
   *
   * @param map the twelve numbers of its map, each at all points
   */
  record OfVolume(double[][] map) implements MappedGrid {
    /** Vertices are rounded by their distance from the origin, which is many cells. */
    private static final double NOISE = 30 * ROUNDING;

    static OfVolume of(PlacedElement placement, QuadratureGrid grid) {
      double[][] map = new double[12][grid.size()];
      double[] out = new double[12];
      for (int q = 0; q < grid.size(); q++) {
        placement.topology().evaluate(placement.element(), grid.u(q), grid.v(q), grid.w(q), out);
        for (int k = 0; k < 12; k++) {
          map[k][q] = out[k];
        }
      }
      return new OfVolume(map);
    }

    @Override
    public double coordinate(int axis, int point) {
      return map[axis][point];
    }

    @Override
    public MatrixField jacobian() {
      MatrixField jacobian = new MatrixField(3, 3);
      for (int j = 0; j < 3; j++) {
        double noise = NOISE * Math.hypot(map[3 + j][0], Math.hypot(map[6 + j][0], map[9 + j][0]));
        for (int i = 0; i < 3; i++) {
          jacobian.put(i, j, shortest(map[3 + 3 * i + j], noise));
        }
      }
      return jacobian;
    }

    @Override
    public int period() {
      return map[0].length;
    }
  }

  private static MatrixField shortest(double[] values, double noise) {
    for (double value : values) {
      if (!(Math.abs(value - values[0]) <= noise)) {
        return MatrixField.of(values);
      }
    }
    return MatrixField.of(Math.abs(values[0]) <= noise ? 0 : values[0]);
  }
}
