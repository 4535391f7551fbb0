package org.ultraweak.core.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.algebra.Vector;

/**
 * Linear constraints cᴴx = d on a factored least-squares problem.
 *
 * <p>With y = Rx they read zᴴy = d for z = R⁻ᴴc, and the residual is a plain distance in y. So the
 * constrained minimum is an orthogonal projection between the two sweeps. That holds even if only
 * the constraints make the solution unique: R then has a tiny pivot, z is large in that place, and
 * the projection sets that one entry of y.
 */
public final class ConstraintSet {
  /** No constraints. */
  public static final ConstraintSet NONE = new ConstraintSet(List.of());

  /** The constraint cᴴx = d. */
  public record Row(Vector c, Complex d) {}

  /** A combination of the constraints. The z of all of them are orthonormal. */
  private record Direction(Row row, Vector z) {}

  private final List<Direction> directions;

  private ConstraintSet(List<Direction> directions) {
    this.directions = directions;
  }

  /** From linearly independent constraints on the unknowns of a factor. */
  public static ConstraintSet of(List<Row> rows, GlobalFactor factor) {
    List<Direction> directions = new ArrayList<>();
    for (Row row : rows) {
      Vector c = row.c.slice(0, factor.size());
      Vector z = row.c.slice(0, factor.size());
      factor.forward(z);
      factor.clearGiven(z);
      Complex d = row.d;
      for (int pass = 0; pass < 2; pass++) {
        for (Direction earlier : directions) {
          Complex share = earlier.z.dot(z).negate();
          z.add(share, earlier.z);
          c.add(share, earlier.row.c);
          d = d.add(share.conjugate().multiply(earlier.row.d));
        }
      }
      Complex scale = new Complex(1 / Math.sqrt(z.normSquared()));
      directions.add(new Direction(new Row(c.times(scale), d.multiply(scale)), z.times(scale)));
    }
    return new ConstraintSet(directions);
  }

  /** Changes y as little as possible so that x + R⁻¹y meets the constraints. */
  public void project(Vector y, Vector x) {
    project(y, row -> row.d.subtract(row.c.dot(x)));
  }

  /** Changes y as little as possible so that R⁻¹y meets the constraints with all d = 0. */
  public void project(Vector y) {
    project(y, row -> Complex.ZERO);
  }

  /** The second pass removes the rounding of the first, which a tiny pivot would magnify. */
  private void project(Vector y, Function<Row, Complex> target) {
    for (int pass = 0; pass < 2; pass++) {
      for (Direction direction : directions) {
        y.add(target.apply(direction.row).subtract(direction.z.dot(y)), direction.z);
      }
    }
  }
}
