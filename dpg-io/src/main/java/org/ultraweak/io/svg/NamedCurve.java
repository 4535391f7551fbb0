package org.ultraweak.io.svg;

import java.util.stream.DoubleStream;

/** Points with a name, copied from the caller's arrays. */
public record NamedCurve(String name, double[] x, double[] y) {
  public NamedCurve {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x but " + y.length + " of y");
    }
    x = x.clone();
    y = y.clone();
  }

  /** Halfway between the least and the greatest x (0) or y (1). */
  public double middle(int axis) {
    var range = DoubleStream.of(axis == 0 ? x : y).filter(Double::isFinite).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }
}
