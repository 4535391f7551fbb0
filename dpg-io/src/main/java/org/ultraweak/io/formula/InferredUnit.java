package org.ultraweak.io.formula;

import static org.ultraweak.io.formula.Dimension.ANGLE;
import static org.ultraweak.io.formula.Dimension.CONDUCTIVITY;
import static org.ultraweak.io.formula.Dimension.FREQUENCY;
import static org.ultraweak.io.formula.Dimension.LENGTH;
import static org.ultraweak.io.formula.Dimension.NONE;
import static org.ultraweak.io.formula.Dimension.SPEED;

import java.util.Set;
import java.util.function.Function;
import org.ultraweak.core.BadInputException;

/**
 * Dimensional analysis of a term. A bare number may stand for anything in the case's units, as 3e11
 * stands for a speed in "3e11/(10 GHz)". So a mismatch is certain only if no bare factor took part.
 *
 * @param dimension that of the units that were written; {@code NONE} for a bare number
 * @param factor the size of the bare factors that took part, which may carry a dimension of their
 *     own; 1 if there was none, and NaN if it is unknown
 * @param mixed whether a bare number was added to a quantity with a unit
 * @param doubt what may be wrong with the units so far, or empty
 */
record InferredUnit(Dimension dimension, double factor, boolean mixed, String doubt) {
  static final InferredUnit BARE = exactly(NONE);
  private static final Set<Dimension> BASIC = Set.of(LENGTH, FREQUENCY, ANGLE, CONDUCTIVITY);

  /** Turns a cause and a cure into an error about the formula. */
  interface Refusal extends Function<String, BadInputException> {}

  static InferredUnit exactly(Dimension dimension) {
    return new InferredUnit(dimension, 1, false, "");
  }

  boolean isBare() {
    return dimension.equals(NONE);
  }

  InferredUnit doubting(String reason) {
    return doubt.isEmpty() ? new InferredUnit(dimension, factor, mixed, reason) : this;
  }

  /** The unit of an operation's result. */
  static InferredUnit of(Operation operation, FormulaNode[] arguments, Refusal refusal) {
    FormulaNode first = arguments[0];
    FormulaNode last = arguments[arguments.length - 1];
    InferredUnit result =
        switch (operation) {
          case MULTIPLY -> product(first, last, 1);
          case DIVIDE -> product(first, last, -1);
          case SQRT -> first.unit.power(0.5);
          case POW -> last.axes == 0 ? first.unit.power(last.re) : BARE;
          case NEGATE, ABS, RE, IM, CONJ -> first.unit;
          case ADD, SUBTRACT, MIN, MAX, MOD, HYPOT -> common(first, last, refusal);
          case IF -> common(arguments[1], last, refusal);
          case LESS, AT_MOST, EQUAL, UNEQUAL, ATAN2 ->
              BARE.doubting(common(first, last, refusal).doubt);
          default -> BARE;
        };
    for (FormulaNode argument : arguments) {
      result = result.doubting(argument.unit.doubt);
    }
    return result;
  }

  private static InferredUnit product(FormulaNode a, FormulaNode b, double power) {
    Dimension product = a.unit.dimension.times(b.unit.dimension, power);
    double size = factor(a) * Math.pow(factor(b), power);
    // Bare factors that happen to come to 1 may still have a dimension.
    boolean none = !a.unit.isBare() && !b.unit.isBare() && factor(a) == 1 && factor(b) == 1;
    double factor = size == 1 && !none ? Math.nextUp(size) : size;
    return product.equals(NONE)
        ? BARE
        : new InferredUnit(product, factor, a.unit.mixed || b.unit.mixed, "");
  }

  private static double factor(FormulaNode term) {
    return !term.unit.isBare()
        ? term.unit.factor
        : term.axes != 0 ? Double.NaN : Math.hypot(term.re, term.im);
  }

  private InferredUnit power(double exponent) {
    return isBare() || exponent == 0
        ? BARE
        : new InferredUnit(NONE.times(dimension, exponent), Math.pow(factor, exponent), mixed, "");
  }

  /** The unit of two terms that are added or compared. */
  private static InferredUnit common(FormulaNode a, FormulaNode b, Refusal refusal) {
    if (b.unit.isBare() && !a.unit.isBare()) {
      return common(b, a, refusal);
    }
    InferredUnit left = a.unit;
    InferredUnit right = b.unit;
    if (right.isBare() || (left.isBare() && a.is(0))) {
      return right;
    }
    boolean position = a.isCoordinate() && !right.dimension.equals(ANGLE);
    if (left.isBare() && !position) {
      return new InferredUnit(right.dimension, a.axes != 0 ? Double.NaN : right.factor, true, "");
    }
    Dimension other = position ? LENGTH : left.dimension;
    boolean scaled = left.factor != 1 || right.factor != 1;
    if (other.withoutAngle().equals(right.dimension.withoutAngle())) {
      return new InferredUnit(
          other,
          position ? Double.NaN : left.factor == 1 ? right.factor : left.factor,
          left.mixed || right.mixed,
          "");
    }
    String clash = other + " is added to or compared with " + right.dimension;
    if (!scaled) {
      throw refusal.apply(clash + ". Give both the same kind of unit.");
    }
    return position || (a.axes | b.axes) == 0 ? BARE.doubting(clash) : BARE;
  }

  /** Refuses a unit that cannot be the wanted one, and adds a doubt if it need not be. */
  InferredUnit checked(Dimension wanted, Refusal refusal) {
    Dimension found = wanted.equals(ANGLE) ? dimension : dimension.withoutAngle();
    if (found.equals(NONE)) {
      return this;
    }
    if (mixed && isConverted(wanted)) {
      throw refusal.apply("only a part of this sum has a unit. Give each part one.");
    }
    if (found.equals(wanted)) {
      return this;
    }
    String clash = "this is " + found + ", but the key takes " + wanted;
    // A factor such as 2 or 1/4 does not turn hertz into a length, though 1e-9 may.
    boolean hopeless =
        (!mixed
                && factor >= 0.01
                && factor <= 100
                && BASIC.contains(found)
                && (wanted.equals(LENGTH) || wanted.equals(FREQUENCY)))
            || (found.conductance() != 0 && !wanted.equals(CONDUCTIVITY));
    if (factor == 1 || hopeless) {
      throw refusal.apply(clash + ". Correct the unit.");
    }
    // A formula such as 2.2 - 1e-12*frequency is the usual way to write a material.
    return wanted.equals(NONE) ? this : doubting(clash);
  }

  /** Whether a key's bare numbers are in another unit than the one that formulas compute in. */
  boolean isConverted(Dimension wanted) {
    return (wanted.equals(ANGLE) && dimension.angle() == 1)
        || (wanted.equals(CONDUCTIVITY) && dimension.conductance() == 1)
        || (wanted.equals(SPEED) && dimension.equals(SPEED));
  }
}
