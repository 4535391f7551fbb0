package org.ultraweak.io.formula;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.Warning;
import org.ultraweak.core.form.Coefficient;
import org.ultraweak.core.geometry.Point;

/** A compiled formula of x, y and z. It is immutable, and its values are always finite. */
public final class Formula implements Coefficient {
  private static final long serialVersionUID = 1;

  /** Writes the register {@code to}; for a jump, {@code to} is the next step. */
  record Instruction(Operation operation, int to, int first, int second) implements Serializable {}

  private final Instruction[] steps;
  private final double[] initial;
  private final int result;
  private final int axes;
  private final boolean bare;
  private final String doubt;
  private final String where;

  Formula(
      Instruction[] steps,
      double[] initial,
      int result,
      int axes,
      boolean bare,
      String doubt,
      String where) {
    this.steps = steps;
    this.initial = initial;
    this.result = result;
    this.axes = axes;
    this.bare = bare;
    this.doubt = doubt;
    this.where = where;
  }

  /** Whether the formula depends on the coordinate 'x', 'y' or 'z'. */
  public boolean uses(char axis) {
    return (axes >> (axis - 'x') & 1) != 0;
  }

  @Override
  public boolean variesAlong(int axis) {
    return uses((char) ('x' + axis));
  }

  /** Whether the value has no unit, or units that cancel. */
  public boolean isBare() {
    return bare;
  }

  /** A warning if the units may be wrong. */
  public List<Warning> diagnostics() {
    return doubt.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                    "doubtful-unit",
                    doubt + ".",
                    "Check the units, and write every factor with its own, as in \"3e8 m/s\".")
                .at(where));
  }

  @Override
  public Dependence dependence() {
    return axes == 0 ? Dependence.CONSTANT : uses('z') ? Dependence.GENERAL : Dependence.TRANSVERSE;
  }

  @Override
  public Complex at(Point point) {
    double[] r = initial.clone();
    r[0] = point.x();
    r[2] = point.y();
    r[4] = point.z();
    int next = 0;
    while (next < steps.length) {
      Instruction step = steps[next++];
      if (step.operation == Operation.JUMP) {
        next = step.to;
      } else if (step.operation == Operation.JUMP_UNLESS) {
        double truth = Math.abs(r[step.first]) + Math.abs(r[step.first + 1]);
        if (Double.isNaN(truth)) {
          throw notFinite(point);
        }
        next = truth == 0 ? step.to : next;
      } else {
        Arithmetic.apply(step.operation, r, step.to, step.first, step.second);
      }
    }
    if (!Double.isFinite(r[result]) || !Double.isFinite(r[result + 1])) {
      throw notFinite(point);
    }
    return new Complex(r[result] + 0.0, r[result + 1] + 0.0);
  }

  private BadInputException notFinite(Point p) {
    String place =
        axes == 0
            ? ""
            : String.format(Locale.ROOT, " at x = %g, y = %g, z = %g", p.x(), p.y(), p.z());
    return new BadInputException(
        where
            + ": the formula has no finite value"
            + place
            + ". Look for a division by zero, an overflow or a comparison of complex numbers, and guard it with if(condition, a, b).");
  }
}
