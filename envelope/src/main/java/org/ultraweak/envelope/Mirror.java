package org.ultraweak.envelope;

import java.util.Set;
import org.ultraweak.core.algebra.Matrices;
import org.ultraweak.core.algebra.Matrix;
import org.ultraweak.core.form.Waves;
import org.ultraweak.core.geometry.Point;

/**
 * A symmetry class of a round fibre's fields, by the walls that stand for it on the quarter x, y ≥
 * 0: first on the x axis (the boundary "start"), then on the y axis ("end").
 */
public enum Mirror {
  /** Odd angular orders with E_r like cos mφ: HE11a. */
  MAGNETIC_METAL(true, false),
  /** Odd angular orders with E_r like sin mφ: HE11b. */
  METAL_MAGNETIC(false, true),
  /** Even angular orders with E_r like cos mφ: TM01 and HE21a. */
  MAGNETIC_MAGNETIC(true, true),
  /** Even angular orders with E_r like sin mφ: TE01 and HE21b. */
  METAL_METAL(false, false);

  private final boolean start;
  private final boolean end;

  Mirror(boolean start, boolean end) {
    this.start = start;
    this.end = end;
  }

  /** The quarter's magnetic walls; all others are metal. */
  public Set<String> magnetic() {
    return start && end
        ? Set.of("start", "end")
        : start ? Set.of("start") : end ? Set.of("end") : Set.of();
  }

  /** Fields on the quarter continued over the whole disc, and halved so as to keep their power. */
  public Waves unfolded(Waves quarter) {
    return new Waves(
        quarter.count(),
        point -> {
          Matrix signs = new Matrix(6, 6);
          for (int row = 0; row < 6; row++) {
            double sign =
                (point.x() < 0 ? sign(row, 0, end) : 1) * (point.y() < 0 ? sign(row, 1, start) : 1);
            signs.add(row, row, sign / 2, 0);
          }
          Point image = new Point(Math.abs(point.x()), Math.abs(point.y()), point.z());
          return Matrices.product(signs, quarter.at(image));
        });
  }

  /** Whether this class has modes of an angular order whose E_r is like sin mφ, or like cos mφ. */
  boolean holds(int order, boolean sine) {
    return sine != start && (order % 2 == 0) == (start == end);
  }

  /** Across a magnetic wall normal E and tangential H change sign; across metal, the others. */
  static double sign(int row, int axis, boolean magnetic) {
    return ((row % 3 == axis) == (row < 3)) == magnetic ? -1 : 1;
  }
}
