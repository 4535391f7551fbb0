package org.ultraweak.envelope.carrier;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** The carrier k among the wavenumbers k_m of some modes. */
public final class Carriers {
  private Carriers() {}

  /** Midway between the extremes of Re k_m, which makes the spread least. */
  public static double middle(Complex... wavenumbers) {
    var range = Arrays.stream(wavenumbers).mapToDouble(Complex::getReal).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }

  /** The largest |k_m − k|. */
  public static double spread(double carrier, Complex... wavenumbers) {
    return Arrays.stream(wavenumbers).mapToDouble(k -> k.subtract(carrier).abs()).max().orElse(0);
  }
}
