package org.ultraweak.waveguide;

import org.ultraweak.core.BadInputException;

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
}
