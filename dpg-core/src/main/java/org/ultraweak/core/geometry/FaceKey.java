package org.ultraweak.core.geometry;

import java.io.Serializable;
import java.util.Arrays;
import org.ultraweak.core.BadInputException;

/** The vertices of a face in rising order, the same from both sides. A triangle starts with −1. */
record FaceKey(int a, int b, int c, int d) implements Serializable {
  static FaceKey of(int... corners) {
    if (corners.length != 3 && corners.length != 4) {
      throw new BadInputException("a face has three or four corners, not " + corners.length);
    }
    int[] sorted = {corners[0], corners[1], corners[2], corners.length == 4 ? corners[3] : -1};
    Arrays.sort(sorted);
    return new FaceKey(sorted[0], sorted[1], sorted[2], sorted[3]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FaceKey key && a == key.a && b == key.b && c == key.c && d == key.d;
  }

  /** Neighbouring numbers are the rule, and would collide under a small multiplier. */
  @Override
  public int hashCode() {
    return ((a * 0x9e3779b1 + b) * 0x85ebca6b + c) * 0xc2b2ae35 + d;
  }
}
