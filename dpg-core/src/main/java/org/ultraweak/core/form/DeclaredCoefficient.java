package org.ultraweak.core.form;

import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.form.Coefficient.Dependence;
import org.ultraweak.core.geometry.Point;

/** A function together with what it depends on, and the regions that it mentions by name. */
record DeclaredCoefficient(Coefficient function, Dependence dependence, Set<String> namedRegions)
    implements Coefficient {
  /** A function that is built from some parts. It is evaluated once if they are constant. */
  static Coefficient from(Coefficient function, Coefficient... parts) {
    Dependence dependence = Dependence.CONSTANT;
    Set<String> regions = Set.of();
    for (Coefficient part : parts) {
      dependence = dependence.and(part.dependence());
      regions = union(regions, part.namedRegions());
    }
    return dependence == Dependence.CONSTANT
        ? Coefficient.of(function.at(new Point(0, 0, 0)))
        : new DeclaredCoefficient(function, dependence, regions);
  }

  static Set<String> union(Set<String> a, Set<String> b) {
    return a.containsAll(b) ? a : Set.copyOf(Stream.concat(a.stream(), b.stream()).toList());
  }

  @Override
  public Complex at(Point point) {
    return function.at(point);
  }
}
