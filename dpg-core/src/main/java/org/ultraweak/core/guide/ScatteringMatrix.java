package org.ultraweak.core.guide;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;
import org.ultraweak.core.algebra.Matrix;

/**
 * The S-matrix of a guide, with physical phases and reference planes at its two ends.
 *
 * @param channels the propagating modes, as "1:TE10" at the inlet and "2:TE10" at the outlet
 * @param matrix entry (i, j) is what leaves in channel i per unit entering in channel j
 */
public record ScatteringMatrix(List<String> channels, Matrix matrix) implements Serializable {
  public Complex get(String leaving, String entering) {
    return matrix.get(indexOf(leaving), indexOf(entering));
  }

  int indexOf(String channel) {
    int index = channels.indexOf(channel);
    if (index < 0) {
      throw new BadInputException(
          "no mode propagates as " + channel + "; the ports have " + channels);
    }
    return index;
  }
}
