package org.ultraweak.io.guide;

import java.util.List;
import org.ultraweak.core.algebra.Vector;
import org.ultraweak.core.form.Variable;
import org.ultraweak.io.text.Digits;

/**
 * The names and units in the pictures of one guide.
 *
 * @param unit of length; empty if lengths have none
 * @param variables E and H, or p and u. Pictures show the first.
 * @param inlet the z in the guide from which the pictures count
 */
public record Labels(String unit, List<Variable> variables, double inlet) {
  Variable shown() {
    return variables.get(0);
  }

  /** The name of x (0), y (1) or z (2) with its unit. */
  public String axis(int axis) {
    return "xyz".charAt(axis) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Such as "y = 5.08 mm". */
  public String plane(int axis, double value) {
    return ("xyz".charAt(axis) + " = " + Digits.of(value, axis == 2 ? 7 : 3) + " " + unit).strip();
  }

  String magnitude() {
    return "|" + shown().name() + "|";
  }

  /** The magnitude of the variable that is shown, or NaN outside. */
  double magnitude(Vector values) {
    return values.size() == 0
        ? Double.NaN
        : Math.sqrt(values.slice(0, shown().size()).normSquared());
  }

  String realPart(int component) {
    return "Re " + shown().name() + (shown().size() == 1 ? "" : "xyz".charAt(component));
  }
}
