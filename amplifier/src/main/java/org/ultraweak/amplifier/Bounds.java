package org.ultraweak.amplifier;

import java.util.List;
import java.util.Locale;
import org.ultraweak.core.BadInputException;

/** Refuses constants that no material has, which mostly means that their unit is wrong. */
final class Bounds {
  private Bounds() {}

  /**
   * Requires a value in a closed range.
   *
   * @param key the path of the value in a case, with dots
   * @param hint a further sentence, or nothing
   */
  static void require(
      String key, double value, double least, double most, String unit, String hint) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          List.of(key.split("\\.", -1)),
          "%s is not between %s and %s %s. Give it in %4$s.%s"
              .formatted(
                  show(value), show(least), show(most), unit, hint.isEmpty() ? "" : " " + hint));
    }
  }

  static String show(double value) {
    return String.format(Locale.ROOT, "%.4g", value)
        .replaceFirst("(\\.\\d*?)0+(?=e|$)", "$1")
        .replaceFirst("\\.(?=e|$)", "");
  }
}
