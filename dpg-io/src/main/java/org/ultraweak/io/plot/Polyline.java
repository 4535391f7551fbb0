package org.ultraweak.io.plot;

/** Points with a name, copied from the caller's arrays. */
record Polyline(String name, double[] x, double[] y) {
  Polyline {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x but " + y.length + " of y");
    }
    x = x.clone();
    y = y.clone();
  }
}
