package org.ultraweak.waveguide.plan;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/** The carrier k among the wavenumbers k_m of some modes. */
public final class Carriers {
  private Carriers() {}

  /** Midway between the extremes of Re k_m, which makes the spread least. */
  public static double middle(Complex... wavenumbers) {
    if (wavenumbers.length == 0) {
      throw new BadInputException("an envelope needs a mode to take its wavenumber from");
    }
    var range = Arrays.stream(wavenumbers).mapToDouble(Complex::getReal).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }

  /** A k that the user gives, checked. */
  public static double finite(double carrier) {
    if (!Double.isFinite(carrier)) {
      throw new BadInputException("a carrier must be finite");
    }
    return carrier;
  }

  /** The largest |k_m − k|. */
  public static double spread(double carrier, Complex... wavenumbers) {
    return Arrays.stream(wavenumbers).mapToDouble(k -> k.subtract(carrier).abs()).max().orElse(0);
  }
}
