package org.ultraweak.io.formula;

import java.util.List;

/**
 * A node of a parsed formula, with constants folded. A parameter is one node however often it is
 * used, so terms form a graph and are compared by identity.
 */
final class FormulaNode {
  static final FormulaNode ZERO = constant(0, 0);
  static final FormulaNode ONE = constant(1, 0);

  final Operation operation;
  final List<FormulaNode> arguments;
  final double re;
  final double im;
  final int depth;

  /** Bits 0, 1 and 2 say whether the term depends on x, y and z. */
  final int axes;

  final InferredUnit unit;

  private FormulaNode(
      Operation operation, List<FormulaNode> arguments, double re, double im, int ownAxes) {
    this(operation, arguments, re, im, ownAxes, InferredUnit.BARE);
  }

  private FormulaNode(
      Operation operation,
      List<FormulaNode> arguments,
      double re,
      double im,
      int ownAxes,
      InferredUnit unit) {
    int deepest = 0;
    int used = ownAxes;
    for (FormulaNode argument : arguments) {
      deepest = Math.max(deepest, argument.depth);
      used |= argument.axes;
    }
    this.operation = operation;
    this.arguments = arguments;
    this.re = re;
    this.im = im;
    this.depth = deepest + 1;
    this.axes = used;
    this.unit = unit;
  }

  static FormulaNode constant(double re, double im) {
    return new FormulaNode(Operation.CONSTANT, List.of(), re + 0.0, im + 0.0, 0);
  }

  static FormulaNode coordinate(int axis) {
    Operation operation = List.of(Operation.X, Operation.Y, Operation.Z).get(axis);
    return new FormulaNode(operation, List.of(), 0, 0, 1 << axis);
  }

  static FormulaNode of(Operation operation, FormulaNode... arguments) {
    FormulaNode first = arguments[0];
    FormulaNode last = arguments[arguments.length - 1];
    if (operation == Operation.IF) {
      if (first.axes == 0) {
        return first.isNaN() ? first : first.is(0) ? last : arguments[1];
      }
    } else if (first.axes == 0 && last.axes == 0) {
      double[] r = {first.re, first.im, last.re, last.im};
      Arithmetic.apply(operation, r, 0, 0, 2);
      return constant(r[0], r[1]);
    } else if (operation == Operation.MULTIPLY && (first.is(0) || last.is(0))) {
      // A term switched off by a zero factor must not cost a guide its uniformity.
      return ZERO;
    } else if (operation == Operation.DIVIDE && first.is(0)) {
      return ZERO;
    } else if (operation == Operation.POW && last.is(2)) {
      return of(Operation.MULTIPLY, first, first);
    }
    return new FormulaNode(operation, List.of(arguments), 0, 0, 0);
  }

  FormulaNode with(InferredUnit other) {
    return other.equals(unit) ? this : new FormulaNode(operation, arguments, re, im, axes, other);
  }

  boolean isCoordinate() {
    return axes != 0 && arguments.isEmpty();
  }

  boolean is(double value) {
    return axes == 0 && re == value && im == 0;
  }

  private boolean isNaN() {
    return Double.isNaN(re) || Double.isNaN(im);
  }
}
