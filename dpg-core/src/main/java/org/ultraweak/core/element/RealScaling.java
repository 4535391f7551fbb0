package org.ultraweak.core.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Factors i on some tests that make the Gram matrix real, where there are any.
 *
 * <p>A lossless element is real once the tests of some equations are turned. Under an envelope a
 * lossless element that is the same at every z is real too, with a further i for a z component and
 * for an odd degree in z: derivatives along z pair only Legendre polynomials of unlike parity.
 *
 * @param turnedSlots a bit for each slot
 */
record RealScaling(int turnedSlots, boolean byParity) {
  private static final int MOST_SLOTS_SEARCHED = 10;

  /** The real form of a Gram matrix with these weights, or else the one that turns nothing. */
  static RealScaling of(MatrixField weights, QuadratureGrid grid) {
    int slots = Math.min(weights.rows() / CellValues.MASKS, MOST_SLOTS_SEARCHED);
    boolean uniform = !grid.across().isSolid() && weights.length() <= grid.across().size();
    for (int parity = 0; parity < (uniform ? 2 : 1); parity++) {
      for (int turned = 0; turned < 1 << slots; turned += 2) {
        RealScaling form = new RealScaling(turned, parity == 1);
        if (form.suits(weights)) {
          return form;
        }
      }
    }
    return new RealScaling(0, false);
  }

  List<ShapeTable> turn(List<ShapeTable> tests) {
    List<ShapeTable> turned = new ArrayList<>();
    for (ShapeTable block : tests) {
      // The first factor of a block is a component of its value.
      int base = turns(block.factors().get(0).jet());
      int[] turns = new int[block.turns().length];
      Arrays.setAll(turns, degree -> (base + (byParity ? degree : 0)) % 2);
      turned.add(new ShapeTable(block.first(), block.across(), turns, block.factors()));
    }
    return turned;
  }

  boolean suits(MatrixField weights) {
    for (int a = 0; a < weights.rows(); a++) {
      for (int b = 0; b < a; b++) {
        if ((turns(a) == turns(b) ? weights.im(a, b) : weights.re(a, b)).length > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int turns(int jet) {
    return ((turnedSlots >> (jet / CellValues.MASKS)) + (byParity ? jet / CellValues.ALONG_Z : 0))
        & 1;
  }
}
