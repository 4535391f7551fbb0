package org.ultraweak.core.form;

import java.io.Serializable;
import org.apache.commons.math3.complex.Complex;
import org.ultraweak.core.BadInputException;

/**
 * Two boundaries that a translation carries onto each other, with u(to) = phase · u(from).
 *
 * @param from the name of one boundary
 * @param to the name of its translate
 * @param phase a factor such as e^{−ika}, not an angle
 */
public record Period(String from, String to, Complex phase) implements Serializable {
  /**
   * Checks the arguments.
   *
   * @throws BadInputException if the phase is 0 or not finite, or the names are equal
   */
  public Period {
    if (!(phase.abs() > 0 && Double.isFinite(phase.abs()))) {
      throw new BadInputException(
          "a periodic phase is a finite factor other than 0, such as e^{-ika}, not an angle");
    }
    if (from.equals(to)) {
      throw new BadInputException(
          "periodic boundaries are two translates, not \"" + from + "\" twice");
    }
  }
}
