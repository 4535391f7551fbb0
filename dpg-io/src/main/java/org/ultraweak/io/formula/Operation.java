package org.ultraweak.io.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The operators and functions of formulas. */
enum Operation {
  CONSTANT(0),
  X(0),
  Y(0),
  Z(0),
  COPY(1),
  JUMP(0),
  JUMP_UNLESS(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  UNEQUAL(2),
  // Those from here on are called by name.
  IF(3),
  POW(2),
  SQRT(1),
  EXP(1),
  LOG(1),
  LOG10(1),
  LOG2(1),
  SIN(1),
  COS(1),
  TAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  ASINH(1),
  ACOSH(1),
  ATANH(1),
  ABS(1),
  ARG(1),
  RE(1),
  IM(1),
  CONJ(1),
  ATAN2(2),
  HYPOT(2),
  MIN(2),
  MAX(2),
  MOD(2),
  FLOOR(1),
  CEIL(1),
  ROUND(1),
  SIGN(1),
  ERF(1);

  static final Map<String, Operation> FUNCTIONS = functions();

  final int arity;

  Operation(int arity) {
    this.arity = arity;
  }

  private static Map<String, Operation> functions() {
    Map<String, Operation> byName = new LinkedHashMap<>();
    for (Operation operation : values()) {
      if (operation.compareTo(IF) >= 0) {
        byName.put(operation.name().toLowerCase(Locale.ROOT), operation);
      }
    }
    for (String inverse : List.of("sin", "cos", "tan")) {
      byName.put("arc" + inverse, valueOf("A" + inverse.toUpperCase(Locale.ROOT)));
    }
    byName.put("ln", LOG);
    byName.put("real", RE);
    byName.put("imag", IM);
    return byName;
  }
}
