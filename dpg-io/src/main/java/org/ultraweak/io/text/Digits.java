package org.ultraweak.io.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** A finite number rounded to some digits, with an exponent only where it helps. */
  public static String of(double number, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < Math.max(7, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
