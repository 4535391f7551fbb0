package org.ultraweak.io.svg;

/** Points with a name, copied from the caller's arrays. */
public record NamedCurve(String name, double[] x, double[] y) {
  public NamedCurve {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x but " + y.length + " of y");
    }
    x = x.clone();
    y = y.clone();
  }
}
