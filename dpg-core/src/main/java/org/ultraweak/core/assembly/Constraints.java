package org.ultraweak.core.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.element.CellValues;
import org.ultraweak.core.element.ReferenceElement;
import org.ultraweak.core.elimination.ConstraintSet;
import org.ultraweak.core.elimination.GlobalFactor;
import org.ultraweak.core.form.Constraint;

/** Turns a system's constraints into independent rows on the fields. */
final class Constraints {
  /** A row is a combination of others if less than this share of it is left without them. */
  private static final double DEPENDENT = 1e-10;

  /** Two values of one integral agree within this share of the numbers that they came from. */
  private static final double AGREEMENT = 1e-8;

  private Constraints() {}

  /**
   * The constraints of an assembly, without those that follow from earlier ones.
   *
   * @throws BadInputException if one contradicts the earlier ones
   */
  static ConstraintSet of(Assembly assembly, GlobalFactor factor) {
    List<Constraint> stated = assembly.domain().formulation().constraints();
    List<ConstraintSet.Row> orthonormal = new ArrayList<>();
    for (int k = 0; k < stated.size(); k++) {
      ConstraintSet.Row row = row(stated.get(k), assembly, factor);
      Vector c = row.c();
      Complex d = row.d();
      double norm = Math.sqrt(c.normSquared());
      double terms = d.abs();
      for (int pass = 0; pass < 2; pass++) {
        for (ConstraintSet.Row earlier : orthonormal) {
          Complex share = earlier.c().dot(c).negate();
          c.add(share, earlier.c());
          d = d.add(share.conjugate().multiply(earlier.d()));
          terms += norm * earlier.d().abs();
        }
      }
      double left = Math.sqrt(c.normSquared());
      if (left > DEPENDENT * norm) {
        orthonormal.add(new ConstraintSet.Row(c.times(new Complex(1 / left)), d.divide(left)));
      } else if (norm == 0) {
        throw new BadInputException(
            "constraint "
                + (k + 1)
                + " integrates something that is zero on the whole mesh: check its factor, and the names of its regions");
      } else if (d.abs() > AGREEMENT * terms) {
        Complex asked = stated.get(k).value();
        throw new BadInputException(
            "constraint "
                + (k + 1)
                + " contradicts the earlier ones: it asks for "
                + text(asked)
                + ", and they give "
                + text(asked.subtract(d))
                + ". Remove it, or change its value");
      }
    }
    return ConstraintSet.of(orthonormal, factor);
  }

  private static ConstraintSet.Row row(
      Constraint constraint, Assembly assembly, GlobalFactor factor) {
    DiscreteProblem domain = assembly.domain();
    Vector c = new Vector(factor.size());
    double volume = 0;
    for (int e = 0; e < assembly.parts().size(); e++) {
      ReferenceElement reference = assembly.numbering().reference(e);
      CellValues cell = domain.formulation().geometry(domain.placement(e), reference.grid());
      c.put(
          factor.firstInner(e),
          domain.formulation().integral(constraint.integrand(), reference, cell));
      volume += reference.grid().integral(cell.volume().re(0, 0));
    }
    return new ConstraintSet.Row(
        c.times(new Complex(constraint.isMean() ? 1 / volume : 1)), constraint.value());
  }

  private static String text(Complex value) {
    if (Math.abs(value.getImaginary()) <= AGREEMENT * value.abs()) {
      return text(value.getReal());
    }
    return text(value.getReal())
        + (value.getImaginary() < 0 ? "" : "+")
        + text(value.getImaginary())
        + "i";
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, "%.9g", value)
        .replaceFirst("\\.0*(e|$)|(\\.\\d*?)0+(e|$)", "$2$1$3");
  }
}
