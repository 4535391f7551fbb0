package org.ultraweak.waveguide;

import java.util.Locale;
import org.ultraweak.core.BadInputException;
import org.ultraweak.waveguide.plan.PartPath;

/** Checks of the numbers with which a device is stated. */
final class Require {
  private Require() {}

  static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException("the " + what + " must be positive and finite, not " + value);
    }
    return value;
  }

  static double within(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "the " + what + " must lie between " + least + " and " + most + ", not " + value);
    }
    return value;
  }

  /** Refuses what does not fit in the heap. */
  static void memory(String what, double bytes, String cure, PartPath path) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw path.error(
          String.format(
              Locale.ROOT,
              "the %s needs about %.3g GB of memory, and the heap holds %.3g GB. %s, or raise -Xmx.",
              what,
              bytes / 1e9,
              heap / 1e9,
              cure));
    }
  }
}
