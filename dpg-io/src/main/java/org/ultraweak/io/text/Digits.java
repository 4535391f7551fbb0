package org.ultraweak.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people, the same in every locale. */
public final class Digits {
  private Digits() {}

  /**
   * The same, but down to the leading digit of the number's error at most. Zeros stay as far as
   * that digit. An error that is 0 or NaN limits nothing.
   */
  public static String of(double number, int digits, double error) {
    if (!(error > 0 && Double.isFinite(error))) {
      return of(number, digits);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(number)
            .setScale(-(int) Math.floor(Math.log10(error)), RoundingMode.HALF_EVEN);
    if (rounded.signum() == 0) {
      return "0";
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (rounded.precision() > digits) {
      return of(number, digits);
    }
    return exponent >= -3 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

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
