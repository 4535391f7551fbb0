package org.ultraweak.core.sampling;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

/**
 * Points that fill a discretised domain much more finely than its solver's own, at which to check a
 * coefficient. They follow a Kronecker sequence, so no two share a coordinate: n points find a
 * sheet of 1/n of the domain's width, and a lump of about 1/n of its volume.
 */
public interface Sampling {
  /** The usual number of points in a domain. It takes some milliseconds to evaluate so many. */
  int POINTS = 1 << 16;

  /** The points for a coefficient that depends on so much. */
  Stream<Point> points(Dependence dependence);

  /** The same over a part of the domain. */
  Sampling where(Predicate<Point> part);

  /** A warning that names the worst place, if the solver's own points misrepresent a function. */
  Optional<Warning> unresolved(Coefficient function);

  /** A coordinate in (0, 1) of the k-th point: the fraction of k/g^(axis + 1), with g⁴ = g + 1. */
  static double coordinate(long k, int axis) {
    double step =
        axis == 0 ? 0.8191725133961645 : axis == 1 ? 0.6710436067037893 : 0.5497004779019703;
    double sum = 0.5 + (double) (k + 1) * step;
    return sum - Math.floor(sum);
  }

  /** A point in words, for a message about a function that depends on so much. */
  static String place(Point p, Dependence dependence) {
    return String.format(Locale.ROOT, "x = %.4g, y = %.4g", p.x(), p.y())
        + (dependence == Dependence.GENERAL ? String.format(Locale.ROOT, ", z = %.7g", p.z()) : "");
  }
}
